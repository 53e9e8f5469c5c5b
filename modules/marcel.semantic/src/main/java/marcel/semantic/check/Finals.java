package marcel.semantic.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Symbol;
import org.jspecify.annotations.Nullable;

/** Finals with no initialiser: each is assigned exactly once, on every path, before it is used. */
final class Finals {
  private final Rules rules;
  private final Set<Symbol> blankLocals = new HashSet<>();

  Finals(Rules rules) {
    this.rules = rules;
  }

  /** {@return whether this is the one place where a final field may be assigned} */
  static boolean mayInitialize(FieldInfo field, @Nullable Expression receiver, Scope scope) {
    MethodInfo around = scope.site().method();
    return around != null
        && around.symbol().isConstructor()
        && scope.frame().kind() == Frame.Kind.BLOCK
        && receiver instanceof This self
        && self.type().equals(scope.user().type())
        && blankFields(scope.site().owner()).contains(field.symbol());
  }

  /** {@return the final instance fields that the class's constructors must assign} */
  static List<FieldSymbol> blankFields(DeclaredClass owner) {
    List<FieldSymbol> blank = new ArrayList<>();
    for (DeclaredClass.Field field : owner.fields()) {
      if (isBlank(field) && !field.info().isStatic()) {
        blank.add(field.info().symbol());
      }
    }
    return blank;
  }

  static boolean isBlank(DeclaredClass.Field field) {
    return field.info().flags().has(Flag.FINAL) && field.syntax().initializer() == null;
  }

  void track(LocalSymbol blank) {
    blankLocals.add(blank);
  }

  void checkLocals(Expression body) {
    if (!blankLocals.isEmpty()) {
      new AssignmentFlow(blankLocals, rules.report).unassignedAfter(body, Set.of());
    }
  }

  /** Checks a constructor's body, before which the {@code assigned} fields have their values. */
  void checkConstructor(Expression body, List<FieldSymbol> blank, Set<Symbol> assigned, Span span) {
    Set<Symbol> tracked = new HashSet<>(blankLocals);
    tracked.addAll(blank);
    if (tracked.isEmpty()) {
      return;
    }
    Set<Symbol> unassigned =
        new AssignmentFlow(tracked, rules.report).unassignedAfter(body, assigned);
    for (FieldSymbol field : blank) {
      if (unassigned.contains(field)) {
        rules.report.error(
            Problem.UNASSIGNED,
            span,
            "this constructor may leave the final field '" + field.name() + "' without a value");
      }
    }
  }
}
