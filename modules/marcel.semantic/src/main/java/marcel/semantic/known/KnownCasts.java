package marcel.semantic.known;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.build.BoxCalls;
import marcel.semantic.build.Code;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Access;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;

/**
 * The casts that the {@link SecondReading} puts on a value, to make what is known of it its static
 * type. They name only classes that the file can see.
 */
public final class KnownCasts {
  private final KnownValues known;
  private final ClassSymbol user;
  private final Access access;
  private final Hierarchy hierarchy;
  private final Set<LocalSymbol> reliedOn = new HashSet<>();

  /** {@code user} stands for the file's package. */
  public KnownCasts(KnownValues known, ClassSymbol user, Access access) {
    this.known = known;
    this.user = user;
    this.access = access;
    this.hierarchy = access.hierarchy();
  }

  /** {@return the types that the second reading may cast a value to, the most specific first} */
  public List<Type> sharperTypes(Expression value) {
    KnownType whole = known.beyondStatic(value);
    if (whole == null) {
      return List.of();
    }
    List<Type> types = new ArrayList<>(1);
    for (KnownType part : Known.parts(whole)) {
      // A List and a TreeSet share SequencedCollection, but a cast to it would fail on Java 17.
      if (part.isInferred()
          && part instanceof KnownType.OfClass shared
          && shared.symbol().binaryName().startsWith("java.util.Sequenced")) {
        String older = shared.symbol().binaryName().replace("Sequenced", "");
        addVisible(ClassType.of(older), value.type(), types);
      }
      addVisible(part.erasure(), value.type(), types);
    }
    return types;
  }

  /** A class that is hidden from here is stood for by its nearest supertypes that are not. */
  private void addVisible(Type type, Type erased, List<Type> types) {
    if (hierarchy.isSubtype(erased, type)) {
      return;
    }
    for (Type candidate : access.links(user, type) ? List.of(type) : hierarchy.supertypes(type)) {
      if (!hierarchy.isSubtype(erased, candidate)
          && access.links(user, candidate)
          && types.stream().noneMatch(earlier -> hierarchy.isSubtype(earlier, candidate))) {
        types.add(candidate);
      }
    }
  }

  /** {@return whether code in this file may name the type} */
  boolean isVisible(Type type) {
    return access.links(user, type);
  }

  /** {@return the value with a checked cast to one of its {@link #sharperTypes}} */
  public Expression cast(Expression value, Type type) {
    if (value instanceof ReadLocal read) {
      reliedOn.add(read.local());
    }
    if (type instanceof ClassType big && Numbers.isBig(big)) {
      return BoxCalls.toBig(value, big);
    }
    Primitive number = Numbers.boxedNumber(type);
    return number == null ? Code.cast(value, type) : BoxCalls.toBox(value, number);
  }

  /** {@return whether the second reading has relied on what is known of a variable} */
  boolean wasCast(LocalSymbol variable) {
    return reliedOn.contains(variable);
  }
}
