package marcel.semantic.check;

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
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.PatternConstant;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/** The literals of strings, patterns, classes and maps. */
final class Literals {
  static final LibraryMethod NEW_MAP = LibraryMethod.constructor(Known.LINKED_HASH_MAP);
  static final LibraryMethod PUT =
      LibraryMethod.of(Known.MAP, "put", Known.OBJECT, Known.OBJECT, Known.OBJECT);

  /** Past this many entries, one call of put for each would use up a method's 64 KB. */
  private static final int MOST_ENTRIES_IN_LINE = 64;

  private final Rules rules;

  Literals(Rules rules) {
    this.rules = rules;
  }

  Expression template(Cst.Template node, Scope scope) {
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
    Type type = rules.types.resolve(node.type(), scope.user());
    return type == PseudoType.ERROR
        ? new Invalid(node.span())
        : new ClassConstant(type, node.span());
  }

  /** {@return whether a dotted name starts with a variable, or with a type and its property} */
  private boolean isValue(Cst.QualifiedName name, Scope scope) {
    List<Cst.Name> parts = name.parts();
    if (rules.names.find(parts.getFirst(), scope, false) != null) {
      return true;
    }
    for (int end = parts.size(); end > 0; end--) {
      Cst.QualifiedName start =
          new Cst.QualifiedName(
              parts.subList(0, end), parts.getFirst().span().to(parts.get(end - 1).span()));
      if (rules.types.exists(start, scope.user())) {
        return end < parts.size()
            && rules.types.qualified(start, scope.user()) instanceof ClassType type
            && rules.properties.reader(
                    new Place.Property(
                        new Qualifier.Static(type), parts.get(end), Place.Form.DOTTED),
                    scope)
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
      return rules.fail(
          Problem.INVALID_LITERAL, node.span(), "this pattern is not valid: " + e.getDescription());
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
    List<Expression> keysAndValues = new ArrayList<>();
    for (Cst.MapEntry entry : node.entries()) {
      keysAndValues.add(
          entry.key() instanceof Cst.Identifier word
              ? Code.constant(word.name(), word.span())
              : rules.expressions.as(entry.key(), scope, Known.OBJECT));
      keysAndValues.add(rules.expressions.as(entry.value(), scope, Known.OBJECT));
    }
    if (expected instanceof Expected.Target target
        && rules.hierarchy.isSubtype(target.type(), Known.MAP)
        && !rules.hierarchy.isSubtype(Known.LINKED_HASH_MAP, target.type())) {
      return rules.fail(
          Problem.TYPE_MISMATCH,
          span,
          "expected " + target.type() + ", but a map literal is a LinkedHashMap",
          "copy it, as in 'new " + target.type() + "([key: value])'");
    }
    return mapOf(keysAndValues, span);
  }

  /** {@return a new map of keys and values that alternate} */
  static Expression mapOf(List<Expression> keysAndValues, Span span) {
    Expression empty = Code.upcast(NEW_MAP.create(span), Known.MAP);
    if (keysAndValues.isEmpty()) {
      return empty;
    }
    Temporaries setup = new Temporaries();
    Expression map = setup.hold(empty);
    if (keysAndValues.size() <= 2 * MOST_ENTRIES_IN_LINE) {
      for (int i = 0; i < keysAndValues.size(); i += 2) {
        Expression key = keysAndValues.get(i);
        setup.add(PUT.callOn(map, key.span(), key, keysAndValues.get(i + 1)));
      }
      return setup.then(map);
    }
    Walk walk = Walks.array(new ArrayOf(Known.OBJECTS, keysAndValues, span), Known.OBJECTS);
    Temporaries pass = new Temporaries();
    Expression key = pass.hold(walk.element());
    walk.after().forEach(pass::add);
    setup.add(walk.loop(pass.then(PUT.callOn(map, span, key, walk.element()))));
    return setup.then(map);
  }
}
