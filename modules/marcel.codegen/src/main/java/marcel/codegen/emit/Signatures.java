package marcel.codegen.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSignature;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Spells known types for the class file. What the source wrote goes in a {@code Signature}
 * attribute, for Java and for reflection. What was inferred goes in {@code @KnownAs}, which only
 * this compiler reads: a change to a function's body should not change its Java signature.
 */
final class Signatures {
  private static final ClassSymbol KNOWN_AS = new ClassSymbol("marcel.lang.compile.KnownAs");
  private static final int LONGEST = 65_535 / 3;

  private final SymbolTable symbols;
  private final Descriptors descriptors;

  Signatures(SymbolTable symbols, Descriptors descriptors) {
    this.symbols = symbols;
    this.descriptors = descriptors;
  }

  @Nullable String of(ClassInfo info) {
    ClassSignature signature = declared(info, symbols);
    if (signature == null) {
      return null;
    }
    StringBuilder text = new StringBuilder(typeParameters(signature.typeParameters()));
    List<ClassSymbol> parents = new ArrayList<>(info.interfaces());
    parents.addFirst(Objects.requireNonNull(info.superclass()));
    for (ClassSymbol parent : parents) {
      KnownType known =
          signature.supertypes().stream()
              .filter(each -> each.symbol().equals(parent))
              .findFirst()
              .orElse(KnownType.ofClass(parent, List.of()));
      text.append(written(known, parent.type()));
    }
    return ifItFits(text.toString());
  }

  @Nullable String of(FieldInfo field) {
    KnownType known = declared(field, symbols);
    return known == null || !isWritten(known, field.type()) ? null : ifItFits(spell(known, false));
  }

  @Nullable String of(MethodInfo method) {
    MethodSignature signature = declared(method, symbols);
    if (signature == null) {
      return null;
    }
    StringBuilder text = new StringBuilder(typeParameters(signature.typeParameters())).append('(');
    for (int i = 0; i < signature.parameters().size(); i++) {
      text.append(written(signature.parameters().get(i), method.parameterTypes().get(i)));
    }
    text.append(')').append(written(signature.result(), method.result()));
    signature.thrown().forEach(type -> text.append('^').append(written(type, type.erasure())));
    boolean isGeneric =
        !signature.thrown().isEmpty()
            || text.indexOf("<") >= 0
            || signature.parameters().stream().anyMatch(Signatures::isVariable)
            || isVariable(signature.result());
    return isGeneric ? ifItFits(text.toString()) : null;
  }

  /** {@return the field's annotations, with {@code @KnownAs} if it needs that} */
  List<Annotation> annotationsOf(FieldInfo field) {
    return withKnownAs(field.annotations(), declared(field, symbols), field.type());
  }

  /** {@return the method's annotations, with {@code @KnownAs} if its result needs that} */
  List<Annotation> annotationsOf(MethodInfo method) {
    MethodSignature signature = declared(method, symbols);
    return withKnownAs(
        method.annotations(), signature == null ? null : signature.result(), method.result());
  }

  static @Nullable ClassSignature declared(ClassInfo type, SymbolTable symbols) {
    return type.flags().has(Flag.SYNTHETIC) ? null : symbols.signature(type.symbol());
  }

  static @Nullable KnownType declared(FieldInfo field, SymbolTable symbols) {
    return field.flags().has(Flag.SYNTHETIC) ? null : symbols.knownType(field.symbol());
  }

  // A bridge for a narrower result has the symbol of the method that it leads to.
  static @Nullable MethodSignature declared(MethodInfo method, SymbolTable symbols) {
    return method.flags().has(Flag.SYNTHETIC) ? null : symbols.signature(method.symbol());
  }

  private List<Annotation> withKnownAs(
      List<Annotation> written, @Nullable KnownType known, Type erased) {
    String text =
        known == null
                || !erased.isReference()
                || !known.erasure().isReference()
                || isWritten(known, erased)
            ? null
            : ifItFits(spell(known, true));
    if (text == null) {
      return written;
    }
    List<Annotation> all = new ArrayList<>(written);
    all.add(
        new Annotation(
            KNOWN_AS,
            List.of(new Annotation.Element("value", new Annotation.ConstantValue(text))),
            false));
    return all;
  }

  private static @Nullable String ifItFits(String text) {
    return text.length() <= LONGEST ? text : null;
  }

  private static boolean isVariable(KnownType type) {
    return type instanceof KnownType.Variable
        || (type instanceof KnownType.OfArray array && isVariable(array.element()));
  }

  private String written(KnownType known, Type erased) {
    return spell(isWritten(known, erased) ? known : KnownType.of(erased), false);
  }

  static boolean isWritten(KnownType known, Type erased) {
    return known.erasure().equals(erased)
        && !(known instanceof KnownType.Unknown)
        && isWritten(known);
  }

  private static boolean isWritten(@Nullable KnownType type) {
    return type == null
        || (!type.isInferred()
            && switch (type) {
              case KnownType.OfClass named ->
                  isWritten(named.outer())
                      && named.arguments().stream().allMatch(Signatures::isWritten);
              case KnownType.OfArray array ->
                  !(array.element() instanceof KnownType.Unknown) && isWritten(array.element());
              case KnownType.Unknown unknown ->
                  isWritten(unknown.upper()) && isWritten(unknown.lower());
              case KnownType.Intersection _ -> false;
              case KnownType.Plain _, KnownType.Variable _ -> true;
            });
  }

  private String typeParameters(List<KnownType.Variable> variables) {
    StringBuilder text = new StringBuilder();
    for (KnownType.Variable variable : variables) {
      List<KnownType> bounds = boundsOf(variable);
      text.append(variable.name()).append(skipsClass(bounds, symbols) ? ":" : "");
      bounds.forEach(bound -> text.append(':').append(written(bound, bound.erasure())));
    }
    return variables.isEmpty() ? "" : "<" + text + ">";
  }

  /** {@return the bounds as a class file lists them, with at least one} */
  static List<KnownType> boundsOf(KnownType.Variable variable) {
    return variable.bounds().isEmpty()
        ? List.of(KnownType.of(ClassType.OBJECT).withNullness(variable.boundNullness()))
        : variable.bounds();
  }

  /** The first bound's place is a class's, so it stays empty before an interface. */
  static boolean skipsClass(List<KnownType> bounds, SymbolTable symbols) {
    ClassInfo first =
        bounds.getFirst() instanceof KnownType.OfClass named ? symbols.find(named.symbol()) : null;
    return first != null && first.isInterface();
  }

  /** Only {@code @KnownAs} can spell nullness. */
  private String spell(KnownType type, boolean withNullness) {
    boolean hasOwnNullness =
        withNullness
            && !(type instanceof KnownType.Plain)
            && !(type instanceof KnownType.Unknown unknown && unknown.upper() != null);
    String mark =
        switch (hasOwnNullness ? type.nullness() : Nullness.UNKNOWN) {
          case NULLABLE -> "?";
          case NON_NULL -> "!";
          case UNKNOWN -> "";
        };
    return mark
        + switch (type) {
          case KnownType.Plain _ -> descriptors.of(type.erasure()).descriptorString();
          case KnownType.Variable variable -> "T" + variable.name() + ";";
          case KnownType.OfArray array -> "[" + spell(array.element(), withNullness);
          case KnownType.OfClass named ->
              (named.isInferred() ? "~L" : "L") + spellClass(named, withNullness) + ";";
          case KnownType.Unknown unknown ->
              unknown.lower() != null
                  ? "-" + spell(unknown.lower(), withNullness)
                  : unknown.upper() != null ? "+" + spell(unknown.upper(), withNullness) : "*";
          case KnownType.Intersection all -> "&" + spellAll(all.parts(), withNullness) + ";";
        };
  }

  private String spellClass(KnownType.OfClass type, boolean withNullness) {
    // Asking for the descriptor lists a nested class in InnerClasses, where javac looks for it.
    String descriptor = descriptors.of(type.symbol()).descriptorString();
    String name = descriptor.substring(1, descriptor.length() - 1);
    KnownType.OfClass outer = type.outer();
    String outerName = outer == null ? "" : outer.symbol().binaryName().replace('.', '/') + "$";
    return (outer != null && name.startsWith(outerName)
            ? spellClass(outer, withNullness) + "." + name.substring(outerName.length())
            : name)
        + (type.arguments().isEmpty() ? "" : "<" + spellAll(type.arguments(), withNullness) + ">");
  }

  private String spellAll(List<KnownType> types, boolean withNullness) {
    return types.stream().map(type -> spell(type, withNullness)).collect(Collectors.joining());
  }
}
