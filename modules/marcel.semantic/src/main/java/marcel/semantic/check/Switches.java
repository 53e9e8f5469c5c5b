package marcel.semantic.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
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
import marcel.semantic.lookup.Known;
import marcel.semantic.lookup.Numbers;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** {@code switch}: a jump table where the labels allow one, and otherwise a chain of {@code ==}. */
final class Switches {
  private final Rules rules;

  Switches(Rules rules) {
    this.rules = rules;
  }

  Expression check(Cst.Switch node, Scope outer, Expected expected) {
    List<Expression> setup = new ArrayList<>();
    Scope scope = declareSubject(node.subject(), outer, setup);
    Branches.Arms<Expression> arms =
        arms(node, scope, body -> rules.statements.check(body, scope, expected));
    Branches.Merged merged = rules.branches.merge(arms, "switch", node.span(), expected, scope);
    return Branches.orNull(
        Code.then(setup, choose(node, arms.labels(), merged, scope), node.span()), expected);
  }

  Operand open(Cst.Switch node, Scope outer) {
    List<Expression> setup = new ArrayList<>();
    Scope scope = declareSubject(node.subject(), outer, setup);
    Branches.Arms<Operand> arms = arms(node, scope, body -> rules.statements.open(body, scope));
    return Branches.choice(
        arms,
        merged -> Code.then(setup, choose(node, arms.labels(), merged, scope), node.span()),
        node.span(),
        scope);
  }

  private <T> Branches.Arms<T> arms(
      Cst.Switch node, Scope scope, Function<Cst.Statement, T> checkBody) {
    return Branches.arms(
        node.branches(), label -> label(label, subject(node, scope).type(), scope), checkBody);
  }

  private static Expression subject(Cst.Switch node, Scope scope) {
    return Code.read(Objects.requireNonNull(scope.variables()).symbol(), node.subject().span());
  }

  private Expression choose(
      Cst.Switch node, List<List<Expression>> labels, Branches.Merged merged, Scope scope) {
    Expression subject = subject(node, scope);
    Expression table = table(subject, labels, merged, node.span());
    if (table != null) {
      return table;
    }
    List<List<Expression>> tests = new ArrayList<>();
    for (List<Expression> ofBranch : labels) {
      tests.add(new ArrayList<>(ofBranch));
      tests.getLast().replaceAll(label -> rules.comparisons.equal(subject, label, label.span()));
    }
    return Branches.firstThatHolds(tests, merged, node.span());
  }

  private Scope declareSubject(Cst.Condition node, Scope scope, List<Expression> setup) {
    return switch (node) {
      case Cst.Local named -> rules.locals.declare(named, scope, setup);
      case Cst.Expression expression -> {
        Expression value = rules.expressions.value(expression, scope);
        LocalSymbol it = LocalSymbol.named("it", CommonType.declarable(value.type()), node.span());
        setup.add(new Declare(it, value, node.span()));
        yield scope.with(it);
      }
    };
  }

  private Expression label(Cst.Expression node, Type subject, Scope scope) {
    if (!(node instanceof Cst.Identifier word)) {
      return rules.expressions.value(node, scope);
    }
    Cst.Name name = new Cst.Name(word.name(), word.span());
    FieldInfo constant = rules.members.field(subject, name.text());
    boolean named = constant != null && constant.flags().has(Flag.ENUM_CONSTANT);
    if (!named && rules.names.find(name, scope, false) != null) {
      return rules.expressions.value(node, scope);
    }
    if (name.text().equals("default")) {
      return rules.fail(
          Problem.UNKNOWN_NAME,
          word.span(),
          "unknown name 'default'",
          new Diagnostic.Fix("the last branch is 'else'", word.span(), "else"));
    }
    if (subject == PseudoType.ERROR) {
      return new Invalid(word.span());
    }
    return rules.hierarchy.isEnum(subject)
        ? rules.properties.read(
            new Place.Property(new Qualifier.Static(subject), name, Place.Form.FIELD), scope)
        : rules.expressions.value(node, scope);
  }

  private static @Nullable Expression table(
      Expression subject, List<List<Expression>> labels, Branches.Merged merged, Span span) {
    boolean text = subject.type().equals(Known.STRING);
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
    Expression key = text ? subject : Conversions.numeric(subject, Primitive.INT);
    return new Switch(key, cases, merged.arms().getLast(), merged.type(), span);
  }

  private static boolean isInt(Type type) {
    return type instanceof Primitive primitive
        && primitive.isIntegral()
        && primitive != Primitive.LONG;
  }
}
