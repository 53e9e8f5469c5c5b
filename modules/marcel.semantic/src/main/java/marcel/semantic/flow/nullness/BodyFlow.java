package marcel.semantic.flow.nullness;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.And;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Concatenate;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.Negate;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.ast.Expression.PatternConstant;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.ast.Expression.Synchronized;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.ast.Expression.Truth;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Expression.WriteElement;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.ast.Trees;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.flow.typing.Solver;
import marcel.semantic.flow.typing.Subtyping;
import marcel.semantic.flow.typing.Typing;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/**
 * Follows every path through one function or lambda. It gives each node to the class for its kind,
 * and keeps the facts that hold at the point which it has reached.
 */
final class BodyFlow {
  final FileFlow file;
  final ProgramFlow program;
  final Typing typing;
  final FormIndex forms;
  final Findings findings;
  final ClassSymbol owner;

  final ControlFlow control = new ControlFlow(this);
  final ConditionFlow conditions = new ConditionFlow(this);
  final VariableFlow variables = new VariableFlow(this);
  final CastFlow casts = new CastFlow(this);
  final CallFlow calls = new CallFlow(this);
  final CreationFlow creations = new CreationFlow(this);
  final RuntimeCalls runtime = new RuntimeCalls(this);
  final LambdaFlow lambdas = new LambdaFlow(this);
  final HeldLambdaFlow held = new HeldLambdaFlow(this);
  final LiteralFlow literals = new LiteralFlow(this);

  Facts facts;

  BodyFlow(FileFlow file, ClassSymbol owner, Facts start) {
    this.file = file;
    this.program = file.program;
    this.typing = program.typing;
    this.forms = file.forms;
    this.findings = file.findings;
    this.owner = owner;
    this.facts = start;
  }

  /**
   * {@return the facts wherever the body ends} Each returned node goes to {@code results},
   * unchecked.
   */
  Facts run(Expression body, Consumer<Expression> results) {
    return control.run(body, results);
  }

  /** {@return a node's value} The target guides inference, and the value need not agree with it. */
  Value value(Expression node, @Nullable KnownType target) {
    if (!facts.isReachable()) {
      return Value.NEVER;
    }
    if (literals.fills(node)) {
      return Value.of(node.type());
    }
    KnownType stated = node instanceof NewArray ? null : forms.stated(node);
    if (stated == null) {
      return dispatch(node, target);
    }
    KnownType type = typing.written(stated);
    dispatch(node, Nulls.nullable(type));
    return Value.of(type);
  }

  /** {@return a value that is used as an object, and so must not be null} */
  Value dereference(Expression node, @Nullable KnownType target) {
    Value value = value(node, target);
    if (value.mayBeNull()) {
      findings.dereferenced(node);
    }
    return value.as(Nulls.present(value.type()));
  }

  /** {@return a value that is stored or returned as the wanted type} */
  Value give(Expression node, KnownType wanted) {
    Value value = value(node, wanted);
    if (held.isHeld(node)) {
      Arguments only = new Arguments(this, new Solver(typing, Map.of(), List.of()), true);
      only.add(node, value, wanted);
      only.finish(wanted);
    } else {
      require(value, node, wanted);
    }
    return value;
  }

  void require(Value value, Expression node, KnownType wanted) {
    Subtyping.Objection objection =
        LiteralFlow.isNewArray(node)
            ? typing.subtyping().objection(value.type(), wanted)
            : typing.subtyping().objectionToKeeping(value.type(), wanted);
    findings.given(objection, value, node, wanted);
  }

  private Value dispatch(Expression node, @Nullable KnownType target) {
    return switch (node) {
      case Constant constant ->
          Value.of(constant.value() == null ? PseudoType.NULL : constant.type());
      case ClassConstant literal ->
          Value.of(
              typing.written(
                  Known.of(CoreTypes.CLASS, Known.boxed(KnownType.of(literal.value())))));
      case This self -> variables.self(self);
      case Declare declare -> variables.declare(declare, null);
      case ReadLocal read -> variables.read(read, target);
      case WriteLocal write -> variables.write(write, target);
      case ReadField read -> variables.read(read);
      case WriteField write -> variables.write(write);
      case ReadElement read -> variables.read(read);
      case WriteElement write -> variables.write(write);
      case ArrayLength length -> {
        dereference(length.array(), null);
        yield Value.of(node.type());
      }
      case NewArray array -> literals.array(array);
      case ArrayOf array -> literals.array(array, target);
      case Call call -> runtime.call(call, target);
      case New creation -> creations.create(creation, target);
      case Delegate call -> creations.delegate(call);
      case Lambda lambda -> lambdas.value(lambda, target);
      case Convert step -> casts.convert(step, target);
      case Not _, And _, Or _ -> conditions.value(node);
      case Invalid _ -> {
        // It may have been meant to assign anything.
        facts = new Facts(facts.values(), Set.of(), true);
        yield Value.of(node.type());
      }
      case PatternConstant _, Arithmetic _, Negate _, Concatenate _ -> operands(node);
      case Compare _, InstanceOf _, Truth _ -> operands(node);
      case Block block -> literals.block(block, target);
      case If choice -> control.choose(choice, target);
      case Switch table -> control.choose(table, target);
      case Try attempt -> control.attempt(attempt, target);
      case Synchronized block -> {
        dereference(block.lock(), null);
        yield value(block.body(), target);
      }
      case Loop loop -> control.loop(loop);
      case Labeled labeled -> control.labeled(labeled);
      case Break jump -> control.leave(jump);
      case Return exit -> control.leave(exit);
      case Throw thrown -> {
        dereference(thrown.exception(), null);
        facts = Facts.UNREACHABLE;
        yield Value.NEVER;
      }
    };
  }

  Value operands(Expression node) {
    Trees.forEachChild(node, operand -> value(operand, null));
    return Value.of(node.type());
  }

  Facts join(Facts one, Facts other) {
    return one.join(other, typing);
  }
}
