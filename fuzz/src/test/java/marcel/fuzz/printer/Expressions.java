package marcel.fuzz.printer;

import static java.util.stream.Collectors.joining;
import static marcel.fuzz.printer.Printer.commas;
import static marcel.fuzz.printer.Printer.lines;
import static marcel.fuzz.printer.Printer.optional;

import marcel.parser.Cst;

/** Prints expressions. Parentheses are nodes of the tree, so none are added. */
final class Expressions {
  private Expressions() {}

  static String print(Cst.Expression expression) {
    return switch (expression) {
      case Cst.Literal literal -> literal(literal.value());
      case Cst.Template template ->
          template.parts().stream().map(Expressions::part).collect(joining("", "\"", "\""));
      case Cst.Regex regex -> "r/" + regex.pattern().replace("/", "\\/") + "/" + regex.flags();
      case Cst.Identifier identifier -> identifier.name();
      case Cst.Hole hole -> "#" + hole.name();
      case Cst.This _ -> "this";
      case Cst.Super _ -> "super";
      case Cst.Parenthesized inner -> "(" + print(inner.expression()) + ")";
      case Cst.ClassLiteral literal -> text(literal.type()) + ".class";
      case Cst.Select select -> receiver(select.receiver(), select.safe()) + text(select.name());
      case Cst.DirectField field ->
          receiver(field.receiver(), field.safe()) + "@" + text(field.name());
      case Cst.Index index ->
          print(index.receiver()) + (index.safe() ? "?[" : "[") + commas(index.indexes()) + "]";
      case Cst.Call call ->
          receiver(call.receiver(), call.safe())
              + text(call.name())
              + (call.cast() == null ? "" : "<" + text(call.cast()) + ">")
              + "("
              + commas(call.arguments())
              + ")"
              + optional(" ", call.trailing());
      case Cst.New creation ->
          "new "
              + text(creation.type())
              + "("
              + commas(creation.arguments())
              + ")"
              + optional(" ", creation.trailing());
      case Cst.NewArray array ->
          "new "
              + text(array.element())
              + "["
              + Printer.join(array.sizes(), "][")
              + "]"
              + "[]".repeat(array.unsized());
      case Cst.Lambda lambda -> lambda(lambda);
      case Cst.ListLiteral list -> "[" + commas(list.elements()) + "]";
      case Cst.MapLiteral map ->
          map.entries().isEmpty() ? "[:]" : "[" + commas(map.entries()) + "]";
      case Cst.Comprehension each ->
          "[for "
              + head(each)
              + optional(" -> ", each.mapping())
              + optional(" if ", each.filter())
              + "]";
      case Cst.Search search ->
          "when " + head(search) + arrow(search.kind()) + print(search.predicate());
      case Cst.Chain chain ->
          print(chain.source()) + (chain.negated() ? " >> !" : " >> ") + print(chain.operation());
      case Cst.When when -> "when {\n" + lines(when.branches()) + "}";
      case Cst.Switch choice ->
          "switch (" + text(choice.subject()) + ") {\n" + lines(choice.branches()) + "}";
      case Cst.Async async -> "async " + text(async.body());
      case Cst.Unary unary -> unary(unary);
      case Cst.Binary binary ->
          print(binary.left()) + " " + binary.operator().symbol() + " " + print(binary.right());
      case Cst.Range range ->
          print(range.from())
              + (range.excludesFrom() ? " <.." : " ..")
              + (range.excludesTo() ? "< " : " ")
              + print(range.to());
      case Cst.As cast -> print(cast.value()) + " as " + text(cast.type());
      case Cst.InstanceOf test ->
          print(test.value())
              + (test.negated() ? " !instanceof " : " instanceof ")
              + text(test.type());
      case Cst.Ternary ternary ->
          print(ternary.condition())
              + " ? "
              + print(ternary.then())
              + " : "
              + print(ternary.otherwise());
      case Cst.Elvis elvis -> print(elvis.value()) + " ?: " + print(elvis.fallback());
      case Cst.Assignment assignment ->
          print(assignment.target())
              + " "
              + (assignment.operator() == null ? "" : assignment.operator().symbol())
              + "= "
              + print(assignment.value());
      case Cst.Throw exit -> text(exit);
      case Cst.Invalid invalid -> text(invalid);
    };
  }

  /** A short one stays on its line, since it may stand inside a string. */
  private static String lambda(Cst.Lambda lambda) {
    String body = lambda.body().size() > 1 ? "\n" + lines(lambda.body()) : commas(lambda.body());
    return "{ " + commas(lambda.parameters()) + (lambda.hasArrow() ? " -> " : "") + body + " }";
  }

  private static String receiver(Cst.Expression receiver, boolean isSafe) {
    return receiver == null ? "" : print(receiver) + (isSafe ? "?." : ".");
  }

  private static String head(Cst.Operation operation) {
    return Statements.binder(operation.variable()) + optional(" in ", operation.source());
  }

  private static String arrow(Cst.SearchKind kind) {
    return switch (kind) {
      case FIND -> " -> ";
      case ANY -> " |> ";
      case ALL -> " &> ";
    };
  }

  private static String unary(Cst.Unary unary) {
    String symbol = unary.operator().symbol();
    String operand = print(unary.operand());
    return switch (unary.operator()) {
      case POST_INCREMENT, POST_DECREMENT, NOT_NULL -> operand + symbol;
      case NEGATE, PLUS, NOT, COMPLEMENT, PRE_INCREMENT, PRE_DECREMENT ->
          symbol + (operand.charAt(0) == symbol.charAt(0) ? " " : "") + operand;
    };
  }

  private static String part(Cst.Expression part) {
    return "${" + print(part) + "}";
  }

  /** A negative value was written in hexadecimal, or is the least value after its minus sign. */
  private static String literal(Object value) {
    return switch (value) {
      case null -> "null";
      case String text -> "'" + escaped(text) + "'";
      case Character character -> "`" + escaped(character.toString()) + "`";
      case Integer number -> number < 0 ? "0x" + Integer.toHexString(number) : number.toString();
      case Long number -> (number < 0 ? "0x" + Long.toHexString(number) : number.toString()) + "L";
      case Float number -> number + "f";
      default -> value.toString();
    };
  }

  private static String escaped(String text) {
    return text.chars()
        .mapToObj(
            c ->
                c < ' ' || c > '~' || "'`\\".indexOf(c) >= 0
                    ? "\\u%04x".formatted(c)
                    : Character.toString(c))
        .collect(joining());
  }

  private static String text(Cst node) {
    return Printer.print(node);
  }
}
