package marcel.semantic.symbol;

import java.util.ArrayList;
import java.util.List;

/**
 * The known types of a method or constructor, in its compiled form.
 *
 * @param typeParameters its own type parameters, with those of its extension class
 * @param parameters one for each of its symbol's parameter types
 * @param result its result, which may be more precise than the descriptor's class
 * @param thrown what its source says that it throws, if that has a type variable; else empty
 */
public record MethodSignature(
    List<KnownType.Variable> typeParameters,
    List<KnownType> parameters,
    KnownType result,
    List<KnownType> thrown) {
  /** Copies the lists. */
  public MethodSignature {
    typeParameters = List.copyOf(typeParameters);
    parameters = List.copyOf(parameters);
    thrown = List.copyOf(thrown);
  }

  /** Makes the signature of a method that throws no type variable. */
  public MethodSignature(
      List<KnownType.Variable> typeParameters, List<KnownType> parameters, KnownType result) {
    this(typeParameters, parameters, result, List.of());
  }

  /** {@return the signature that says no more than a method's erased types} */
  public static MethodSignature of(MethodInfo method) {
    List<KnownType> parameters = new ArrayList<>(method.parameters().size());
    for (Type parameter : method.parameterTypes()) {
      parameters.add(KnownType.of(parameter));
    }
    return new MethodSignature(List.of(), parameters, KnownType.of(method.result()));
  }
}
