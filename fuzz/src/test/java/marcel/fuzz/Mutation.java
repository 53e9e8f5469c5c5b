package marcel.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Tokens;

/**
 * Makes slips in a program. Most of them swap a word for one of its own sort, since those get past
 * the parser and try the checker and the code generator.
 */
public final class Mutation {
  private static final List<String> TYPES =
      words(
          "bool byte short char int long float double void dynobj def String Object Integer Long"
              + " Character Boolean Number Comparable List Map Set Runnable Lambda1 Exception"
              + " Optional int[] Object[] long[][] list<int> set<char>");
  private static final List<String> VALUES =
      words(
          "0 1 -1 2147483647 1l 0.5 2f `c` 's' \"$it\" null true false this super it [] [:] [1]"
              + " [null] {} {->1} (1..2) r/a/ println() String.class async{1} when{}");
  private static final List<String> OPERATORS =
      words(
          "+ - * / % << >> >>> < <= == != === & | ^ && || ?: .. ..< =~ = += <<= |= as instanceof");
  private static final List<String> MODIFIERS =
      words("public protected internal private static final abstract override async");
  private static final List<List<String>> SORTS =
      List.of(
          TYPES,
          VALUES,
          OPERATORS,
          MODIFIERS,
          words("class interface enum"),
          words("extends implements for"),
          words("return throw break continue"),
          words("if while switch"),
          words(". ?. .@"),
          words("[ ?["),
          words("-> |> &>"),
          words("++ -- !! ! ~"));

  private final List<String> tokens;
  private final SplittableRandom random;

  private Mutation(String program, SplittableRandom random) {
    this.tokens = split(program);
    this.random = random;
  }

  /** The mutant that this seed makes of one of the programs. */
  public static String of(List<String> programs, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return of(programs.get(random.nextInt(programs.size())), random);
  }

  static String of(String program, SplittableRandom random) {
    String mutant = program;
    do {
      mutant = new Mutation(mutant, random).slip();
    } while (random.nextInt(3) == 0);
    return mutant;
  }

  static List<String> split(String program) {
    Tokens tokens = Lexer.lex(Source.of("program.mcl", program)).artifact();
    return new ArrayList<>(tokens.all().stream().map(tokens::text).toList());
  }

  private String slip() {
    List<Integer> places =
        IntStream.range(0, tokens.size()).filter(i -> isCode(tokens.get(i))).boxed().toList();
    if (places.isEmpty()) {
      return any(VALUES);
    }
    int place = any(places);
    switch (random.nextInt(16)) {
      case 0, 1 -> tokens.remove(place);
      case 2 -> tokens.add(place, tokens.get(place) + " ");
      case 3 -> Collections.swap(tokens, place, any(places));
      case 4 -> tokens.add(place, any(any(SORTS)) + " ");
      case 5, 6, 7 -> {
        return slipLine();
      }
      default -> retype(places);
    }
    return String.join("", tokens);
  }

  private void retype(List<Integer> places) {
    List<Integer> words = places.stream().filter(i -> !"(){}],".contains(tokens.get(i))).toList();
    int place = any(words.isEmpty() ? places : words);
    String old = tokens.get(place);
    for (List<String> sort : SORTS) {
      if (sort.contains(old) && random.nextInt(5) > 0) {
        tokens.set(place, any(sort));
        return;
      }
    }
    List<String> names = tokens.stream().filter(Mutation::isName).toList();
    if (old.equals("fun") || old.equals("constructor")) {
      tokens.set(place, any(MODIFIERS) + " " + old);
    } else if (!names.isEmpty() && random.nextInt(3) > 0) {
      tokens.set(place, any(names));
    } else {
      tokens.set(place, any(Character.isUpperCase(old.charAt(0)) ? TYPES : VALUES));
    }
  }

  private String slipLine() {
    List<String> lines = new ArrayList<>(List.of(String.join("", tokens).split("\n", -1)));
    int from = random.nextInt(lines.size());
    int to = random.nextInt(lines.size());
    switch (random.nextInt(4)) {
      case 0 -> lines.remove(from);
      case 1 -> Collections.swap(lines, from, to);
      case 2 -> lines.add(to, lines.get(from));
      default ->
          lines.set(
              from,
              any(List.of("Runnable z = ", "async ", "do ", "fun z() "))
                  + "{\n"
                  + lines.get(from)
                  + "\n}");
    }
    return String.join("\n", lines);
  }

  private <T> T any(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static boolean isCode(String token) {
    return !token.isBlank() && !token.startsWith("//");
  }

  private static boolean isName(String token) {
    return !token.isEmpty() && Character.isLetter(token.charAt(0));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
