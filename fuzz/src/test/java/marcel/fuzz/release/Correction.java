package marcel.fuzz.release;

import java.util.List;
import java.util.regex.Pattern;
import marcel.fuzz.Finding;

/**
 * A wrong result of the release that has been corrected on purpose. A campaign counts the
 * differences that it explains, and does not fail on them. Keep both patterns narrow:
 *
 * {@snippet :
 * new Correction("a char equals its string", "it prints true for false", "`.` *[=!]= *'.'")
 * }
 *
 * @param kind matches the whole kind of the difference
 * @param program is found in the program's text, or in the name of its case
 * @param detail is found in the difference's detail: the two outputs, then how the calls in the
 *     program's classes have changed
 */
record Correction(String name, String kind, String program, String detail) {
  static final String CALLS = "calls: ";

  private static final String RELEASE_THROWS = "it returns where the release throws java.lang.";

  /** The checkout's classes compile, link and run, but to another effect. */
  private static final String RUNS_OTHERWISE = "it (prints|returns|throws|runs on) .*";

  /** From a task or a static initialiser, the failure reaches the script wrapped. */
  private static final String CAST_FAILED =
      "release: .*((ClassCast|Composite)Exception|ExceptionInInitializerError)";

  private static final String COLLECTION = "(Collection|Iterable|\\w*([Ll]ist|[Ss]et|Queue|Deque))";
  private static final String MAKES_COLLECTION =
      adds("\\w*(List|Set|Deque)\\.(<init>|wrap)|ArrayConversions\\.to\\w+");
  private static final String ONE_CHARACTER = "['\"]\\\\?.['\"]";

  /** Each of these is also in docs/upgrading.md, since users meet it. */
  static final List<Correction> SINCE_THE_RELEASE =
      List.of(
          // Nothing in the text says that a value is an array, but the kind is narrow enough.
          new Correction(
              "an array in text shows its elements",
              "(on the new library, )?it prints '\\[' for an array's identity",
              ""),
          new Correction(
              "a lambda that became a loop takes no class's number",
              "it prints an object's identity for an object's identity",
              "",
              CALLS + ".*-\\S*\\$Lambda\\$\\d+\\.<init>"),
          new Correction(
              "a literal becomes the collection that is written",
              RUNS_OTHERWISE,
              "[<,] *" + COLLECTION + " *[<>,]",
              MAKES_COLLECTION),
          new Correction(
              "a number is widened to the box that is written",
              RUNS_OTHERWISE,
              "[<,{] *(?i:short|int|integer|long|float|double)( *[>,]| +\\w+ *(,|->))",
              adds("Boxes\\.widened|(Short|Integer|Long|Float|Double)\\.valueOf")),
          new Correction(
              "a lambda takes the interface that is written",
              RUNS_OTHERWISE,
              "[<,] *(Runnable|Callable|Comparator|\\w*(Consumer|Supplier|Predicate|Operator))\\b",
              CAST_FAILED),
          new Correction(
              "what is known converts a value whose cast fails",
              RUNS_OTHERWISE,
              "",
              CAST_FAILED
                  + "(?s:.*)"
                  + adds(
                      "Boxes\\.to\\w+|ArrayConversions\\.toArray|String\\.charAt|Character\\.charValue")),
          new Correction(
              "a dynobj gives its value where its cast fails",
              RUNS_OTHERWISE,
              "\\bas\\b",
              CAST_FAILED + "(?s:.*)" + adds("DynamicObject\\.(as\\w+|getValue)")),
          new Correction(
              "an operator whose cast fails is read by known types",
              RUNS_OTHERWISE,
              "\\bBig(Decimal|Integer)\\b",
              CAST_FAILED + "(?s:.*)" + adds("\\w+\\.(plus|minus|multiply|div|add|subtract)")),
          new Correction(
              "numbers of different types are ordered",
              RUNS_OTHERWISE,
              "[<>]",
              CAST_FAILED + "(?s:.*)" + adds("Boxes\\.order")),
          new Correction(
              "a box equals a number of another type",
              RUNS_OTHERWISE,
              "[=!]=|\\bswitch\\b",
              adds("Boxes\\.equal")),
          new Correction(
              "a char equals a string of that one character",
              RUNS_OTHERWISE,
              "[=!]= *%1$s|%1$s *([=!]=|(,.*)?->)".formatted(ONE_CHARACTER),
              CALLS + ".*[+-]Character\\.(valueOf|charValue)"),
          new Correction(
              "a list or set equals a literal",
              RUNS_OTHERWISE,
              "[=!]= *\\[|\\] *[=!]=",
              MAKES_COLLECTION),
          new Correction(
              "reflection sees type arguments",
              "it prints .*",
              "[gG]eneric(Type|Superclass|Interfaces|ReturnType|ParameterTypes|String)\\b",
              "checkout: .*<"),
          new Correction(
              "overriding an overload leaves a wide body alone",
              RELEASE_THROWS + "ClassCastException",
              "\\bimplements\\b(?s:.*)\\bextends\\b",
              // Only the bridge's call is gone.
              CALLS + "\\[-\\w+\\.\\w+\\]"),
          new Correction(
              "three quotes start one string", "it (prints|returns|throws) .*", "\\[[^\\]]*'''"),
          new Correction(
              "invokeExact takes its result type from its place",
              RELEASE_THROWS + "invoke.WrongMethodTypeException",
              "\\binvokeExact\\b"),
          new Correction(
              "what needs a hidden class is an error",
              "it no longer compiles: inaccessible",
              libraryCase("a_hidden_class_cannot_be_used")),
          new Correction(
              "a hidden class is called through a supertype",
              RELEASE_THROWS + "IllegalAccessError",
              libraryCase("a_hidden_class_is_called_through_a_supertype")),
          new Correction(
              "a default beside an internal function can be called",
              RELEASE_THROWS + "IllegalAccessError",
              libraryCase("a_default_beside_an_internal_function")),
          new Correction(
              "an inherited function wins over a generic default",
              RELEASE_THROWS + "NoSuchMethodException",
              libraryCase("an_inherited_function_wins_over_a_generic_default")),
          new Correction(
              "a bridge to an inherited function hides nothing",
              "it prints text for text",
              libraryCase("a_bridge_to_an_inherited_function_hides_nothing")));

  Correction(String name, String kind, String program) {
    this(name, kind, program, "");
  }

  /** Where a correction changes what the compiler writes, that tells it from any other change. */
  private static String adds(String call) {
    return CALLS + ".*\\+(" + call + ")[,\\]]";
  }

  /** Such a case is never mutated, so its name is the narrowest pattern. */
  private static String libraryCase(String name) {
    return "\\A(together|apart) " + name + "\\.txt\n";
  }

  boolean explains(Finding finding, Subject subject) {
    return finding.kind().matches(kind)
        && Pattern.compile(detail).matcher(finding.detail()).find()
        && Pattern.compile(program).matcher(subject.name() + "\n" + subject.text()).find();
  }
}
