package marcel.codegen.emit;

import java.lang.classfile.CodeBuilder;
import java.util.List;
import java.util.Objects;
import marcel.codegen.emit.Code.Target;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Writes the body of one method, by handing each node to the class that knows its kind. */
final class BodyEmitter {
  private final ClassDefinition owner;
  private final MethodDefinition method;
  private final Code code;
  private final Locals locals;
  private final ReadsAndWrites readsAndWrites;
  private final Operations operations;
  private final Calls calls;
  private final Conditions conditions;
  private final Exits exits;
  private final Tries tries;
  private final Branches branches;

  BodyEmitter(
      ClassDefinition owner,
      MethodDefinition method,
      Descriptors descriptors,
      CodeBuilder builder) {
    this.owner = owner;
    this.method = method;
    code = new Code(builder, owner.source());
    locals = new Locals(code, descriptors);
    readsAndWrites = new ReadsAndWrites(this, code, locals, descriptors);
    operations = new Operations(this, code, descriptors);
    calls = new Calls(this, code, descriptors);
    conditions = new Conditions(this, code, locals, descriptors);
    exits = new Exits(this, code, locals, method.info().result());
    tries = new Tries(this, code, locals, descriptors, exits);
    branches = new Branches(this, code, locals, conditions, exits);
  }

  void emitBody() {
    Locals.Scope scope = locals.open();
    if (!method.info().isStatic()) {
      locals.receive(LocalSymbol.named("this", owner.symbol().type(), method.span()));
    }
    for (LocalSymbol parameter : method.parameters()) {
      locals.receive(parameter);
    }
    code.markLine(method.span());
    run(Objects.requireNonNull(method.body()));
    if (code.isReachable()) {
      if (method.info().result() != Primitive.VOID) {
        throw new IllegalArgumentException(method.info().symbol() + " can end without a result");
      }
      code.last().return_();
    }
    code.flush();
    locals.close(scope);
  }

  /** Leaves the node's value on the stack, and returns whether control gets that far. */
  boolean push(Expression node) {
    emit(node, true, null);
    return code.isReachable();
  }

  boolean push(Expression first, Expression second) {
    return push(first) && push(second);
  }

  /** Pushes the receiver, if there is one, and then the operands. */
  boolean push(@Nullable Expression receiver, List<Expression> operands) {
    if (receiver != null) {
      emit(receiver, true, null);
    }
    for (Expression operand : operands) {
      emit(operand, true, null);
    }
    return code.isReachable();
  }

  /** Runs the node for its effects. */
  void run(Expression node) {
    emit(node, false, null);
  }

  /**
   * Writes a node, unless it cannot be reached.
   *
   * @param wanted whether its value is to stay on the stack
   * @param after if known, a place that is as good as the end of the node; going straight there
   *     spares a jump to a jump
   */
  void emit(Expression node, boolean wanted, @Nullable Target after) {
    if (!code.isReachable()) {
      return;
    }
    boolean keep = wanted && node.type() != Primitive.VOID;
    switch (node) {
      case Expression.ReadLocal read -> readsAndWrites.readLocal(read, keep);
      case Expression.Constant constant -> operations.constant(constant, keep);
      case Expression.Call call -> dropUnlessKept(calls.call(call), node, keep);
      case Expression.This _ -> readsAndWrites.readThis(keep);
      case Expression.Block block -> branches.block(block, keep, after);
      case Expression.Convert convert -> dropUnlessKept(operations.convert(convert), node, keep);
      case Expression.Declare declare -> readsAndWrites.declare(declare);
      case Expression.WriteLocal write -> readsAndWrites.writeLocal(write, keep);
      case Expression.Arithmetic sum -> dropUnlessKept(operations.arithmetic(sum), node, keep);
      case Expression.If choice -> branches.choose(choice, keep, after);
      case Expression.Return exit -> exits.returnFrom(exit);
      case Expression.ReadField read -> dropUnlessKept(readsAndWrites.readField(read), node, keep);
      case Expression.WriteField write -> readsAndWrites.writeField(write, keep);
      case Expression.New creation -> dropUnlessKept(calls.create(creation), node, keep);
      case Expression.Delegate delegate -> calls.delegate(delegate);
      case Expression.ReadElement read ->
          dropUnlessKept(readsAndWrites.readElement(read), node, keep);
      case Expression.WriteElement write -> readsAndWrites.writeElement(write, keep);
      case Expression.ArrayLength length ->
          dropUnlessKept(readsAndWrites.length(length), node, keep);
      case Expression.NewArray array -> dropUnlessKept(readsAndWrites.newArray(array), node, keep);
      case Expression.ArrayOf array -> dropUnlessKept(readsAndWrites.arrayOf(array), node, keep);
      case Expression.Negate negation -> dropUnlessKept(operations.negate(negation), node, keep);
      case Expression.ClassConstant type -> dropUnlessKept(operations.classOf(type), node, keep);
      case Expression.Labeled labeled -> exits.labeled(labeled, after);
      case Expression.Loop loop -> branches.loop(loop);
      case Expression.Break exit -> exits.breakOut(exit);
      case Expression.Throw exit -> exits.raise(exit);
      case Expression.Try attempt -> tries.attempt(attempt, keep, after);
      case Expression.Synchronized block -> tries.locked(block, keep);
      case Expression.Switch choice -> branches.select(choice, keep, after);
      case Expression.InstanceOf test ->
          dropUnlessKept(conditions.pushInstanceOf(test), node, keep);
      case Expression.Compare _, Expression.Not _, Expression.And _, Expression.Or _ ->
          conditions.evaluate(node, keep, after);
      case Expression.Lambda _,
          Expression.PatternConstant _,
          Expression.Concatenate _,
          Expression.Truth _ ->
          throw new IllegalStateException("not lowered: " + node.getClass().getSimpleName());
      case Expression.Invalid _ ->
          throw new IllegalArgumentException(method.info().symbol() + " has errors");
    }
  }

  /** Drops the value that a node has left, unless it is to be kept. */
  private void dropUnlessKept(boolean completes, Expression node, boolean keep) {
    if (completes && !keep) {
      drop(node.type());
    }
  }

  private void drop(Type type) {
    switch (Descriptors.kind(type).slotSize()) {
      case 1 -> code.next().pop();
      case 2 -> code.next().pop2();
      default -> {}
    }
  }
}
