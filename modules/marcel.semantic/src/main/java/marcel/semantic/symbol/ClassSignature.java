package marcel.semantic.symbol;

import java.util.List;

/**
 * What erasure takes from a class's header.
 *
 * @param typeParameters its type parameters
 * @param supertypes those of its direct supertypes that have type arguments
 */
public record ClassSignature(
    List<KnownType.Variable> typeParameters, List<KnownType.OfClass> supertypes) {
  /** Copies the lists. */
  public ClassSignature {
    typeParameters = List.copyOf(typeParameters);
    supertypes = List.copyOf(supertypes);
  }
}
