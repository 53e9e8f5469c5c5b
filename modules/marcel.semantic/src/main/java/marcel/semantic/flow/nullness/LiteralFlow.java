package marcel.semantic.flow.nullness;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.WriteElement;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.build.Maps;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.flow.typing.Solver;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/**
 * Arrays, collections and maps that are made of their elements. Most are blocks that fill a
 * temporary, and are read here as the one call that they stand for.
 */
final class LiteralFlow {
  private final BodyFlow flow;

  /** The blocks being read, by the creation that each one fills. */
  private final IdentityHashMap<Expression, Block> builders = new IdentityHashMap<>();

  /** What each temporary that is being filled has been given so far. */
  private final Map<LocalSymbol, Filling> filling = new HashMap<>();

  private record Filling(Arguments arguments, KnownType type) {}

  LiteralFlow(BodyFlow flow) {
    this.flow = flow;
  }

  /** {@return whether nothing else can hold the array that the node gives} */
  static boolean isNewArray(Expression node) {
    return node instanceof ArrayOf || node instanceof NewArray;
  }

  Value array(NewArray node) {
    flow.operands(node);
    KnownType type = typeOf(node);
    return Value.of(
        flow.typing.isStrict() && !isEmpty(node) ? holdingNull(type, node.sizes().size()) : type);
  }

  static boolean isEmpty(NewArray node) {
    return node.sizes().getLast() instanceof Constant size && Objects.equals(size.value(), 0);
  }

  KnownType typeOf(NewArray node) {
    return flow.typing.written(
        Objects.requireNonNullElse(flow.forms.stated(node), KnownType.of(node.type())));
  }

  private static KnownType holdingNull(KnownType type, int dimensions) {
    return dimensions == 0
        ? Nulls.nullable(type)
        : Known.map(type, element -> holdingNull(element, dimensions - 1));
  }

  Value array(ArrayOf node, @Nullable KnownType target) {
    return ofElements(
        node.type(),
        target,
        (arguments, element) -> node.elements().forEach(each -> arguments.add(each, element)));
  }

  private Value ofElements(
      ArrayType type, @Nullable KnownType target, BiConsumer<Arguments, KnownType> addAll) {
    KnownType.Variable variable = KnownType.variable("E", List::of);
    Solver solver = new Solver(flow.typing, Map.of(), List.of(variable));
    Arguments arguments = new Arguments(flow, solver, false);
    KnownType element =
        type.element() instanceof Primitive
            ? KnownType.of(type.element())
            : solver.pattern(variable);
    KnownType wanted = target == null ? null : flow.typing.generics().element(Known.wanted(target));
    if (wanted != null) {
      solver.fromTarget(Known.of(CoreTypes.LIST, element), Known.of(CoreTypes.LIST, wanted));
    }
    addAll.accept(arguments, element);
    return Value.of(arrayOf(arguments.finish(element), type.element()));
  }

  /** {@return an array of the component's class, whose elements may be known as more than that} */
  KnownType arrayOf(KnownType held, Type component) {
    KnownType element = flow.typing.refined(held, component);
    return KnownType.arrayOf(
        element.erasure().equals(component) || Known.isOpen(element)
            ? element
            : KnownType.unknown(element, null));
  }

  /** {@return the list or set that is made of an array's elements} */
  Value copy(Call call, Expression array, @Nullable KnownType target) {
    ClassSymbol made = ((ClassType) call.type()).symbol();
    KnownType.OfClass own = flow.typing.generics().ownType(made);
    Solver solver = new Solver(flow.typing, Map.of(), flow.typing.generics().typeParameters(made));
    if (target != null) {
      solver.fromTarget(solver.pattern(own), target);
    }
    Arguments arguments = new Arguments(flow, solver, false);
    KnownType element = solver.pattern(own.arguments().getFirst());
    if (array instanceof ArrayOf literal) {
      literal.elements().forEach(each -> arguments.add(each, element));
    } else {
      KnownType held = flow.typing.element(flow.value(array, null).type());
      Value all = Value.of(Known.of(CoreTypes.LIST, held == null ? Nulls.RAW : Known.boxed(held)));
      arguments.add(array, all, Known.of(CoreTypes.LIST, KnownType.unknown(element, null)));
    }
    return Value.of(arguments.finish(solver.pattern(own)));
  }

  Value block(Block block, @Nullable KnownType target) {
    Expression recorded = recordedByAssert(block);
    if (recorded != null) {
      return flow.value(recorded, target);
    }
    if (block.result() instanceof Lambda lambda
        && block.statements().stream().anyMatch(Call.class::isInstance)
        && block.span().equals(lambda.span())) {
      flow.lambdas.prepare(block);
      return flow.value(lambda, target);
    }
    if (block.statements().size() > 1
        && block.statements().getFirst() instanceof Declare first
        && first.local().isTemporary()) {
      Expression start = first.value() instanceof Convert step ? step.value() : first.value();
      if (start instanceof Block held && held.result() != null) {
        start = held.result();
      }
      if (start instanceof New && CallFlow.isRead(block.result(), first.local())) {
        builders.put(start, block);
        return flow.value(first.value(), target);
      }
      if (start instanceof NewArray buffer
          && block.result() != null
          && block.result().span().equals(buffer.span())) {
        return ofElements(
            buffer.type(),
            target,
            (arguments, element) -> fill(block, new Filling(arguments, element)));
      }
    }
    return flow.control.block(block, target);
  }

  /** {@return the part of a condition that {@code assert} keeps for its message, or null} */
  static @Nullable Expression recordedByAssert(Block block) {
    return block.statements().size() == 2
            && block.statements().getFirst() instanceof WriteLocal kept
            && kept.local().isTemporary()
            && CallFlow.isRead(block.result(), kept.local())
        ? kept.value()
        : null;
  }

  /** Adds to the arguments of a creation whatever a block then puts in it. */
  void fill(New creation, Arguments arguments) {
    Block block = builders.remove(creation);
    if (block == null) {
      return;
    }
    KnownType.OfClass type =
        (KnownType.OfClass)
            arguments
                .solver()
                .pattern(flow.typing.generics().ownType(creation.constructor().owner()));
    List<Expression> entries = Maps.keysAndValues(block);
    for (int i = 0; entries != null && i < entries.size(); i++) {
      arguments.add(entries.get(i), type.arguments().get(i % 2));
    }
    if (entries == null) {
      fill(block, new Filling(arguments, type));
    }
  }

  private void fill(Block block, Filling container) {
    LocalSymbol temporary = ((Declare) block.statements().getFirst()).local();
    filling.put(temporary, container);
    flow.file.variables.put(temporary, KnownType.of(temporary.type()));
    block.statements().stream().skip(1).forEach(statement -> flow.value(statement, null));
    filling.remove(temporary);
  }

  /** {@return whether the node puts a value in what is being filled, and has now been followed} */
  boolean fills(Expression node) {
    if (filling.isEmpty()) {
      return false;
    }
    Expression place =
        node instanceof WriteElement write
            ? write.array()
            : node instanceof WriteField write
                ? write.receiver()
                : node instanceof Call call ? call.receiver() : null;
    Filling container = place instanceof ReadLocal read ? filling.get(read.local()) : null;
    if (container == null) {
      // An array is replaced by a longer one as it fills.
      return node instanceof WriteLocal grown && filling.containsKey(grown.local());
    }
    if (node instanceof WriteElement write) {
      container.arguments().add(write.value(), container.type());
      return true;
    }
    return node instanceof WriteField write
        ? fills(write, container)
        : fills((Call) node, container);
  }

  private boolean fills(WriteField write, Filling object) {
    FieldInfo field = flow.program.table.find(write.field());
    if (field != null) {
      object
          .arguments()
          .add(write.value(), within(object, field.owner(), flow.program.members.of(field)));
    }
    return field != null;
  }

  private boolean fills(Call call, Filling object) {
    MethodInfo setter = flow.program.table.find(call.method());
    if (setter == null || call.arguments().size() != 1) {
      return false;
    }
    MethodSignature signature = flow.program.members.of(setter);
    if (!signature.typeParameters().isEmpty()) {
      return false;
    }
    object
        .arguments()
        .add(
            call.arguments().getFirst(),
            within(object, setter.owner(), signature.parameters().getFirst()));
    return true;
  }

  private KnownType within(Filling object, ClassSymbol owner, KnownType declared) {
    return flow.typing.onReceiver(declared, object.type(), owner);
  }
}
