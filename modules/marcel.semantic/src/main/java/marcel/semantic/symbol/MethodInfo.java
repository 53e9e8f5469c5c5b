package marcel.semantic.symbol;

import java.util.ArrayList;
import java.util.List;

/**
 * What is known of a method or constructor, in its compiled form: an extension method is static, an
 * async function returns a {@code Future}, and default values are annotations.
 *
 * @param symbol its key
 * @param flags its modifiers
 * @param result its result type; {@code void} for a constructor
 * @param parameters one for each of the symbol's parameter types
 * @param thrown the exceptions that it declares, which are recorded and never checked
 * @param annotations its annotations
 */
public record MethodInfo(
    MethodSymbol symbol,
    Flags flags,
    Type result,
    List<Parameter> parameters,
    List<ClassSymbol> thrown,
    List<Annotation> annotations) {

  /**
   * What is known of a parameter.
   *
   * @param name its name; empty if the class file does not keep it
   * @param type its type
   * @param annotations its annotations
   */
  public record Parameter(String name, Type type, List<Annotation> annotations) {
    /** Copies the annotations. */
    public Parameter {
      annotations = List.copyOf(annotations);
    }
  }

  /** Copies the lists. */
  public MethodInfo {
    parameters = List.copyOf(parameters);
    thrown = List.copyOf(thrown);
    annotations = List.copyOf(annotations);
  }

  /** {@return a method with no annotations that declares no exception} */
  public static MethodInfo of(
      ClassSymbol owner, String name, Flags flags, Type result, List<Parameter> parameters) {
    List<Type> types = new ArrayList<>(parameters.size());
    for (Parameter parameter : parameters) {
      types.add(parameter.type());
    }
    return new MethodInfo(
        new MethodSymbol(owner, name, types), flags, result, parameters, List.of(), List.of());
  }

  /** {@return its name} */
  public String name() {
    return symbol.name();
  }

  /** {@return the class that declares it} */
  public ClassSymbol owner() {
    return symbol.owner();
  }

  /** {@return the types of its parameters} */
  public List<Type> parameterTypes() {
    return symbol.parameterTypes();
  }

  /** {@return whether it belongs to the class rather than to an instance} */
  public boolean isStatic() {
    return flags.has(Flag.STATIC);
  }

  /** {@return whether it has no body} */
  public boolean isAbstract() {
    return flags.has(Flag.ABSTRACT);
  }
}
