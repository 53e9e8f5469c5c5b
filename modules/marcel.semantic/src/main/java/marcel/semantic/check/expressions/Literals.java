package marcel.semantic.check.expressions;

import static java.util.regex.Pattern.CANON_EQ;
import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.regex.Pattern.COMMENTS;
import static java.util.regex.Pattern.DOTALL;
import static java.util.regex.Pattern.LITERAL;
import static java.util.regex.Pattern.MULTILINE;
import static java.util.regex.Pattern.UNICODE_CASE;
import static java.util.regex.Pattern.UNICODE_CHARACTER_CLASS;
import static java.util.regex.Pattern.UNIX_LINES;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.PatternConstant;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.build.Maps;
import marcel.semantic.check.Rules;
import marcel.semantic.check.calls.WaitingCalls;
import marcel.semantic.mistakes.TextHabits;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** The literals of strings, patterns, classes and maps. */
final class Literals {

  private final Rules rules;

  Literals(Rules rules) {
    this.rules = rules;
  }

  Expression constant(Cst.Literal node) {
    TextHabits.checkRawText(node, rules);
    return Code.constant(node.value(), node.span());
  }

  Expression template(Cst.Template node, Scope scope) {
    TextHabits.checkRawText(node, rules);
    List<Expression> parts = new ArrayList<>(node.parts().size());
    for (Cst.Expression part : node.parts()) {
      parts.add(rules.expressions.value(part, scope));
    }
    return Constants.concatenate(parts, node.span());
  }

  Expression classLiteral(Cst.ClassLiteral node, Scope scope) {
    if (node.type() instanceof Cst.NamedType named && isValue(named.name(), scope)) {
      return rules.expressions.value(asProperty(named.name().parts(), node.span()), scope);
    }
    Type type =
        rules
            .written
            .reified(
                rules.written.resolve(node.type(), scope.types()),
                "give its class",
                node.type().span())
            .erasure();
    return type == PseudoType.ERROR
        ? new Invalid(node.span())
        : new ClassConstant(type, node.span());
  }

  /** {@return whether a dotted name starts with a variable, or with a type and its property} */
  private boolean isValue(Cst.QualifiedName name, Scope scope) {
    List<Cst.Name> parts = name.parts();
    if (rules.names.isValue(parts.getFirst(), scope)) {
      return true;
    }
    for (int end = parts.size(); end > 0; end--) {
      Cst.QualifiedName start =
          new Cst.QualifiedName(
              parts.subList(0, end), parts.getFirst().span().to(parts.get(end - 1).span()));
      if (rules.types.exists(start, scope.user())) {
        return end < parts.size()
            && rules.types.qualified(start, scope.user()) instanceof ClassType type
            && rules.names.reader(
                    new Qualifier.Static(type), parts.get(end), /* isBare= */ false, scope)
                != null;
      }
    }
    return false;
  }

  // `x.class` parses as a type, but a variable comes first, and then it is `x.getClass()`.
  private static Cst.Expression asProperty(List<Cst.Name> parts, Span whole) {
    Cst.Expression receiver = new Cst.Identifier(parts.getFirst().text(), parts.getFirst().span());
    for (Cst.Name part : parts.subList(1, parts.size())) {
      receiver = new Cst.Select(receiver, false, part, receiver.span().to(part.span()));
    }
    Span word = new Span(Math.max(whole.start(), whole.end() - "class".length()), whole.end());
    return new Cst.Select(receiver, false, new Cst.Name("class", word), whole);
  }

  Expression regex(Cst.Regex node) {
    int flags = 0;
    for (int i = 0; i < node.flags().length(); i++) {
      flags |= flag(node.flags().charAt(i));
    }
    try {
      return new PatternConstant(
          Pattern.compile(node.pattern(), flags).pattern(), flags, node.span());
    } catch (PatternSyntaxException e) {
      return rules.report.fail(
          Problem.INVALID_LITERAL, node.span(), "this pattern is not valid: " + e.getDescription());
    } catch (UnsupportedOperationException | IllegalArgumentException _) {
      // Android's Pattern refuses some flags, which its platform reports.
      return new PatternConstant(node.pattern(), flags, node.span());
    }
  }

  private static int flag(char letter) {
    return switch (letter) {
      case 'd' -> UNIX_LINES;
      case 'i' -> CASE_INSENSITIVE;
      case 'x' -> COMMENTS;
      case 'm' -> MULTILINE;
      case 'l' -> LITERAL;
      case 's' -> DOTALL;
      case 'u' -> UNICODE_CASE;
      case 'c' -> CANON_EQ;
      case 'U' -> UNICODE_CHARACTER_CLASS;
      default -> 0;
    };
  }

  Expression map(Cst.MapLiteral node, Scope scope, Expected expected) {
    Span span = node.span();
    KnownType wanted = expected.orAnyObject().knownType();
    Expected.Target ofKeys =
        Expected.target(CoreTypes.OBJECT, rules.generics.argument(wanted, CoreTypes.MAP, 0));
    Expected.Target ofValues =
        Expected.target(CoreTypes.OBJECT, rules.generics.argument(wanted, CoreTypes.MAP, 1));
    List<Expression> keys = new ArrayList<>();
    List<Expression> values = new ArrayList<>();
    List<Expression> keysAndValues = new ArrayList<>();
    for (Cst.MapEntry entry : node.entries()) {
      keys.add(
          entry.key() instanceof Cst.Identifier word
              ? rules.targets.convert(Code.constant(word.name(), word.span()), ofKeys, word.span())
              : rules.expressions.as(entry.key(), scope, ofKeys));
      values.add(rules.expressions.as(entry.value(), scope, ofValues));
      rules.expressions.nestedArrays.check(values.getLast(), ofValues);
      keysAndValues.addAll(List.of(keys.getLast(), values.getLast()));
    }
    if (expected instanceof Expected.Target target
        && rules.hierarchy.isSubtype(target.type(), CoreTypes.MAP)
        && !rules.hierarchy.isSubtype(CoreTypes.LINKED_HASH_MAP, target.type())) {
      return rules.report.fail(
          Problem.TYPE_MISMATCH,
          span,
          "expected " + target.type() + ", but a map literal is a LinkedHashMap",
          "copy it, as in 'new " + target.type() + "([key: value])'");
    }
    return rules.known.note(
        Maps.of(keysAndValues, span),
        Known.of(
            CoreTypes.MAP,
            rules.known.partOfLiteral(keys, ofKeys),
            rules.known.partOfLiteral(values, ofValues)));
  }

  /**
   * {@return a map that waits for what its parameter says of its keys and values; null if it
   * cannot}
   */
  @Nullable Operand open(Cst.MapLiteral node, Scope scope) {
    return WaitingCalls.isPossible(node.children(), scope, rules)
        ? new Operand.Waiting(
            CoreTypes.MAP,
            false,
            target -> map(node, scope, Expected.target(CoreTypes.MAP, target.knownType())),
            node.span())
        : null;
  }
}
