package marcel.semantic.inheritance;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;

/**
 * In one class, calls of {@code inherited} reach {@code method}. Parameters alone decide that.
 * Whether the two agree in all else is {@linkplain OverrideAgreement judged} once results are
 * inferred.
 *
 * @param span the function's name, or the class's if it only inherits the function
 */
public record Overriding(MethodInfo method, MethodInfo inherited, Kind kind, Span span) {
  enum Kind {
    /** The class's own function, which must agree. */
    DECLARED,
    /** One that is left alone if it does not agree, as a mere overload. */
    IF_AGREEING,
    /** A function from another supertype. */
    INHERITED,
    /** A superclass's function that fits only with its type arguments put in. */
    SUBSTITUTED,
    /**
     * An interface's default, where the inherited method is internal to another package. The class
     * does not inherit that one, yet the JVM would pick it and then refuse to call it.
     */
    FORWARDED_DEFAULT
  }

  boolean narrowsParameters() {
    return !method.parameterTypes().equals(inherited.parameterTypes());
  }

  /**
   * {@return the method of {@code owner} that takes the inherited one's calls and passes them on}
   */
  MethodInfo bridge(ClassSymbol owner, Type inheritedResult) {
    List<MethodInfo.Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < method.parameters().size(); i++) {
      parameters.add(
          new MethodInfo.Parameter(
              method.parameters().get(i).name(), inherited.parameterTypes().get(i), List.of()));
    }
    Flags flags = method.flags().visibility().with(Flag.BRIDGE).with(Flag.SYNTHETIC);
    return MethodInfo.of(owner, method.name(), flags, inheritedResult, parameters);
  }
}
