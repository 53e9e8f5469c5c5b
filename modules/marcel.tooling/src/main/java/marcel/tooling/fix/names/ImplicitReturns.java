package marcel.tooling.fix.names;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;

/** A Groovy function gives the value of its last statement, where Marcel's needs {@code return}. */
public final class ImplicitReturns {
  private ImplicitReturns() {}

  public static List<Change> in(FileToFix file) {
    List<Change> changes = new ArrayList<>();
    for (Diagnostic error : file.errors()) {
      List<Cst> path =
          error.problem() == Problem.MISSING_RETURN ? file.around(error.span()) : List.of();
      if (path.size() > 1
          && path.get(1) instanceof Cst.Function function
          && function.body() instanceof Cst.Block body) {
        Rewrite rewrite = returning(body, file);
        if (!rewrite.parts().isEmpty()) {
          changes.add(Change.trial(error, rewrite));
        }
      }
    }
    return changes;
  }

  private static Rewrite returning(Cst.Block body, FileToFix file) {
    Rewrite rewrite = Rewrite.titled("write 'return' before the value");
    Deque<Cst.Statement> ends = new ArrayDeque<>(List.of(body));
    while (!ends.isEmpty()) {
      switch (ends.pop()) {
        case Cst.Block block when !block.statements().isEmpty() ->
            ends.add(block.statements().getLast());
        case Cst.If(_, Cst.Statement then, Cst.Statement otherwise, _) when otherwise != null ->
            ends.addAll(List.of(then, otherwise));
        case Cst.Try attempt -> {
          ends.add(attempt.body());
          attempt.catches().forEach(handler -> ends.add(handler.body()));
        }
        case Cst.ExpressionStatement last when givesValue(last.expression(), file) ->
            rewrite = rewrite.insert(last.span().start(), "return ");
        default -> {}
      }
    }
    return rewrite;
  }

  /** A {@code when} without an {@code else} would turn the missing value into null. */
  private static boolean givesValue(Cst.Expression value, FileToFix file) {
    if (value instanceof Cst.When || value instanceof Cst.Switch) {
      return value.children().stream()
          .anyMatch(child -> child instanceof Cst.Branch branch && branch.labels().isEmpty());
    }
    KnownType type = file.typeOf(value.span());
    return type != null && type.erasure() != Primitive.VOID && type.erasure() != PseudoType.ERROR;
  }
}
