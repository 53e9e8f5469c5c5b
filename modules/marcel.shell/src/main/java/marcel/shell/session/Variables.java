package marcel.shell.session;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import marcel.compiler.host.ValueTypes;
import marcel.compiler.platform.GrowingProgram;
import marcel.lang.Binding;
import marcel.lang.Script;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The global variables: their values, in the binding that all inputs share, and their types. */
final class Variables extends Binding {
  /**
   * What is known of a variable.
   *
   * @param valueClass the class of the objects that it can hold
   * @param isUsedByFunction whether a function uses it, so that it keeps its type without a value
   */
  private record Variable(
      Type type, KnownType known, Class<?> valueClass, boolean isUsedByFunction) {
    boolean canHold(@Nullable Object value) {
      return value == null ? !(type instanceof Primitive) : valueClass.isInstance(value);
    }
  }

  private final GrowingProgram program;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, Script> scripts = new ConcurrentHashMap<>();

  Variables(GrowingProgram program) {
    this.program = program;
  }

  /** {@return the variable, which no text can name, that holds the instance of a script} */
  static String instanceVariableOf(String scriptClass) {
    return "$<" + scriptClass + ">";
  }

  void keep(Script script) {
    scripts.put(instanceVariableOf(script.getClass().getName()), script);
  }

  @Override
  public @Nullable Object getVariable(String name) {
    Script script = scripts.get(name);
    return script != null ? script : super.getVariable(name);
  }

  /** Goes by the variable's type, where a plain binding can only go by its last value. */
  @Override
  public void setVariable(String name, @Nullable Object value) {
    synchronized (getVariables()) {
      Variable variable = variables.get(name);
      if (variable != null && !variable.canHold(value)) {
        String given = value == null ? "null" : "a " + value.getClass().getTypeName();
        throw new IllegalArgumentException(
            "Variable '" + name + "' is of type " + variable.type() + " and cannot take " + given);
      }
      getVariables().put(name, value);
    }
  }

  /** {@return a copy of the values} */
  Map<String, @Nullable Object> values() {
    synchronized (getVariables()) {
      return new HashMap<>(getVariables());
    }
  }

  /** {@return the types, once they agree with what running code has done to the binding} */
  Map<String, Type> types() {
    synchronized (getVariables()) {
      variables
          .entrySet()
          .removeIf(entry -> !entry.getValue().isUsedByFunction() && !hasVariable(entry.getKey()));
      getVariables().forEach(this::typeByValueIfNeeded);
      Map<String, Type> types = new LinkedHashMap<>();
      variables.forEach((name, variable) -> types.put(name, variable.type()));
      return types;
    }
  }

  /** {@return all that is known of the variables that have {@link #types}} */
  Map<String, KnownType> knownTypes() {
    synchronized (getVariables()) {
      Map<String, KnownType> known = new LinkedHashMap<>();
      for (String name : types().keySet()) {
        known.put(name, Objects.requireNonNull(variables.get(name)).known());
      }
      return known;
    }
  }

  private void typeByValueIfNeeded(String name, @Nullable Object value) {
    Variable variable = variables.get(name);
    if (variable == null || !variable.canHold(value)) {
      Class<?> type = ValueTypes.of(value);
      Type symbolic = ValueTypes.symbolic(type);
      variables.put(name, new Variable(symbolic, KnownType.of(symbolic), type, false));
    }
  }

  /** {@return the class of the variable's values, or of their elements, if it is an input's} */
  @Nullable Class<?> ownClassOf(String name) {
    Variable variable = variables.get(name);
    return variable == null ? null : ownClassIn(variable.valueClass());
  }

  /** {@return the class of a type, if it is an input's} */
  @Nullable Class<?> ownClassOf(KnownType.OfClass type) {
    return ownClassIn(valueClassOf(type.erasure()));
  }

  private @Nullable Class<?> ownClassIn(Class<?> valueClass) {
    Class<?> type = valueClass;
    while (type.isArray()) {
      type = type.getComponentType();
    }
    return program.holds(type) ? type : null;
  }

  void declare(String name, Type type, KnownType known, boolean isUsedByFunction) {
    synchronized (getVariables()) {
      variables.put(name, new Variable(type, known, valueClassOf(type), isUsedByFunction));
    }
  }

  /** Changes what is known of a variable, but not its static type. */
  void know(String name, KnownType known) {
    synchronized (getVariables()) {
      variables.computeIfPresent(
          name,
          (_, old) -> new Variable(old.type(), known, old.valueClass(), old.isUsedByFunction()));
    }
  }

  void remove(String name) {
    synchronized (getVariables()) {
      variables.remove(name);
      removeVariable(name);
    }
  }

  private Class<?> valueClassOf(Type type) {
    if (type instanceof ArrayType array) {
      Class<?> element = valueClassOf(array.element());
      return (array.element() instanceof Primitive ? ValueTypes.unboxed(element) : element)
          .arrayType();
    }
    Type boxed = type instanceof Primitive primitive ? primitive.box() : type;
    try {
      return boxed instanceof ClassType named
          ? Class.forName(named.symbol().binaryName(), false, program.loader())
          : Object.class;
    } catch (ClassNotFoundException | LinkageError _) {
      // A class that cannot be loaded has no instances, so the variable holds null.
      return Object.class;
    }
  }
}
