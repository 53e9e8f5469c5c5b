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
 */
record Correction(String name, String kind, String program) {
  private static final String RELEASE_THROWS = "it returns where the release throws java.lang.";

  /** Each of these is also in docs/upgrading.md, since users meet it. */
  static final List<Correction> SINCE_THE_RELEASE =
      List.of(
          // Nothing in the text says that a value is an array, but the kind is narrow enough.
          new Correction(
              "an array in text shows its elements",
              "(on the new library, )?it prints '\\[' for an array's identity",
              ""),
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

  /** Such a case is never mutated, so its name is the narrowest pattern. */
  private static String libraryCase(String name) {
    return "\\A(together|apart) " + name + "\\.txt\n";
  }

  boolean explains(Finding finding, Subject subject) {
    return finding.kind().matches(kind)
        && Pattern.compile(program).matcher(subject.name() + "\n" + subject.text()).find();
  }
}
