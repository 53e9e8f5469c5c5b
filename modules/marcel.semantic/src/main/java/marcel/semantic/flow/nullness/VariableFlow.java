package marcel.semantic.flow.nullness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.WriteElement;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.build.Code;
import marcel.semantic.build.ScriptBinding;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/** Reads and writes of locals, fields, array elements and script variables. */
final class VariableFlow {
  private final BodyFlow flow;

  /** The lambdas in temporaries, which wait for the call that says what they take. */
  private final Map<LocalSymbol, Expression> waiting = new HashMap<>();

  VariableFlow(BodyFlow flow) {
    this.flow = flow;
  }

  Value self(This self) {
    ClassSymbol symbol = self.type().symbol();
    return at(Path.of(symbol), flow.typing.generics().ownType(symbol));
  }

  /** {@code target} is what a temporary's value will be wanted as. */
  Value declare(Declare node, @Nullable KnownType target) {
    LocalSymbol local = node.local();
    Path path = Path.of(local);
    if (local.isTemporary()) {
      if (Code.lambdaIn(node.value()) != null) {
        waiting.put(local, node.value());
      } else {
        store(local, flow.value(node.value(), target));
        if (flow.file.writes.isNeverWritten(local)) {
          flow.held.passOn(local, node.value());
        }
      }
    } else if (!flow.forms.isTyped(local)) {
      Value value =
          flow.file.writes.isNeverWritten(local)
              ? flow.held.keptIn(local, node.value())
              : flow.value(node.value(), null);
      flow.file.variables.put(local, flow.typing.kept(value.type(), local.type()));
      store(local, value);
    } else {
      KnownType type = flow.typing.written(local.knownType());
      flow.file.variables.put(local, type);
      if (hasNoInitializer(node)) {
        flow.facts = flow.facts.withBlank(path, flow.typing.subtyping().refusesNull(type));
      } else {
        store(
            local,
            flow.give(node.value(), flow.forms.isTested(local) ? Nulls.nullable(type) : type));
      }
    }
    return Value.of(node.type());
  }

  /** A null that the source wrote has the type of null, and this one has the variable's. */
  private static boolean hasNoInitializer(Declare node) {
    return node.value() instanceof Constant zero
        && zero.value() == null
        && zero.type() != PseudoType.NULL;
  }

  /** {@return the lambda that a temporary holds, or else the node itself} */
  Expression lambdaIn(Expression node) {
    return node instanceof ReadLocal read ? waiting.getOrDefault(read.local(), node) : node;
  }

  Value read(ReadLocal node, @Nullable KnownType target) {
    LocalSymbol local = node.local();
    Expression lambda = waiting.get(local);
    if (lambda != null) {
      return flow.value(lambda, target);
    }
    if (!local.type().isReference()) {
      return Value.of(local.type());
    }
    Path path = Path.of(local);
    if (flow.facts.blank().contains(path)) {
      flow.findings.readTooEarly(local.name(), node.span());
    }
    flow.held.noteRead(node, local, null);
    KnownType declared = typeOf(local);
    return flow.file.writes.isWrittenInClosure(local) ? Value.of(declared) : at(path, declared);
  }

  private KnownType typeOf(LocalSymbol local) {
    return flow.file.variables.getOrDefault(local, local.knownType());
  }

  private Value at(Path path, KnownType declared) {
    Value known = flow.facts.values().get(path);
    if (known == null) {
      return Value.of(declared).at(path);
    }
    // Where two narrowings met, their common type may have lost what was declared.
    boolean isWithin =
        (path.root() instanceof LocalSymbol local
                && local.isTemporary()
                && path.steps().size() == 1)
            || flow.typing.subtyping().fits(known.type(), declared);
    return known.as(isWithin ? known.type() : Nulls.following(known.type(), declared)).at(path);
  }

  Value write(WriteLocal node, @Nullable KnownType target) {
    LocalSymbol local = node.local();
    Value value =
        local.isTemporary()
            ? flow.value(node.value(), target)
            : flow.give(node.value(), typeOf(local));
    Value stored = value.without(path -> path.root().equals(local));
    if (local.type().isReference()) {
      flow.facts =
          flow.facts.afterAssigning(List.of(Path.of(local))).withBlank(Path.of(local), false);
    }
    store(local, stored);
    return flow.file.writes.isWrittenInClosure(local) ? stored : stored.at(Path.of(local));
  }

  /** Notes what a local holds, if that says more than its type. */
  private void store(LocalSymbol local, Value value) {
    if (!local.type().isReference()) {
      return;
    }
    Path path = Path.of(local);
    KnownType declared = typeOf(local);
    boolean hasTies = !value.paths().isEmpty() || !value.implied().isEmpty();
    // The subject of a switch only stands for what gave it its value.
    boolean standsIn = local.name().equals("it") || flow.forms.isTested(local);
    if (local.isTemporary()) {
      flow.facts = flow.facts.with(path, value);
    } else if (Nulls.mayBeNull(declared) ? hasTies || !value.mayBeNull() : hasTies && standsIn) {
      flow.facts = flow.facts.with(path, value.as(assigned(value, declared)));
    }
  }

  /** {@return a variable's type once it holds the value} One that is not null removes the mark. */
  private static KnownType assigned(Value value, KnownType declared) {
    return value.mayBeNull() ? declared : Nulls.present(declared);
  }

  Value read(ReadField node) {
    Value receiver = node.receiver() == null ? null : flow.dereference(node.receiver(), null);
    FieldInfo field = flow.program.table.find(node.field());
    if (field == null || !node.type().isReference()) {
      return Value.of(node.type());
    }
    KnownType type = typeOf(field, receiver);
    flow.held.noteRead(node, field.symbol(), receiver);
    type = flow.typing.refined(type, node.type());
    Value value = Value.of(type);
    for (Path path : pathsTo(field, receiver)) {
      if (flow.facts.blank().contains(path)) {
        flow.findings.readTooEarly(field.name(), node.span());
      }
      if (isNarrowed(field)) {
        value =
            flow.facts.values().containsKey(path)
                ? value.as(at(path, type).type()).at(path)
                : value.at(path);
      }
    }
    return value;
  }

  /** Any call, or another thread, could change a field that is not final. */
  private boolean isNarrowed(FieldInfo field) {
    return !flow.typing.isStrict() || field.flags().has(Flag.FINAL);
  }

  private static List<Path> pathsTo(FieldInfo field, @Nullable Value receiver) {
    return receiver == null
        ? List.of(Path.of(field.symbol()))
        : receiver.paths().stream().map(path -> path.then(field.symbol())).toList();
  }

  private KnownType typeOf(FieldInfo field, @Nullable Value receiver) {
    KnownType declared = flow.program.members.of(field);
    return receiver == null
        ? declared
        : flow.typing.onReceiver(declared, Nulls.closed(receiver.type()), field.owner());
  }

  Value write(WriteField node) {
    Value receiver = node.receiver() == null ? null : flow.dereference(node.receiver(), null);
    FieldInfo field = flow.program.table.find(node.field());
    if (field == null) {
      return flow.value(node.value(), null);
    }
    KnownType type = typeOf(field, receiver);
    Value value = flow.give(node.value(), type);
    Set<Path> meanwhile = Writes.in(node.value());
    List<Path> paths =
        pathsTo(
            field,
            receiver == null
                ? null
                : receiver.without(path -> meanwhile.stream().anyMatch(path::startsWith)));
    flow.facts = flow.facts.afterAssigning(paths);
    for (Path path : paths) {
      flow.facts = flow.facts.withBlank(path, false);
      if (isNarrowed(field) && Nulls.mayBeNull(type) && !value.mayBeNull()) {
        flow.facts = flow.facts.with(path, Value.of(Nulls.present(type)));
      }
    }
    return Value.of(value.type());
  }

  Value read(ReadElement node) {
    KnownType element = elementOf(node.array(), node.type());
    flow.value(node.index(), null);
    return Value.of(flow.typing.refined(element, node.type()));
  }

  Value write(WriteElement node) {
    KnownType element = elementOf(node.array(), node.type());
    flow.value(node.index(), null);
    return Value.of(flow.give(node.value(), element).type());
  }

  private KnownType elementOf(Expression array, Type erased) {
    KnownType element = flow.typing.element(flow.dereference(array, null).type());
    return element == null ? KnownType.of(erased) : element;
  }

  /** A script variable is like a field that is not final, of its first value's type. */
  Value global(Call access, SourceForms.Global form) {
    FieldSymbol variable = symbolOf(access);
    Path path = Path.of(variable);
    KnownType type = flow.file.variables.get(variable);
    boolean isRead = access.arguments().size() == 1;
    if (type == null && form.isFirst()) {
      KnownType first = flow.value(access.arguments().getLast(), null).type();
      type = flow.typing.kept(first, CoreTypes.OBJECT);
    }
    type = type == null ? flow.typing.written(form.type()) : type;
    flow.file.variables.put(variable, type);
    if (isRead) {
      return flow.typing.isStrict() ? Value.of(type) : at(path, type);
    }
    Value value = flow.give(access.arguments().getLast(), type);
    flow.facts =
        flow.facts.afterAssigning(List.of(path)).with(path, Value.of(assigned(value, type)));
    return Value.of(access.type());
  }

  /** {@return the declared type of the script variable that a call writes, if it has one yet} */
  @Nullable KnownType typeOfGlobal(Call access) {
    return flow.file.variables.get(symbolOf(access));
  }

  private static FieldSymbol symbolOf(Call access) {
    return Writes.global(Objects.requireNonNull(ScriptBinding.variableOf(access)));
  }
}
