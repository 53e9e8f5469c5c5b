package marcel.semantic.check.statements;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Case;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.check.Rules;
import marcel.semantic.context.Targets;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Condition;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CommonType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** {@code switch}: a jump table where the labels allow one, and otherwise a chain of {@code ==}. */
final class Switches {
  private final Rules rules;

  Switches(Rules rules) {
    this.rules = rules;
  }

  Checked check(Cst.Switch node, Scope outer, Expected expected) {
    Span span = node.span();
    List<Expression> setup = new ArrayList<>();
    Scope scope = declareSubject(node.subject(), outer, setup);
    Expression subject = subject(node, scope);
    Arms arms = new Arms(rules, outer, expected);
    List<List<Expression>> labels =
        Branches.addBranches(
            node.branches(),
            (label, inner) ->
                Condition.of(
                    label(label, subject, rules.narrowing.during(label, inner)),
                    rules.narrowing.after(label, inner)),
            "switch",
            span,
            scope,
            arms);
    return arms.join(
        merged ->
            Targets.orNull(Code.then(setup, choose(node, labels, merged, scope), span), expected),
        span);
  }

  private static Expression subject(Cst.Switch node, Scope scope) {
    return Code.read(Objects.requireNonNull(scope.variables()).symbol(), node.subject().span());
  }

  private Expression choose(
      Cst.Switch node, List<List<Expression>> labels, Operand.Merged merged, Scope scope) {
    Expression subject = subject(node, scope);
    Expression table = table(subject, labels, merged, node.span());
    if (table != null) {
      return table;
    }
    List<List<Expression>> tests = new ArrayList<>();
    for (List<Expression> ofBranch : labels) {
      tests.add(new ArrayList<>(ofBranch));
      tests.getLast().replaceAll(label -> rules.expressions.equal(subject, label, label.span()));
    }
    return Branches.firstThatHolds(tests, merged, node.span());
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

  private static @Nullable Expression table(
      Expression subject, List<List<Expression>> labels, Operand.Merged merged, Span span) {
    boolean text = subject.type().equals(CoreTypes.STRING);
    if (labels.isEmpty() || !(text || isInt(subject.type()))) {
      return null;
    }
    Set<Object> seen = new HashSet<>();
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      List<Object> keys = new ArrayList<>();
      for (Expression label : labels.get(i)) {
        if (!(label instanceof Constant constant)
            || constant.value() == null
            || !(text ? constant.value() instanceof String : isInt(label.type()))) {
          return null;
        }
        // A label may repeat; the first branch that has it wins.
        Object key = text ? constant.value() : Numbers.cast(constant.value(), Primitive.INT);
        if (seen.add(key)) {
          keys.add(key);
        }
      }
      if (!keys.isEmpty()) {
        cases.add(new Case(keys, merged.arms().get(i)));
      }
    }
    Expression key = text ? subject : Constants.numeric(subject, Primitive.INT);
    return new Switch(key, cases, merged.arms().getLast(), merged.type(), span);
  }

  private static boolean isInt(Type type) {
    return type instanceof Primitive primitive
        && primitive.isIntegral()
        && primitive != Primitive.LONG;
  }
}
