package marcel.shell;

import java.util.Optional;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.parser.Parser;

/** A line that starts with a colon: the word after it, and the rest. */
record CommandLine(String word, String argument) {
  static Optional<CommandLine> of(String line) {
    String text = line.strip();
    if (!text.startsWith(":")) {
      return Optional.empty();
    }
    int end = 1;
    while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return Optional.of(new CommandLine(text.substring(1, end), text.substring(end).strip()));
  }

  /** {@return the line as a command, unless it is code that goes on from the earlier lines} */
  static Optional<CommandLine> after(String earlier, String line) {
    return of(line).filter(found -> !found.continues(earlier, line));
  }

  Optional<Command> command() {
    return Command.startingWith(word);
  }

  // The second half of `a ? b : c` may start a line.
  private boolean continues(String earlier, String line) {
    if (Completeness.of(earlier) != Completeness.UNFINISHED) {
      return false;
    }
    if (command().isEmpty()) {
      return true;
    }
    boolean isWayOut = word.equals("clear") || word.equals("exit");
    return !(isWayOut && argument.isEmpty()) && !isRejectedAfter(earlier, line);
  }

  private static boolean isRejectedAfter(String earlier, String line) {
    int from = earlier.stripTrailing().length();
    int colon = earlier.length() + 1 + line.indexOf(':');
    for (Diagnostic found : Parser.parse(Source.of("", earlier + "\n" + line)).diagnostics()) {
      int start = found.span().start();
      if (found.problem() == Problem.SYNTAX && from <= start && start <= colon) {
        return true;
      }
    }
    return false;
  }
}
