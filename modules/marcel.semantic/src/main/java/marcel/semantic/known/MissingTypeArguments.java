package marcel.semantic.known;

import java.util.Collections;
import java.util.function.Predicate;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** Where nothing is known of an element, finds the declaration that a type argument would help. */
public final class MissingTypeArguments {
  private final KnownValues known;
  private final Narrowing narrowing;
  private final Generics generics;
  private final Predicate<ClassSymbol> isSource;

  public MissingTypeArguments(
      KnownValues known, Narrowing narrowing, Generics generics, Predicate<ClassSymbol> isSource) {
    this.isSource = isSource;
    this.narrowing = narrowing;
    this.known = known;
    this.generics = generics;
  }

  /** {@return what to do about a value that is known only as an Object; null for any other} */
  public @Nullable String advice(Expression value) {
    // A variable that is known as more than its static type is read through a cast.
    Expression uncast = value instanceof Convert step ? step.value() : value;
    LocalSymbol local = uncast instanceof ReadLocal read ? read.local() : null;
    if (local != null && known.isDestructured(local) && saysLittle(known.of(value))) {
      String earlier = cause(value);
      return (earlier == null ? "" : earlier + ", or ")
          + "write the type of '"
          + local.name()
          + "' in the pattern, as in '(String name, int age)'";
    }
    if (!known.of(value).equals(Known.OBJECT)) {
      return null;
    }
    String cause = cause(value);
    if (cause != null) {
      return cause;
    }
    if (local != null && narrowing.isAssignedInLambda(local)) {
      return "a lambda assigns '"
          + local
          + "', so no test can narrow it; copy it to a variable of its own, or convert it with 'as'";
    }
    if (local != null
        && known.sourceOf(local) instanceof ReadLocal given
        && given.local().isTemporary()
        && known.sourceOf(given.local()) == null) {
      return "nothing says what this lambda takes; write its parameter's type, as in '{ String "
          + local
          + " -> … }'";
    }
    return "nothing more is known of this Object here; convert it with 'as', or test a local with 'instanceof' and do not assign it again";
  }

  /** The parts of {@code ['Ann', 31]} have nothing in common but Comparable. */
  private static boolean saysLittle(KnownType type) {
    return type.equals(Known.OBJECT) || type.erasure().equals(CoreTypes.COMPARABLE);
  }

  /** {@return which declaration would say what a container holds, or null} */
  public @Nullable String adviceOnElements(Expression container) {
    return cause(container);
  }

  /**
   * {@return the advice for the earliest declaration, on the value's way here, that lacks
   * arguments}
   */
  private @Nullable String cause(@Nullable Expression value) {
    if (value instanceof ReadLocal read) {
      String earlier = cause(known.sourceOf(read.local()));
      return earlier != null || read.local().isTemporary()
          ? earlier
          : advice("'" + read.local().name() + "'", known.of(value), read.local().name());
    }
    if (value instanceof ReadField read) {
      String earlier = cause(read.receiver());
      return earlier != null || !isSource.test(read.field().owner())
          ? earlier
          : advice("the field '" + read.field().name() + "'", known.of(value), read.field().name());
    }
    if (value instanceof Call call) {
      return cause(call);
    }
    if (value instanceof Block block) {
      return cause(block.result());
    }
    if (value instanceof If choice) {
      return cause(choice.then());
    }
    return value instanceof Convert step
        ? cause(step.value())
        : value instanceof ReadElement read ? cause(read.array()) : null;
  }

  private @Nullable String cause(Call call) {
    String name = call.method().name();
    String own =
        isSource.test(call.method().owner())
            ? advice("the result of '" + name + "'", known.of(call), name + "(…)")
            : null;
    if (own != null || call.receiver() != null) {
      return own != null ? own : cause(call.receiver());
    }
    return call.arguments().isEmpty() ? null : cause(call.arguments().getFirst());
  }

  private @Nullable String advice(String what, KnownType type, String name) {
    if (!(type instanceof KnownType.OfClass named) || !lacksArguments(named)) {
      return null;
    }
    int count = generics.typeParameters(named.symbol()).size();
    String example =
        named.erasure() + "<" + String.join(", ", Collections.nCopies(count, "…")) + "> " + name;
    return "give "
        + what
        + (count == 1 ? " a type argument" : " type arguments")
        + ", as in '"
        + example
        + "'";
  }

  private boolean lacksArguments(KnownType.OfClass type) {
    return type.arguments().isEmpty()
        ? !generics.typeParameters(type.symbol()).isEmpty()
        : type.arguments().stream().anyMatch(argument -> argument.equals(Known.ANY));
  }
}
