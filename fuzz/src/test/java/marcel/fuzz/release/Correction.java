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
  /** Each of these is also in the manual, since users meet it when they upgrade. */
  static final List<Correction> SINCE_THE_RELEASE = List.of();

  boolean explains(Finding finding, Subject subject) {
    return finding.kind().matches(kind)
        && Pattern.compile(program).matcher(subject.name() + "\n" + subject.text()).find();
  }
}
