import java.util.function.Supplier;

public class Strings implements Supplier<Object> {
  private String text = "Anna saw a level civic racecar at noon near the old harbour ".repeat(150);

  String rotate(String plain) {
    StringBuilder rotated = new StringBuilder();
    for (char c : plain.toCharArray()) {
      rotated.append(Character.isLowerCase(c) ? (char) ('a' + (c - 'a' + 13) % 26) : c);
    }
    return rotated.toString();
  }

  String describe(String[] words) {
    int palindromes = 0;
    int articles = 0;
    StringBuilder titled = new StringBuilder();
    for (String word : words) {
      String lower = word.toLowerCase();
      if (lower.equals(new StringBuilder(lower).reverse().toString())) palindromes++;
      if (word.equals("a") || word.equals("the")) articles++;
      if (word.length() > 3) {
        titled.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
      }
    }
    return palindromes + " " + articles + " " + titled.toString().hashCode();
  }

  public Object get() {
    return rotate(text).hashCode() + " " + describe(text.split(" "));
  }
}
