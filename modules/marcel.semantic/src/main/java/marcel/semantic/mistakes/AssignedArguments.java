package marcel.semantic.mistakes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.context.FileContext;
import marcel.semantic.overload.Candidate;
import marcel.semantic.scope.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Warns of Kotlin's named arguments. In a script, {@code greet(b = 2, a = 1)} declares two
 * variables, and passes 2 and 1 by position.
 */
public final class AssignedArguments {
  private AssignedArguments() {}

  /** The arguments must have been prepared, so that the variables are declared. */
  public static void check(
      List<Cst.Argument> arguments,
      Supplier<List<Candidate>> callees,
      Scope scope,
      FileContext file) {
    for (int i = 0; i < arguments.size(); i++) {
      String name = assignedBy(arguments.get(i).value());
      if (name != null
          && arguments.get(i).name() == null
          && scope.find(name) == null
          && file.scriptVariables.ofScript().containsKey(name)
          && hasParameter(callees.get(), name)
          && !isUsedAsVariable(name, scope.site().outermost().owner().statements())) {
        file.report.warn(
            Problem.LIKELY_MISTAKE,
            arguments.get(i).span(),
            "this assigns a variable '" + name + "', and passes its value by position",
            List.of(wayOut(name, arguments.subList(i, arguments.size()), file)));
        return;
      }
    }
  }

  private static @Nullable String assignedBy(Cst.Expression value) {
    return value instanceof Cst.Assignment assignment
            && assignment.operator() == null
            && assignment.target() instanceof Cst.Identifier variable
        ? variable.name()
        : null;
  }

  /** After {@code show(line = next())}, a later {@code line} shows that a variable was meant. */
  private static boolean isUsedAsVariable(String name, List<Cst.Statement> statements) {
    boolean isUsed = false;
    Deque<Cst> waiting = new ArrayDeque<>(statements);
    while (!waiting.isEmpty()) {
      Cst node = waiting.pop();
      // The uses may then be those of a loop's or a lambda's own variable.
      if (node instanceof Cst.Variable local && local.name().text().equals(name)) {
        return false;
      }
      isUsed |= node instanceof Cst.Identifier use && use.name().equals(name);
      if (node instanceof Cst.Argument(_, Cst.Assignment assignment, _)) {
        waiting.add(assignment.value());
      } else {
        waiting.addAll(
            node instanceof Cst.LocalOrCall both ? List.of(both.call()) : node.children());
      }
    }
    return isUsed;
  }

  private static boolean hasParameter(List<Candidate> callees, String name) {
    return callees.stream()
        .flatMap(callee -> callee.parameters().stream())
        .anyMatch(parameter -> parameter.name().equals(name));
  }

  /** Only named arguments may follow a named one, so one fix names all the rest. */
  private static Diagnostic.Hint wayOut(String name, List<Cst.Argument> rest, FileContext file) {
    String help = "to name the argument, write '" + name + ":'";
    String text = file.report.source().text();
    StringBuilder named = new StringBuilder();
    int start = rest.getFirst().span().start();
    int done = start;
    for (Cst.Argument argument : rest) {
      if (argument.name() != null) {
        continue;
      }
      if (assignedBy(argument.value()) == null
          || !(argument.value() instanceof Cst.Assignment assignment)) {
        return new Diagnostic.Help(help);
      }
      named.append(text, done, assignment.target().span().end()).append(": ");
      done = assignment.value().span().start();
    }
    return new Diagnostic.Fix(help, new Span(start, done), named.toString());
  }
}
