package marcel.semantic.verify;

import java.util.HashSet;
import java.util.Set;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Case;
import marcel.semantic.ast.Expression.Catch;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.ast.Expression.Synchronized;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import org.jspecify.annotations.Nullable;

/** A node that joins paths must have a type that each path gives, and claim no jump falsely. */
final class ControlRules {
  static final ClassType THROWABLE = ClassType.of("java.lang.Throwable");

  private final TypeRules types;

  ControlRules(TypeRules types) {
    this.types = types;
  }

  void block(Block node) {
    for (Expression statement : node.statements()) {
      if (jumps(statement)) {
        return;
      }
    }
    path(node, node.result());
  }

  void branch(If node) {
    types.operand(node, node.condition(), Primitive.BOOL);
    if (!jumps(node.condition())) {
      path(node, node.then());
      path(node, node.otherwise());
    }
  }

  void choice(Switch node) {
    if (jumps(node.subject())) {
      return;
    }
    boolean isText = node.subject().type().isReference();
    types.operand(node, node.subject(), isText ? ClassType.STRING : Primitive.INT);
    Set<Object> keys = new HashSet<>();
    for (Case branch : node.cases()) {
      for (Object key : branch.keys()) {
        Fault.unless(
            isText ? key instanceof String : key instanceof Integer,
            node,
            "has a key of the wrong type");
        Fault.unless(keys.add(key), node, "lists a key twice");
      }
      path(node, branch.body());
    }
    path(node, node.otherwise());
  }

  void locked(Synchronized node) {
    types.operand(node, node.lock(), ClassType.OBJECT);
    if (!jumps(node.lock())) {
      path(node, node.body());
    }
  }

  void attempt(Try node) {
    boolean isOverruled = node.finalizer() != null && jumps(node.finalizer());
    for (Catch handler : node.catches()) {
      Fault.unless(!handler.types().isEmpty(), node, "has a handler for no type");
      for (ClassType caught : handler.types()) {
        types.valueType(node, caught);
        if (!types.fits(caught, THROWABLE) || !types.fits(caught, handler.variable().type())) {
          throw new Fault(node, "cannot catch " + caught + " as " + handler.variable().type());
        }
      }
      if (!isOverruled) {
        path(node, handler.body());
      }
    }
    if (!isOverruled) {
      path(node, node.body());
    }
  }

  private void path(Expression node, @Nullable Expression last) {
    if (node.type() == PseudoType.NOTHING) {
      Fault.unless(last != null && jumps(last), node, "has the type nothing, but can complete");
    } else if (node.type() != Primitive.VOID) {
      if (last == null) {
        throw new Fault(node, "has a path without a value");
      }
      if (node.type() != PseudoType.NULL) {
        types.knownType(node, node.type());
      }
      types.operand(node, last, node.type());
    }
  }

  private static boolean jumps(Expression node) {
    return node.type() == PseudoType.NOTHING;
  }
}
