package marcel.semantic.flow.typing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.semantic.lookup.Table;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSignature;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CommonKnownType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Known;
import marcel.semantic.types.Refinement;
import org.jspecify.annotations.Nullable;

/**
 * The rules of this package for one program, and the small ones that need no class of their own.
 */
public final class Typing {

  private final Table table;
  private final Generics generics;
  private final Joins joins;
  private final Refinement refinement;
  private final Wildcards wildcards;
  private final Subtyping subtyping = new Subtyping(this);
  private final boolean isStrict;
  private final Set<KnownType.Variable> ofSource = new HashSet<>();

  public Typing(Table table, boolean isStrict) {
    this.table = table;
    this.isStrict = isStrict;
    this.generics = new Generics(new Hierarchy(table));
    CommonKnownType common = new CommonKnownType(generics);
    this.joins = new Joins(this, common);
    this.refinement = new Refinement(generics, common);
    this.wildcards = new Wildcards(generics, variable -> isStrict && admitsNull(variable));
    for (ClassSignature signature : table.signatures().classes().values()) {
      ofSource.addAll(signature.typeParameters());
    }
    for (MethodSignature signature : table.signatures().methods().values()) {
      ofSource.addAll(signature.typeParameters());
    }
  }

  public boolean isStrict() {
    return isStrict;
  }

  public boolean isOfSource(KnownType.Variable parameter) {
    return ofSource.contains(parameter);
  }

  public Generics generics() {
    return generics;
  }

  public Wildcards wildcards() {
    return wildcards;
  }

  public Subtyping subtyping() {
    return subtyping;
  }

  /** {@return whether a type parameter may stand for a nullable type} */
  public boolean admitsNull(KnownType.Variable parameter) {
    return parameter.boundNullness() == Nullness.UNKNOWN
        ? !(isStrict && isOfSource(parameter))
        : parameter.boundNullness() == Nullness.NULLABLE;
  }

  /** {@return a type that the source wrote} In strict code it is never null without a {@code ?}. */
  public KnownType written(KnownType type) {
    return isStrict ? Known.nullMarked(type) : type;
  }

  /**
   * {@return the type of a variable, a result or a type argument that is inferred from a value}
   * Only in strict code does a first value forbid a later null.
   */
  public KnownType inferredFrom(KnownType value) {
    KnownType type = wildcards.released(value);
    if (isStrict) {
      return Known.nullMarked(type);
    }
    return type.nullness() == Nullness.NON_NULL && !(type instanceof KnownType.Variable)
        ? type.withNullness(Nullness.UNKNOWN)
        : type;
  }

  /** {@return the type that a variable or result of this static type gets from its value} */
  public KnownType kept(KnownType value, Type erased) {
    return inferredFrom(Nulls.closed(refined(value, erased)));
  }

  /**
   * {@return the type as one of its supertypes, or null} Unlike {@link Generics#asSupertype}, it
   * captures the wildcards at each step, and gives a raw type {@link Nulls#RAW} arguments.
   */
  public KnownType.@Nullable OfClass seenAs(KnownType type, ClassSymbol wanted) {
    KnownType.OfClass found = null;
    for (KnownType part : Known.parts(Known.boxed(type))) {
      if (generics.isA(part, wanted.type())
          && (found == null || found.arguments().stream().allMatch(Nulls::isRaw))
          && wildcards.capture(part) instanceof KnownType.OfClass heir) {
        found = climb(heir, wanted);
      }
    }
    return found;
  }

  private KnownType.OfClass climb(KnownType.OfClass start, ClassSymbol wanted) {
    KnownType.OfClass type = start;
    // Damaged class files may inherit in a ring, so the steps are counted.
    for (int steps = generics.hierarchy().supertypes(start.erasure()).size();
        steps > 0 && !type.symbol().equals(wanted);
        steps--) {
      type = (KnownType.OfClass) wildcards.capture(parentOf(type, wanted));
    }
    return type.symbol().equals(wanted)
        ? type
        : (KnownType.OfClass) wildcards.capture(KnownType.of(wanted.type()));
  }

  /** {@return the direct supertype that leads to the wanted one} */
  public KnownType parentOf(KnownType.OfClass type, ClassSymbol wanted) {
    ClassInfo info = table.find(type.symbol());
    boolean isSource = table.isSource(type.symbol());
    // The library's lambda interfaces are as good as raw: a Lambda1 is any Function.
    ClassSignature signature =
        !isSource && generics.isA(type, CoreTypes.LAMBDA) ? null : table.signature(type.symbol());
    for (KnownType.OfClass parent :
        signature == null ? List.<KnownType.OfClass>of() : signature.supertypes()) {
      if (generics.isA(parent, wanted.type()) && generics.isA(type, parent.erasure())) {
        Map<KnownType.Variable, KnownType> values = generics.arguments(type);
        // An anonymous class may name any variable of the code around it.
        boolean isAnonymous = info != null && info.isAnonymous();
        return Known.substitute(
            isSource ? written(parent) : parent,
            variable -> values.getOrDefault(variable, isAnonymous ? variable : Nulls.RAW));
      }
    }
    return KnownType.of(generics.hierarchy().parentToward(type.symbol(), wanted).type());
  }

  /** {@return the values that a receiver gives to the variables of a member's class} */
  public Map<KnownType.Variable, KnownType> arguments(KnownType receiver, ClassSymbol owner) {
    KnownType.OfClass own = generics.ownType(owner);
    if (own.arguments().isEmpty() && own.outer() == null) {
      return Map.of();
    }
    Map<KnownType.Variable, KnownType> values = new HashMap<>();
    KnownType.OfClass seen = seenAs(receiver, owner);
    for (; own != null; own = own.outer()) {
      for (int i = 0; i < own.arguments().size(); i++) {
        values.put(
            (KnownType.Variable) own.arguments().get(i),
            seen == null ? Nulls.RAW : seen.arguments().get(i));
      }
      seen =
          seen == null || seen.outer() == null || own.outer() == null
              ? null
              : seenAs(seen.outer(), own.outer().symbol());
    }
    return values;
  }

  /** {@return a member's type as it is on a receiver} Any other variable in it stays. */
  public KnownType onReceiver(KnownType declared, KnownType receiver, ClassSymbol owner) {
    return Nulls.substitute(declared, arguments(receiver, owner));
  }

  /** {@return one argument of a generic supertype; null if the type is no such thing} */
  public @Nullable KnownType argument(KnownType type, ClassType generic, int index) {
    KnownType.OfClass seen = seenAs(type, generic.symbol());
    return seen == null || index >= seen.arguments().size() ? null : seen.arguments().get(index);
  }

  /** {@return the elements of an array or an Iterable; null for any other type} */
  public @Nullable KnownType element(KnownType type) {
    for (KnownType part : Known.parts(type)) {
      if (part instanceof KnownType.OfArray array) {
        return Known.isOpen(array.element()) ? array.element() : Known.read(array.element());
      }
    }
    return argument(type, CoreTypes.ITERABLE, 0);
  }

  /** {@return what is known of a value that is certainly of this static type} */
  public KnownType refined(KnownType type, Type certain) {
    if (!certain.isReference() || certain == PseudoType.NULL || Nulls.isAbsent(type)) {
      return KnownType.of(certain);
    }
    KnownType value = Known.boxed(type);
    if (value.equals(Nulls.NULL) || generics.isA(value, certain)) {
      return value instanceof KnownType.Plain
          ? Nulls.following(value, KnownType.of(certain))
          : Known.isOpen(value) ? value : Known.read(value);
    }
    return Nulls.following(value, refinement.of(wildcards.released(value), certain));
  }

  /** {@return what is known of a value that has proved to be a {@code certain}} */
  public KnownType refined(KnownType type, KnownType certain) {
    return Nulls.following(certain, refinement.of(type, certain));
  }

  /** {@return the type of a value that may be either} */
  public KnownType join(KnownType one, KnownType other) {
    return joins.join(one, other, 0);
  }

  Joins joins() {
    return joins;
  }
}
