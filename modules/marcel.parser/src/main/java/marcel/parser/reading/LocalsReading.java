package marcel.parser.reading;

import java.util.ArrayList;
import java.util.List;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/** Reads {@code String a, b = 'x'}, which is parsed as a call, as a declaration. */
public final class LocalsReading {
  private LocalsReading() {}

  /** {@return the statement as several locals, or null if it cannot be that} */
  public static Cst.@Nullable Locals of(Cst.Statement statement) {
    if (!(statement instanceof Cst.ExpressionStatement lone
        && lone.expression() instanceof Cst.Call call
        && call.arguments().size() > 1
        && Operands.isBare(call)
        // With a first value, the parser has no doubt.
        && call.arguments().getFirst().value() instanceof Cst.Identifier)) {
      return null;
    }
    List<Cst.Declarator> declarators = new ArrayList<>();
    for (Cst.Argument argument : call.arguments()) {
      Cst.Declarator declarator = argument.name() == null ? declarator(argument.value()) : null;
      if (declarator == null) {
        return null;
      }
      declarators.add(declarator);
    }
    Cst.QualifiedName type = Operands.dotted(call.receiver(), call.name());
    return type == null || type.last().isMissing()
        ? null
        : new Cst.Locals(false, Operands.type(type), declarators, call.span());
  }

  private static Cst.@Nullable Declarator declarator(Cst.Expression node) {
    return switch (node) {
      case Cst.Identifier name -> new Cst.Declarator(Operands.name(name), null, node.span());
      case Cst.Assignment n
          when n.operator() == null && n.target() instanceof Cst.Identifier name ->
          new Cst.Declarator(Operands.name(name), n.value(), node.span());
      default -> null;
    };
  }
}
