package marcel.semantic.check;

import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.lookup.Numbers;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The initialisers of fields, and what they settle: an inferred type, or a constant. */
final class Fields {
  private final Rules rules;

  /** A completed field, and the statement that gives it its first value if it needs one. */
  record Initialized(FieldInfo info, @Nullable Expression store) {}

  Fields(Rules rules) {
    this.rules = rules;
  }

  Initialized initialize(DeclaredClass owner, DeclaredClass.Field field) {
    FieldInfo info = field.info();
    Cst.Name name = field.syntax().name();
    Cst.Expression node = field.syntax().initializer();
    Type type = info.type();
    if (node == null) {
      type = type == PseudoType.INFERRED ? rules.locals.uninferable(name).type() : type;
      return new Initialized(
          new FieldInfo(info.symbol(), info.flags(), type, null, List.of()), null);
    }
    Scope scope =
        Scope.of(
            new Site(owner, null, info.isStatic() ? Site.Own.NONE : Site.Own.INSTANCE),
            Frame.initializing(info));
    Expression value;
    if (type == PseudoType.INFERRED) {
      value = rules.expressions.value(node, scope);
      type = rules.locals.infer(name, value);
    } else {
      value = rules.expressions.as(node, scope, type);
    }
    rules.finals.checkLocals(value);
    if (info.isStatic()) {
      rules.asyncs.checkStaticInitializer(value, owner.symbol());
    }
    Object constant = mayBeConstant(field) && value.type().equals(type) ? constantOf(value) : null;
    Span span = name.span();
    Expression self = info.isStatic() ? null : new This(owner.symbol().type(), span);
    // The JVM itself stores a static constant.
    Expression store =
        constant != null && info.isStatic()
            ? null
            : new WriteField(self, owner.symbol(), info.symbol(), value, type, span);
    return new Initialized(
        new FieldInfo(info.symbol(), info.flags(), type, constant, List.of()), store);
  }

  /**
   * Reports an initialiser's read of a field that has no value yet, where Java would. A constant
   * and a read in a lambda do no harm, and a script may use any declaration before it appears.
   */
  void checkOrder(Expression value, Place.Form form, Scope scope) {
    FieldInfo current = scope.frame().initialized();
    DeclaredClass owner = scope.site().owner();
    if (current == null
        || owner.isScript()
        || !(value instanceof ReadField read)
        || read.type() == PseudoType.ERROR
        || !read.field().owner().equals(owner.symbol())
        || !(current.isStatic() ? read.receiver() == null : read.receiver() instanceof This)) {
      return;
    }
    boolean isLater = false;
    for (DeclaredClass.Field field : owner.fields()) {
      isLater |= field.info().symbol().equals(current.symbol());
      if (!field.info().symbol().equals(read.field())) {
        continue;
      }
      if (Finals.isBlank(field) && !current.isStatic() && !owner.constructors().isEmpty()) {
        tooEarly(
            read,
            "initialisers run before constructors assign; set '" + current.name() + "' there too");
      } else if (isLater && form == Place.Form.BARE) {
        tooEarly(
            read,
            read.field().equals(current.symbol())
                ? "this is its own initialiser"
                : "initialisers run in order; declare it above '" + current.name() + "'");
      }
      return;
    }
  }

  private void tooEarly(ReadField read, String help) {
    rules.report.error(
        Problem.UNASSIGNED,
        read.span(),
        "the field '" + read.field().name() + "' has no value yet",
        new Diagnostic.Help(help));
  }

  private static @Nullable Object constantOf(Expression value) {
    Object constant = value instanceof Constant known ? known.value() : null;
    return constant instanceof String text && text.length() > Numbers.LONGEST_STRING_CONSTANT
        ? null
        : constant;
  }

  /** {@return whether the initialiser must be checked before the field can be read} */
  static boolean settlesItself(DeclaredClass.Field field) {
    return field.info().type() == PseudoType.INFERRED || mayBeConstant(field);
  }

  private static boolean mayBeConstant(DeclaredClass.Field field) {
    Cst.Expression node = field.syntax().initializer();
    return field.info().flags().has(Flag.FINAL) && node != null && hasOnlyOperators(node);
  }

  private static boolean hasOnlyOperators(Cst.Expression node) {
    boolean plain =
        node instanceof Cst.Literal
            || node instanceof Cst.Identifier
            || node instanceof Cst.Select
            || node instanceof Cst.Parenthesized
            || node instanceof Cst.Unary
            || node instanceof Cst.Binary
            || node instanceof Cst.Ternary
            || node instanceof Cst.Template
            || node instanceof Cst.As;
    for (Cst child : plain ? node.children() : List.<Cst>of()) {
      if (child instanceof Cst.Expression operand && !hasOnlyOperators(operand)) {
        return false;
      }
    }
    return plain;
  }
}
