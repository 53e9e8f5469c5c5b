package marcel.distribution.api;

import static java.util.stream.Collectors.joining;

import java.lang.classfile.Signature;
import java.lang.classfile.Signature.TypeArg;
import java.lang.classfile.Signature.TypeParam;
import java.lang.constant.ClassDesc;
import java.util.List;
import java.util.stream.Stream;

/** Spells the signatures of class files as Java source. */
final class JavaText {
  private JavaText() {}

  static String of(Signature type) {
    return switch (type) {
      case Signature.BaseTypeSig base ->
          ClassDesc.ofDescriptor(base.signatureString()).displayName();
      case Signature.ArrayTypeSig array -> of(array.componentSignature()) + "[]";
      case Signature.TypeVarSig variable -> variable.identifier();
      case Signature.ClassTypeSig named ->
          named.outerType().map(outer -> of(outer) + ".").orElse("")
              + named.className().replaceAll("[/$]", ".")
              + inBrackets(named.typeArgs().stream().map(JavaText::of));
    };
  }

  /** Such as {@code <K extends Comparable<K>, V>}, or nothing. */
  static String declared(List<TypeParam> parameters) {
    return inBrackets(parameters.stream().map(JavaText::of));
  }

  /** Such as {@code <K, V>}, or nothing. */
  static String named(List<TypeParam> parameters) {
    return inBrackets(parameters.stream().map(TypeParam::identifier));
  }

  private static String of(TypeParam parameter) {
    return Stream.concat(parameter.classBound().stream(), parameter.interfaceBounds().stream())
        .map(JavaText::of)
        .collect(joining(" & ", parameter.identifier() + " extends ", ""));
  }

  private static String of(TypeArg argument) {
    if (!(argument instanceof TypeArg.Bounded bounded)) {
      return "?";
    }
    return switch (bounded.wildcardIndicator()) {
          case NONE -> "";
          case EXTENDS -> "? extends ";
          case SUPER -> "? super ";
        }
        + of(bounded.boundType());
  }

  private static String inBrackets(Stream<String> parts) {
    String list = parts.collect(joining(", "));
    return list.isEmpty() ? "" : "<" + list + ">";
  }
}
