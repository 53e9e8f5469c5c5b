package marcel.shell.session;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;

/** Adds to an error what only the session knows. */
final class SessionHints {
  private static final Set<Problem> OF_TYPES =
      Set.of(
          Problem.TYPE_MISMATCH,
          Problem.WRONG_ARGUMENTS,
          Problem.UNKNOWN_MEMBER,
          Problem.UNDEFINED_OPERATOR);

  private SessionHints() {}

  static Diagnostic on(Diagnostic found, Set<String> mentioned, SessionState state) {
    String word = found.source().text(found.span());
    boolean isFunction = !state.definitions().overloads(word).isEmpty();
    if (isFunction && found.problem() == Problem.UNKNOWN_FUNCTION) {
      return help(found, "classes and static code see only those functions that are static");
    }
    Diagnostic advised = found;
    if (OF_TYPES.contains(found.problem())) {
      for (String variable : new TreeSet<>(state.outdatedAmong(mentioned, List.of()))) {
        advised =
            help(
                advised,
                "'" + variable + "' has a class that was defined again since; assign it anew");
      }
    }
    return advised;
  }

  private static Diagnostic help(Diagnostic found, String text) {
    return found.with(new Diagnostic.Help(text));
  }
}
