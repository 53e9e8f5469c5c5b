package marcel.semantic.lookup;

import java.util.List;
import marcel.semantic.classfile.ClassFiles;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** Writes and reads what marks the declarations whose compiled form differs from their source. */
public final class CompiledForms {
  /** The name of the parameter that holds {@code this} in an extension's instance method. */
  public static final String SELF = "$self";

  /** What an enum's written constructor takes first, named as javac names them. */
  public static final List<MethodInfo.Parameter> NAME_AND_ORDINAL =
      List.of(
          new MethodInfo.Parameter("$enum$name", CoreTypes.STRING, List.of()),
          new MethodInfo.Parameter("$enum$ordinal", Primitive.INT, List.of()));

  /** No such class exists: a class file has an attribute in its place. */
  public static final ClassSymbol ELEMENT_DEFAULT = ClassFiles.ELEMENT_DEFAULT;

  private CompiledForms() {}

  /** {@return the mark of an extension class; {@code void} if it has no {@code for}} */
  public static Annotation extensionOf(Type extended) {
    return classValued(CoreTypes.EXTENSION_CLASS, "forClass", extended);
  }

  /** {@return the type after {@code for}, {@code void} with none, or null if it is no extension} */
  public static @Nullable Type extended(ClassInfo info) {
    return classValue(info.annotations(), CoreTypes.EXTENSION_CLASS, "forClass");
  }

  /** {@return whether a method of an extension class was written as an instance method} */
  public static boolean takesSelf(MethodInfo method) {
    return !method.parameters().isEmpty() && method.parameters().getFirst().name().equals(SELF);
  }

  /** {@return how many parameters an enum's constructor has before its written ones; else 0} */
  public static int hiddenByEnum(MethodInfo method) {
    List<MethodInfo.Parameter> all = method.parameters();
    return method.symbol().isConstructor()
            && all.size() >= 2
            && isSame(all.get(0), NAME_AND_ORDINAL.get(0))
            && isSame(all.get(1), NAME_AND_ORDINAL.get(1))
        ? 2
        : 0;
  }

  // The record's own equals makes classes that the start-up cache cannot hold.
  private static boolean isSame(MethodInfo.Parameter one, MethodInfo.Parameter other) {
    return one.name().equals(other.name())
        && one.type().equals(other.type())
        && one.annotations().equals(other.annotations());
  }

  /** {@return the mark of an annotation's element that has this default value} */
  public static Annotation elementDefaultOf(Annotation.Value value) {
    return new Annotation(ELEMENT_DEFAULT, List.of(new Annotation.Element("value", value)), false);
  }

  /** {@return the default value of an element that the source declares, or null} */
  public static Annotation.@Nullable Value elementDefault(MethodInfo element) {
    Annotation mark = Annotation.find(element.annotations(), ELEMENT_DEFAULT);
    return mark == null ? null : mark.value("value");
  }

  /** {@return the mark of an async function whose task gives this type} */
  public static Annotation asyncOf(Type awaited) {
    return classValued(CoreTypes.ASYNC, "returnType", awaited);
  }

  /** {@return the type that an async function's task gives, or null if the method is not async} */
  public static @Nullable Type awaited(MethodInfo method) {
    return classValue(method.annotations(), CoreTypes.ASYNC, "returnType");
  }

  /** {@return the type variable that {@code @Spliced} names, as on {@code flatMap}; or null} */
  public static @Nullable String splicedVariable(MethodInfo method) {
    Annotation mark = Annotation.find(method.annotations(), CoreTypes.SPLICED.symbol());
    return mark != null && mark.value("value") instanceof Annotation.ConstantValue name
        ? name.constant().toString()
        : null;
  }

  private static Annotation classValued(ClassType annotation, String element, Type value) {
    return new Annotation(
        annotation.symbol(),
        List.of(new Annotation.Element(element, new Annotation.ClassValue(value))),
        true);
  }

  private static @Nullable Type classValue(
      List<Annotation> annotations, ClassType type, String element) {
    Annotation annotation = Annotation.find(annotations, type.symbol());
    if (annotation == null) {
      return null;
    }
    return annotation.value(element) instanceof Annotation.ClassValue value
        ? value.type()
        : Primitive.VOID;
  }

  /**
   * {@return the result in an async function's signature} It stays raw where the function's mark
   * says as much, so that Java sees a type argument only where the source has one.
   */
  public static KnownType taskOf(KnownType awaited) {
    return Known.addsNothing(awaited, awaited.erasure())
        ? KnownType.of(CoreTypes.FUTURE)
        : Known.of(CoreTypes.FUTURE, awaited);
  }
}
