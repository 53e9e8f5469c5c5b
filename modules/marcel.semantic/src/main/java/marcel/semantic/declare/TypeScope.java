package marcel.semantic.declare;

import java.util.List;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;

/**
 * The place where a type is written.
 *
 * @param user the class whose code it is
 * @param variables the type parameters of the function around it
 * @param isStatic whether the class's own type parameters are out of reach
 */
public record TypeScope(ClassSymbol user, List<KnownType.Variable> variables, boolean isStatic) {
  /** {@return the scope of a class's header} */
  public static TypeScope of(ClassSymbol user) {
    return new TypeScope(user, List.of(), false);
  }
}
