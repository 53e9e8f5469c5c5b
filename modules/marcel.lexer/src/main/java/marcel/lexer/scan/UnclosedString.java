package marcel.lexer.scan;

import java.util.regex.Pattern;

/**
 * Guesses where a string that lacks its closing quote was meant to end.
 *
 * <p>Text that is read as code gives false errors, while code that is read as text only hides its
 * own until the quote is mended. So a line is text unless it starts as only code does.
 */
final class UnclosedString {
  private static final Pattern CODE =
      Pattern.compile(
          """
          (?x) \\h*+ (?:
            [)\\]{}@] | //
          | (?: if | for | while | switch | catch ) \\h*+ \\(
          | (?: fun | def | class | interface | enum | extension | constructor | import
              | public | protected | internal | private | static | final | abstract | override | async
              | return | throw | break | continue | else | println | print ) \\b
          | (?: null | true | false | this ) \\h*+ $
          # A call, an assignment, or a declaration with a value.
          | [\\w.?]++ (?: \\( | \\h*+ (?: \\{ | [-+*/]?= | << | \\+\\+ | \\[ ) )
          | (?: [A-Z][a-z] | (?: bool | byte | short | char | int | long | float | double | dynobj
              | list | set ) \\b ) [\\w.<>\\[\\],?\\h]*+ =
          )""");

  private UnclosedString() {}

  /** The end of the last line of text, for a string that opens on the buffer's current line. */
  static int end(ScanBuffer buffer) {
    int end = buffer.lineEnd();
    if (reachesOtherLines(buffer.text(buffer.position(), end))) {
      return end;
    }
    for (int start = end + 1; start < buffer.limit(); ) {
      int lineEnd = buffer.lineEndFrom(start);
      String line = buffer.text(start, lineEnd);
      if (CODE.matcher(line).lookingAt() || reachesOtherLines(line)) {
        break;
      }
      end = line.isBlank() ? end : lineEnd;
      start = lineEnd + 1;
    }
    return end;
  }

  /** Such a line may open or close a block or comment, so what follows it is code. */
  private static boolean reachesOtherLines(String line) {
    int braces = 0;
    for (int i = 0; i < line.length(); i++) {
      braces += line.charAt(i) == '{' ? 1 : 0;
      braces -= line.charAt(i) == '}' ? 1 : 0;
    }
    return braces != 0 || line.contains("/*") || line.contains("\"\"\"") || line.contains("'''");
  }
}
