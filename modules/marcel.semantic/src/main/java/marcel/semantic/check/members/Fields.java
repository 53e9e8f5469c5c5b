package marcel.semantic.check.members;

import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Trees;
import marcel.semantic.check.Rules;
import marcel.semantic.context.InitializedField;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Frame;
import marcel.semantic.scope.Scope;
import marcel.semantic.scope.Site;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** The initialisers of fields, and what they settle: an inferred type, or a constant. */
final class Fields {
  private final Rules rules;

  Fields(Rules rules) {
    this.rules = rules;
  }

  InitializedField initialize(DeclaredClass owner, DeclaredClass.Field field) {
    FieldInfo info = field.info();
    Cst.Name name = field.syntax().name();
    Cst.Expression node = field.syntax().initializer();
    Type type = info.type();
    if (node == null) {
      type = type == PseudoType.INFERRED ? rules.variables.uninferable(name).type() : type;
      return new InitializedField(
          new FieldInfo(info.symbol(), info.flags(), type, null, List.of()), null, null);
    }
    Scope scope =
        rules.anonymous.scopeOf(
            new Site(owner, null, info.isStatic() ? Site.Own.NONE : Site.Own.INSTANCE),
            Frame.initializing(info));
    Expression value;
    if (type == PseudoType.INFERRED) {
      value = rules.expressions.value(node, scope);
      type = rules.variables.infer(name, value);
      KnownType known = rules.known.inferred(List.of(value), type);
      if (!Known.isJust(known, type)) {
        rules.signatures.infer(info.symbol(), known.asInferred());
      }
    } else {
      value =
          rules.expressions.as(
              node,
              scope,
              Expected.target(
                  Objects.requireNonNullElse(
                      rules.table.knownType(info.symbol()), KnownType.of(type))));
    }
    rules.finals.checkLocals(value);
    if (info.isStatic()) {
      checkStaticInitializer(value, owner.symbol());
    }
    Object constant = mayBeConstant(field) && value.type().equals(type) ? constantOf(value) : null;
    Span span = name.span();
    Expression self = info.isStatic() ? null : new This(owner.symbol().type(), span);
    // The JVM itself stores a static constant.
    Expression store =
        constant != null && info.isStatic()
            ? null
            : new WriteField(self, owner.symbol(), info.symbol(), value, type, span);
    boolean keepsItsValue = info.type() == PseudoType.INFERRED && info.flags().has(Flag.FINAL);
    return new InitializedField(
        new FieldInfo(info.symbol(), info.flags(), type, constant, List.of()),
        store,
        keepsItsValue ? rules.known.asHeld(value) : null);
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

  /** Reports tasks of a class that its static initialiser starts: each would wait for the other. */
  private void checkStaticInitializer(Expression node, ClassSymbol owner) {
    MethodInfo called =
        node instanceof Call call && call.method().owner().equals(owner)
            ? rules.hierarchy.table().find(call.method())
            : null;
    if (called != null && CompiledForms.awaited(called) != null) {
      rules.report.fail(
          Problem.INVALID_ASYNC,
          node.span(),
          "'"
              + called.name()
              + "' cannot run until the static fields of "
              + owner.type()
              + " have their values, so this would wait for ever",
          "make the field an instance field, or move the function to another class");
    }
    if (!(node instanceof Lambda)) {
      Trees.forEachChild(node, child -> checkStaticInitializer(child, owner));
    }
  }
}
