package marcel.semantic.check;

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
    Span span = node.span();
    List<Expression> setup = new ArrayList<>();
    Scope scope = declareSubject(node.subject(), outer, setup);
    Expression subject =
        Code.read(Objects.requireNonNull(scope.variables()).symbol(), node.subject().span());

    List<List<Expression>> labels = new ArrayList<>();
    Branches.Merged merged =
        rules.branches.arms(
            "switch",
            node.branches(),
            labels,
            label -> label(label, subject.type(), scope),
            span,
            scope,
            expected);
    Expression choice = table(subject, labels, merged, span);
    if (choice == null) {
      for (List<Expression> ofBranch : labels) {
        ofBranch.replaceAll(label -> rules.comparisons.equal(subject, label, label.span()));
      }
      choice = Branches.firstThatHolds(labels, merged, span);
    }
    return Branches.orNull(Code.then(setup, choice, span), expected);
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
            new Place.Property(new Qualifier.Static(subject), name, Place.Spelling.FIELD), scope)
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
