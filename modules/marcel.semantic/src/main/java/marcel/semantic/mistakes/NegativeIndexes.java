package marcel.semantic.mistakes;

import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.context.FileContext;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.types.CoreTypes;

/** Warns of {@code names[-1]}, which does not count from the end. */
public final class NegativeIndexes {
  private NegativeIndexes() {}

  public static void check(
      Qualifier.Value receiver,
      Operand index,
      Cst.Index node,
      boolean isOnlyRead,
      Scope scope,
      FileContext file) {
    int offset = constantOf(index);
    if (offset >= 0 || hasOwnIndexing(receiver, scope, file)) {
      return;
    }
    KnownType type = file.known.of(receiver.value());
    String size =
        type instanceof KnownType.OfArray
            ? ".length"
            : file.generics.isA(type, CoreTypes.LIST)
                ? ".size()"
                : file.generics.isA(type, CoreTypes.CHAR_SEQUENCE) ? ".length()" : null;
    String message = "a negative index does not count from the end; it throws";
    if (size != null && Snippets.mayRepeat(node.receiver())) {
      file.report.likelyMistake(
          node.indexes().getFirst().span(),
          message,
          "count from the size",
          Snippets.textOf(node.receiver(), file) + size + " - " + -(long) offset);
    } else if (size != null && (offset == -1 || isOnlyRead)) {
      String fromEnd = offset == -1 ? ".last" : ".reversed()[" + -(offset + 1) + "]";
      Span brackets = new Span(node.receiver().span().end(), node.span().end());
      file.report.warn(
          Problem.LIKELY_MISTAKE,
          index.span(),
          message,
          List.of(new Diagnostic.Fix("write '" + fromEnd + "'", brackets, fromEnd)));
    } else if (size != null) {
      file.report.likelyMistake(index.span(), message, "count from the size");
    }
  }

  private static int constantOf(Operand index) {
    return index.checked() instanceof Constant constant
            && constant.value() instanceof Integer offset
        ? offset
        : 0;
  }

  /** A Marcel class or extension may well count from the end. */
  private static boolean hasOwnIndexing(Qualifier receiver, Scope scope, FileContext file) {
    return file.candidates.all(receiver, "getAt", scope).stream()
        .anyMatch(candidate -> file.table.isMarcel(candidate.method().owner()));
  }
}
