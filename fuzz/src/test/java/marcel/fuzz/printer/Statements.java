package marcel.fuzz.printer;

import static marcel.fuzz.printer.Printer.commas;
import static marcel.fuzz.printer.Printer.join;
import static marcel.fuzz.printer.Printer.lines;
import static marcel.fuzz.printer.Printer.optional;

import marcel.parser.Cst;

/** Prints statements. */
final class Statements {
  private Statements() {}

  static String print(Cst.Statement statement) {
    return switch (statement) {
      case Cst.Block block -> "{\n" + lines(block.statements()) + "}";
      case Cst.Empty _ -> ";";
      case Cst.ExpressionStatement alone -> text(alone.expression());
      case Cst.Local local ->
          (local.isFinal() ? "final " : "")
              + binder(local.variable())
              + optional(" = ", local.initializer());
      case Cst.LocalOrCall either -> print(either.local());
      case Cst.Destructuring binding ->
          "def " + text(binding.bindings()) + " = " + text(binding.value());
      case Cst.If branch ->
          "if ("
              + text(branch.condition())
              + ") "
              + print(branch.then())
              + optional(" else ", branch.otherwise());
      case Cst.While loop -> "while (" + text(loop.condition()) + ") " + print(loop.body());
      case Cst.Do loop ->
          "do "
              + print(loop.body())
              + (loop.condition() == null ? "" : " while (" + text(loop.condition()) + ")");
      case Cst.ForIn loop ->
          "for ("
              + binder(loop.binder())
              + " in "
              + text(loop.source())
              + ") "
              + print(loop.body());
      case Cst.For loop ->
          "for ("
              + commas(loop.start())
              + ";"
              + optional(" ", loop.condition())
              + "; "
              + commas(loop.steps())
              + ") "
              + print(loop.body());
      case Cst.Try attempt ->
          (attempt.resources().isEmpty()
                  ? "try "
                  : "try (" + join(attempt.resources(), "; ") + ") ")
              + print(attempt.body())
              + join(attempt.catches(), "")
              + optional(" finally ", attempt.finalizer());
      case Cst.Return exit -> "return" + optional(" ", exit.value());
      case Cst.Throw exit -> "throw " + text(exit.exception());
      case Cst.Break _ -> "break";
      case Cst.Continue _ -> "continue";
      case Cst.Invalid invalid -> text(invalid);
    };
  }

  static String binder(Cst.Binder binder) {
    return (binder instanceof Cst.Variable variable && variable.type() == null ? "def " : "")
        + text(binder);
  }

  private static String text(Cst node) {
    return Printer.print(node);
  }
}
