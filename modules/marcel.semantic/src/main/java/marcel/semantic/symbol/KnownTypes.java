package marcel.semantic.symbol;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The classes behind {@link KnownType}. They are hidden, so that they can change. */
final class KnownTypes {
  private static final int MOST_PARTS = 256;

  private KnownTypes() {}

  private static int size(@Nullable KnownType type) {
    return switch (type) {
      case null -> 0;
      case ClassUse use -> use.size();
      case ArrayUse array -> 1 + size(array.element());
      case Wildcard wildcard -> 1 + size(wildcard.upper()) + size(wildcard.lower());
      case AllOf all -> size(all.parts());
      case PlainType _, Parameter _ -> 1;
    };
  }

  private static int size(List<KnownType> types) {
    int size = 0;
    for (KnownType type : types) {
      size += size(type);
    }
    return size;
  }

  private static String joined(List<KnownType> types, String separator) {
    StringJoiner text = new StringJoiner(separator);
    for (KnownType type : types) {
      text.add(type.toString());
    }
    return text.toString();
  }

  private static String mark(Nullness nullness) {
    return nullness == Nullness.NULLABLE ? "?" : "";
  }

  // A record's own equals and hashCode are linked on first use, which costs start-up time.

  record PlainType(Type erasure) implements KnownType.Plain {
    @Override
    public Nullness nullness() {
      if (erasure instanceof Primitive) {
        return Nullness.NON_NULL;
      }
      return erasure == PseudoType.NULL ? Nullness.NULLABLE : Nullness.UNKNOWN;
    }

    @Override
    public KnownType withNullness(Nullness nullness) {
      return this;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof PlainType plain && erasure.equals(plain.erasure);
    }

    @Override
    public int hashCode() {
      return erasure.hashCode();
    }

    @Override
    public String toString() {
      return erasure.toString();
    }
  }

  record ClassUse(
      ClassType erasure,
      List<KnownType> arguments,
      KnownType.@Nullable OfClass outer,
      boolean isInferred,
      Nullness nullness,
      int size)
      implements KnownType.OfClass {
    static ClassUse of(
        ClassSymbol symbol, List<KnownType> arguments, KnownType.@Nullable OfClass outer) {
      int size = 1 + KnownTypes.size(arguments) + KnownTypes.size(outer);
      return size > MOST_PARTS
          ? new ClassUse(symbol.type(), List.of(), null, false, Nullness.UNKNOWN, 1)
          : new ClassUse(
              symbol.type(), List.copyOf(arguments), outer, false, Nullness.UNKNOWN, size);
    }

    @Override
    public ClassSymbol symbol() {
      return erasure.symbol();
    }

    @Override
    public KnownType asInferred() {
      return isInferred ? this : new ClassUse(erasure, arguments, outer, true, nullness, size);
    }

    @Override
    public KnownType.OfClass withNullness(Nullness other) {
      return other == nullness
          ? this
          : new ClassUse(erasure, arguments, outer, isInferred, other, size);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof ClassUse use
          && erasure.equals(use.erasure)
          && arguments.equals(use.arguments)
          && Objects.equals(outer, use.outer);
    }

    @Override
    public int hashCode() {
      return erasure.hashCode() * 31 + arguments.hashCode();
    }

    @Override
    public String toString() {
      return arguments.isEmpty()
          ? erasure + mark(nullness)
          : erasure + "<" + joined(arguments, ", ") + ">" + mark(nullness);
    }
  }

  record ArrayUse(KnownType element, Nullness nullness) implements KnownType.OfArray {
    @Override
    public KnownType withNullness(Nullness other) {
      return other == nullness ? this : new ArrayUse(element, other);
    }

    @Override
    public Type erasure() {
      return new ArrayType(element instanceof Wildcard ? ClassType.OBJECT : element.erasure());
    }

    @Override
    public boolean isInferred() {
      return element.isInferred();
    }

    @Override
    public KnownType asInferred() {
      return element instanceof Wildcard ? this : new ArrayUse(element.asInferred(), nullness);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof ArrayUse array && element.equals(array.element);
    }

    @Override
    public int hashCode() {
      return element.hashCode() + 1;
    }

    @Override
    public String toString() {
      KnownType shown = element instanceof Wildcard wildcard ? wildcard.upper() : element;
      return (shown == null ? "Object" : shown instanceof AllOf ? "(" + shown + ")" : shown)
          + "[]"
          + mark(nullness);
    }
  }

  static final class Parameter implements KnownType.Variable {
    private final String name;
    private final Supplier<List<KnownType>> bounds;
    private final Parameter declared;
    private final Nullness nullness;

    Parameter(String name, Supplier<List<KnownType>> bounds) {
      this.name = name;
      this.bounds = bounds;
      this.declared = this;
      this.nullness = Nullness.UNKNOWN;
    }

    private Parameter(Parameter declared, Nullness nullness) {
      this.name = declared.name;
      this.bounds = declared.bounds;
      this.declared = declared;
      this.nullness = nullness;
    }

    @Override
    public Nullness nullness() {
      return nullness;
    }

    @Override
    public KnownType withNullness(Nullness other) {
      return other == Nullness.UNKNOWN ? declared : new Parameter(declared, other);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(Object other) {
      return other instanceof Parameter use && declared == use.declared;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(declared);
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public List<KnownType> bounds() {
      List<KnownType> all = bounds.get();
      return all.size() == 1
              && all.getFirst() instanceof ClassUse only
              && only.erasure().equals(ClassType.OBJECT)
          ? List.of()
          : List.copyOf(all);
    }

    @Override
    public Nullness boundNullness() {
      Nullness found = Nullness.UNKNOWN;
      for (KnownType bound : bounds.get()) {
        Nullness own =
            bound.nullness() == Nullness.UNKNOWN && bound instanceof Parameter other
                ? other.boundNullness()
                : bound.nullness();
        if (own == Nullness.NON_NULL) {
          return own;
        }
        found = own == Nullness.NULLABLE ? own : found;
      }
      return found;
    }

    @Override
    public Type erasure() {
      List<KnownType> all = bounds.get();
      return all.isEmpty() ? ClassType.OBJECT : all.getFirst().erasure();
    }

    @Override
    public String toString() {
      return name + mark(nullness);
    }
  }

  record Wildcard(
      @Nullable KnownType upper, @Nullable KnownType lower, boolean isInferred, Nullness own)
      implements KnownType.Unknown {
    @Override
    public Nullness nullness() {
      return own == Nullness.UNKNOWN && upper != null ? upper.nullness() : own;
    }

    @Override
    public KnownType withNullness(Nullness other) {
      return upper == null
          ? new Wildcard(null, lower, isInferred, other)
          : new Wildcard(upper.withNullness(other), lower, isInferred, Nullness.UNKNOWN);
    }

    @Override
    public Type erasure() {
      return upper == null ? ClassType.OBJECT : upper.erasure();
    }

    @Override
    public KnownType asInferred() {
      return new Wildcard(upper, lower, true, own);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Wildcard wildcard
          && Objects.equals(upper, wildcard.upper)
          && Objects.equals(lower, wildcard.lower);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(upper) * 31 + Objects.hashCode(lower);
    }

    @Override
    public String toString() {
      if (lower != null) {
        return "? super " + lower;
      }
      return upper == null || (upper instanceof ClassUse && erasure().equals(ClassType.OBJECT))
          ? "?"
          : "? extends " + upper;
    }
  }

  record AllOf(List<KnownType> parts, Nullness nullness) implements KnownType.Intersection {
    @Override
    public KnownType withNullness(Nullness other) {
      return other == nullness ? this : new AllOf(parts, other);
    }

    @Override
    public Type erasure() {
      return parts.getFirst().erasure();
    }

    /** No source can write one. */
    @Override
    public boolean isInferred() {
      return true;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof AllOf all && parts.equals(all.parts);
    }

    @Override
    public int hashCode() {
      return parts.hashCode();
    }

    @Override
    public String toString() {
      String all = joined(parts, " & ");
      return nullness == Nullness.NULLABLE ? "(" + all + ")?" : all;
    }
  }
}
