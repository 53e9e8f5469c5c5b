package marcel.semantic.flow;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Symbol;

/** Finals with no initialiser: each is assigned exactly once, on every path, before it is used. */
public final class Finals {
  private final Report report;
  private final Set<Symbol> blankLocals = new HashSet<>();
  private final Map<ClassSymbol, List<Expression>> anonymousBodies = new HashMap<>();

  public Finals(Report report) {
    this.report = report;
  }

  public void track(LocalSymbol blank) {
    blankLocals.add(blank);
  }

  /**
   * Notes an anonymous class, which may read only the finals that have values at its {@code new}.
   */
  public void track(ClassDefinition anonymous) {
    anonymousBodies.put(
        anonymous.symbol(),
        anonymous.methods().stream().map(MethodDefinition::body).filter(Objects::nonNull).toList());
  }

  public void checkLocals(Expression body) {
    if (!blankLocals.isEmpty()) {
      // All start as assigned, and each loses that at its declaration. So an anonymous class may
      // read
      // the finals of the code around it, which were checked at its `new`.
      new AssignmentFlow(blankLocals, anonymousBodies, report).unassignedAfter(body, blankLocals);
    }
  }

  /** Checks a constructor's body, before which the {@code assigned} fields have their values. */
  public void checkConstructor(
      Expression body, List<FieldSymbol> blank, Set<Symbol> assigned, Span span) {
    Set<Symbol> tracked = new HashSet<>(blankLocals);
    tracked.addAll(blank);
    if (tracked.isEmpty()) {
      return;
    }
    Set<Symbol> unassigned =
        new AssignmentFlow(tracked, anonymousBodies, report).unassignedAfter(body, assigned);
    for (FieldSymbol field : blank) {
      if (unassigned.contains(field)) {
        report.error(
            Problem.UNASSIGNED,
            span,
            "this constructor may leave the final field '" + field.name() + "' without a value");
      }
    }
  }
}
