package marcel.compiler.host;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.stream.Stream;
import marcel.parser.Cst;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;

/**
 * The types of reflection as known types and as syntax. No script can name the host's type
 * variables, so one stands for a wildcard of its erasure.
 */
final class ReflectedTypes {
  private ReflectedTypes() {}

  static Class<?> erasure(Type type) {
    return switch (type) {
      case Class<?> plain -> plain;
      case ParameterizedType generic -> erasure(generic.getRawType());
      case GenericArrayType array -> erasure(array.getGenericComponentType()).arrayType();
      case WildcardType wildcard -> erasure(wildcard.getUpperBounds()[0]);
      case TypeVariable<?> variable -> erasure(variable.getBounds()[0]);
      default -> throw new IllegalArgumentException(type.getTypeName() + " is no type of Java");
    };
  }

  /** {@return the type of a value, with its arguments} */
  static KnownType known(Type type) {
    return switch (type) {
      case ParameterizedType generic ->
          KnownType.ofClass(
              new ClassSymbol(erasure(generic).getName()),
              Stream.of(generic.getActualTypeArguments()).map(ReflectedTypes::argument).toList(),
              generic.getOwnerType() instanceof ParameterizedType outer
                  ? (KnownType.OfClass) known(outer)
                  : null);
      case GenericArrayType array -> KnownType.arrayOf(known(array.getGenericComponentType()));
      case WildcardType wildcard -> known(wildcard.getUpperBounds()[0]);
      default -> KnownType.of(ValueTypes.symbolic(erasure(type)));
    };
  }

  private static KnownType argument(Type type) {
    if (type instanceof WildcardType wildcard && wildcard.getLowerBounds().length > 0) {
      Type lower = wildcard.getLowerBounds()[0];
      return KnownType.unknown(null, lower instanceof TypeVariable<?> ? null : known(lower));
    }
    return isOpen(type)
        ? KnownType.unknown(erasure(type) == Object.class ? null : known(type), null)
        : known(type);
  }

  /** {@return the same type, named so that nothing in the user's text can hide it} */
  static Cst.Type syntax(Type type) {
    return switch (type) {
      case ParameterizedType generic ->
          new Cst.NamedType(
              ((Cst.NamedType) SyntaxNodes.type(erasure(generic))).name(),
              Stream.of(generic.getActualTypeArguments())
                  .map(ReflectedTypes::argumentSyntax)
                  .toList(),
              SyntaxNodes.START);
      case GenericArrayType array ->
          new Cst.ArrayType(syntax(array.getGenericComponentType()), SyntaxNodes.START);
      case WildcardType wildcard -> syntax(wildcard.getUpperBounds()[0]);
      default -> SyntaxNodes.type(erasure(type));
    };
  }

  private static Cst.Type argumentSyntax(Type type) {
    if (type instanceof WildcardType wildcard && wildcard.getLowerBounds().length > 0) {
      Type lower = wildcard.getLowerBounds()[0];
      return new Cst.WildcardType(
          null, lower instanceof TypeVariable<?> ? null : syntax(lower), SyntaxNodes.START);
    }
    return isOpen(type)
        ? new Cst.WildcardType(syntax(type), null, SyntaxNodes.START)
        : syntax(type);
  }

  private static boolean isOpen(Type type) {
    return type instanceof WildcardType || type instanceof TypeVariable<?>;
  }

  /** {@return every class that its known type names} */
  static Stream<Class<?>> classes(Type type) {
    Stream<Type> parts =
        switch (type) {
          case ParameterizedType generic ->
              Stream.concat(
                  Stream.of(generic.getActualTypeArguments()),
                  Stream.ofNullable(generic.getOwnerType())
                      .filter(ParameterizedType.class::isInstance));
          case GenericArrayType array -> Stream.of(array.getGenericComponentType());
          case WildcardType wildcard ->
              Stream.concat(
                  Stream.of(wildcard.getUpperBounds()), Stream.of(wildcard.getLowerBounds()));
          default -> Stream.of();
        };
    return Stream.concat(Stream.of(erasure(type)), parts.flatMap(ReflectedTypes::classes));
  }
}
