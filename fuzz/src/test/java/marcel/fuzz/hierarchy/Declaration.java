package marcel.fuzz.hierarchy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class or an interface.
 *
 * @param bound that of its type variable {@code T}, or null if it has none
 * @param supertypes the superclass, if there is one, comes first
 */
record Declaration(
    String packageName,
    String name,
    Language language,
    Kind kind,
    boolean isPublic,
    @Nullable ValueType bound,
    List<Supertype> supertypes,
    List<Method> methods) {
  enum Language {
    JAVA,
    MARCEL
  }

  enum Kind {
    INTERFACE,
    ABSTRACT_CLASS,
    CLASS
  }

  /** The argument is null for a type that is raw or not generic. */
  record Supertype(String name, @Nullable ValueType argument) {}

  String qualifiedName() {
    return packageName + "." + name;
  }

  boolean isInterface() {
    return kind == Kind.INTERFACE;
  }

  boolean isMarcel() {
    return language == Language.MARCEL;
  }

  ValueType erase(ValueType type) {
    if (type == ValueType.T && bound != null) {
      return bound;
    }
    return type.isVariable() ? ValueType.OBJECT : type;
  }

  List<ValueType> erase(List<ValueType> types) {
    return types.stream().map(this::erase).toList();
  }

  boolean bridgesTo(Method target) {
    return methods.stream().anyMatch(method -> method.leadsTo(target));
  }

  Declaration withHeader(String otherPackage, Language otherLanguage, boolean isNowPublic) {
    return new Declaration(
        otherPackage, name, otherLanguage, kind, isNowPublic, bound, supertypes, methods);
  }

  Declaration withSupertypes(List<Supertype> others) {
    return new Declaration(packageName, name, language, kind, isPublic, bound, others, methods);
  }

  Declaration withMethods(List<Method> others) {
    return new Declaration(packageName, name, language, kind, isPublic, bound, supertypes, others);
  }

  Declaration plus(Method method) {
    List<Method> more = new ArrayList<>(methods);
    more.add(method);
    return withMethods(more);
  }
}
