package marcel.fuzz.generics;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** One file in each language: generic classes, then a class on one line for each declaration. */
record Batch(Code classes, List<Code> declarations) {
  /** The types that only a declaration can have: a variable with two bounds, and wildcards. */
  private static final String SIGNATURE =
      "<Text extends CharSequence & Comparable<Text>> Object run(Text text,"
          + " List<? extends Number> numbers, Map<String, ? extends List<Text>> groups)";

  static Batch of(long seed, int size) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Classes classes = new Classes(random);
    Expressions expressions = new Expressions(random, classes.forms());
    return new Batch(
        classes.code(), Stream.generate(expressions::declaration).limit(size).toList());
  }

  static String className(int index) {
    return "Sample" + index;
  }

  /** The file, with an empty line for each declaration that is not {@code included}. */
  Code file(Set<Integer> included) {
    StringBuilder java = new StringBuilder(classes.java());
    StringBuilder marcel = new StringBuilder(classes.marcel());
    for (int i = 0; i < declarations.size(); i++) {
      if (included.contains(i)) {
        String form = "class " + className(i) + " { static %s { %s; return value; } }";
        java.append(form.formatted(SIGNATURE, declarations.get(i).java()));
        marcel.append(form.formatted("fun " + SIGNATURE, declarations.get(i).marcel()));
      }
      java.append('\n');
      marcel.append('\n');
    }
    return new Code(java.toString(), marcel.toString());
  }

  /** Which declaration is on a line of one language's file; negative among the classes. */
  int indexAt(long line, Function<Code, String> language) {
    return (int) (line - 1 - language.apply(classes).chars().filter(c -> c == '\n').count());
  }
}
