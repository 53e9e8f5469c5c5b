package marcel.semantic.check.statements;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.reading.PatternReading;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.And;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.check.Rules;
import marcel.semantic.context.Targets;
import marcel.semantic.flow.nullness.SourceForms;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Condition;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CommonType;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** {@code switch}: a jump table where the labels allow one, and otherwise a chain of {@code ==}. */
final class Switches {
  private static final int MOST_CASES_SHOWN = 6;

  private final Rules rules;
  private final Set<Expression> leftByEveryCase =
      Collections.newSetFromMap(new IdentityHashMap<>());

  Switches(Rules rules) {
    this.rules = rules;
  }

  Checked check(Cst.Switch node, Scope outer, Expected expected) {
    Span span = node.span();
    List<Expression> setup = new ArrayList<>();
    Scope scope = declareSubject(node.subject(), outer, setup);
    ReadLocal subject =
        new ReadLocal(Objects.requireNonNull(scope.variables()).symbol(), node.subject().span());
    Coverage coverage =
        new Coverage(rules.known.of(subject).erasure(), rules.hierarchy, rules.table);
    Set<Expression> patterns = Collections.newSetFromMap(new IdentityHashMap<>());
    Arms arms = new Arms(rules, outer, expected);
    Branches.Labels labels =
        Branches.addBranches(
            node.branches(),
            branch -> labelsOf(branch, scope),
            (label, inner) -> {
              Condition pattern = pattern(label, subject, coverage, inner);
              if (pattern != null) {
                patterns.add(pattern.test());
                return pattern;
              }
              Expression value = label(label, subject, rules.narrowing.during(label, inner));
              coverage.addValue(value);
              return Condition.of(value, rules.narrowing.after(label, inner));
            },
            scope,
            arms);
    setup.addAll(labels.setup());
    boolean isWhole = coverage.isComplete();
    if (labels.lacksElse() && isWhole) {
      rules.forms.add(
          new SourceForms.Complete(span, subject.local(), rules.known.of(subject).erasure()));
    }
    if (labels.lacksElse()) {
      addMissingElse(node, coverage, arms, expected, labels.unmatched());
    }
    return arms.join(
        merged -> {
          Expression whole =
              Targets.orNull(
                  Code.then(
                      setup, choose(subject, labels.ofBranches(), patterns, merged, span), span),
                  expected);
          if (isWhole && !arms.anyCompletes(labels.ofBranches().size())) {
            leftByEveryCase.add(whole);
          }
          return whole;
        },
        span);
  }

  private void addMissingElse(
      Cst.Switch node, Coverage coverage, Arms arms, Expected expected, Scope scope) {
    Span span = node.span();
    boolean needsPrimitive =
        expected instanceof Expected.Target target && target.type() instanceof Primitive;
    List<String> missing = coverage.missing();
    String cases =
        String.join(", ", missing.subList(0, Math.min(MOST_CASES_SHOWN, missing.size())))
            + (missing.size() > MOST_CASES_SHOWN ? " and more" : "");
    if (coverage.isComplete()) {
      arms.addUnneededElse(span, scope);
      return;
    }
    if (needsPrimitive && !missing.isEmpty()) {
      arms.addValue(
          rules.report.fail(
              Problem.NO_VALUE,
              span,
              "this 'switch' needs an 'else' to give " + expected.orAnyObject().type(),
              "or a branch for " + cases),
          span,
          scope);
      return;
    }
    // A script's last statement gives its value, which mostly nobody wants.
    List<Cst.Statement> top = scope.site().owner().statements();
    if (!missing.isEmpty()
        && expected != Expected.Free.DISCARDED
        && arms.hasValue()
        && (top.isEmpty() || !top.getLast().span().equals(span))) {
      rules.report.warn(
          Problem.MISSING_CASE,
          node.subject().span(),
          "this 'switch' has no branch for " + cases,
          List.of(
              new Diagnostic.Help("its value is then null; add what is missing, or an 'else'")));
    }
    arms.addMissingElse("switch", span, scope);
  }

  /** {@return whether code ends in a {@code switch} that covers every case and leaves in each} */
  boolean endsByEveryCase(Expression code) {
    if (code.type() == PseudoType.NOTHING || leftByEveryCase.contains(code)) {
      return true;
    }
    if (code instanceof If choice) {
      return choice.otherwise() != null
          && endsByEveryCase(choice.then())
          && endsByEveryCase(choice.otherwise());
    }
    return code instanceof Block block
        && block.result() == null
        && !block.statements().isEmpty()
        && endsByEveryCase(block.statements().getLast());
  }

  /** {@code Square s} parses as a call, and is one if there is such a function. */
  private List<? extends Cst.Expression> labelsOf(Cst.Branch branch, Scope scope) {
    List<Cst.TypePattern> patterns = PatternReading.of(branch);
    for (Cst.TypePattern pattern : patterns) {
      if (pattern.variable().type() instanceof Cst.NamedType named
          && rules.calls.isTaken(named.name().parts().getFirst(), scope)) {
        return branch.labels();
      }
    }
    return patterns.isEmpty() ? branch.labels() : patterns;
  }

  /** {@return the test of a label that is a pattern; null, unchecked, for any other} */
  private @Nullable Condition pattern(
      Cst.Expression label, ReadLocal subject, Coverage coverage, Scope scope) {
    if (label instanceof Cst.InPattern inside) {
      Expression test =
          rules.expressions.isIn(
              subject, inside.container(), inside.span(), rules.narrowing.during(label, scope));
      return Condition.of(
          inside.negated() ? Constants.not(test, inside.span()) : test,
          rules.narrowing.after(label, scope));
    }
    if (!(label instanceof Cst.TypePattern pattern)) {
      return null;
    }
    Condition match = rules.expressions.matches(subject, pattern.variable(), pattern.span(), scope);
    KnownType type =
        Known.boxed(
            rules.written.valueType(
                Objects.requireNonNull(pattern.variable().type()), scope.types()));
    Expression source = rules.known.sourceOf(subject.local());
    Scope matched =
        source == null
            ? match.whenTrue()
            : rules.narrowing.assuming(source, type, match.whenTrue());
    if (pattern.guard() == null) {
      coverage.addType(type.erasure());
      return new Condition(match.setup(), match.test(), matched, scope);
    }
    rules.notes.scope(pattern.guard().span(), matched);
    Condition guard = rules.expressions.condition(pattern.guard(), matched);
    List<Expression> setup = new ArrayList<>(match.setup());
    setup.addAll(guard.setup());
    return new Condition(
        setup,
        new And(match.test(), guard.test(), pattern.span()),
        guard.whenTrue(),
        rules.narrowing.after(label, scope));
  }

  private Expression choose(
      Expression subject,
      List<List<Expression>> labels,
      Set<Expression> patterns,
      Operand.Merged merged,
      Span span) {
    Expression table = JumpTables.of(subject, labels, merged, span);
    if (table != null) {
      return table;
    }
    List<List<Expression>> tests = new ArrayList<>();
    for (List<Expression> ofBranch : labels) {
      tests.add(new ArrayList<>(ofBranch));
      tests
          .getLast()
          .replaceAll(
              label ->
                  patterns.contains(label)
                      ? label
                      : rules.expressions.equal(subject, label, label.span()));
    }
    return Branches.firstThatHolds(tests, merged, span);
  }

  private Scope declareSubject(Cst.Condition node, Scope scope, List<Expression> setup) {
    return switch (node) {
      case Cst.Local named -> rules.statements.locals.declare(named, scope, setup);
      case Cst.Expression expression -> {
        Expression value =
            rules.expressions.value(expression, rules.narrowing.during(expression, scope));
        LocalSymbol it =
            rules.variables.unwritten(
                "it", CommonType.declarable(value.type()), value, node.span());
        setup.add(new Declare(it, value, node.span()));
        yield rules.narrowing.after(expression, scope).with(it);
      }
    };
  }

  private Expression label(Cst.Expression node, Expression value, Scope scope) {
    Type subject = value.type();
    if (!(node instanceof Cst.Identifier word)) {
      return rules.expressions.value(node, scope);
    }
    Cst.Name name = new Cst.Name(word.name(), word.span());
    FieldInfo constant = rules.members.field(subject, name.text());
    boolean named = constant != null && constant.flags().has(Flag.ENUM_CONSTANT);
    if (!named && rules.names.isValue(name, scope)) {
      return rules.expressions.value(node, scope);
    }
    if (name.text().equals("default")) {
      return rules.report.fail(
          Problem.UNKNOWN_NAME,
          word.span(),
          "unknown name 'default'",
          new Diagnostic.Fix("the last branch is 'else'", word.span(), "else"));
    }
    if (subject == PseudoType.ERROR) {
      return new Invalid(word.span());
    }
    Type known = rules.second.valueThat(value, rules.hierarchy::isEnum).type();
    // A dynobj delegate answers to any name, and the first reading asks it.
    Qualifier delegate = known.equals(subject) ? null : rules.names.delegate(word.span(), scope);
    return rules.hierarchy.isEnum(known)
            && (delegate == null || !delegate.isDynamic(rules.hierarchy))
        ? rules.names.readStatic(known, name, scope)
        : rules.expressions.value(node, scope);
  }
}
