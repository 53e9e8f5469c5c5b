package marcel.semantic.declare;

import java.util.List;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodInfo.Parameter;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;

/** The signatures of the members that a class has without declaring them. */
public final class ImplicitMembers {
  private static final Flags PUBLIC = Flags.of(Flag.PUBLIC);
  private static final Flags PUBLIC_STATIC = PUBLIC.with(Flag.STATIC);

  private ImplicitMembers() {}

  public static MethodInfo defaultConstructor(ClassSymbol owner) {
    return constructor(owner, PUBLIC);
  }

  public static MethodInfo bindingConstructor(ClassSymbol script) {
    return constructor(script, PUBLIC, parameter("binding", CoreTypes.BINDING));
  }

  public static MethodInfo run(ClassSymbol script) {
    return MethodInfo.of(
        script, "run", PUBLIC, CoreTypes.OBJECT, List.of(parameter("args", CoreTypes.STRINGS)));
  }

  public static MethodInfo main(ClassSymbol script) {
    return MethodInfo.of(
        script,
        "main",
        PUBLIC_STATIC,
        Primitive.VOID,
        List.of(parameter("args", CoreTypes.STRINGS)));
  }

  public static MethodInfo enumConstructor(ClassSymbol owner) {
    return constructor(
        owner,
        Flags.of(Flag.PRIVATE),
        parameter("name", CoreTypes.STRING),
        parameter("ordinal", Primitive.INT));
  }

  public static FieldInfo enumValuesField(ClassSymbol owner) {
    return new FieldInfo(
        new FieldSymbol(owner, "$VALUES"),
        Flags.of(Flag.PRIVATE, Flag.STATIC, Flag.FINAL, Flag.SYNTHETIC),
        new ArrayType(owner.type()),
        null,
        List.of());
  }

  public static MethodInfo enumValues(ClassSymbol owner) {
    return MethodInfo.of(owner, "values", PUBLIC_STATIC, new ArrayType(owner.type()), List.of());
  }

  public static MethodInfo enumValueOf(ClassSymbol owner) {
    return MethodInfo.of(
        owner,
        "valueOf",
        PUBLIC_STATIC,
        owner.type(),
        List.of(parameter("name", CoreTypes.STRING)));
  }

  /** {@return the method that computes a default value; callers in any package invoke it} */
  public static MethodInfo defaultValue(ClassSymbol owner, String name, Type type) {
    return MethodInfo.of(owner, name, PUBLIC_STATIC.with(Flag.SYNTHETIC), type, List.of());
  }

  public static MethodInfo staticInitializer(ClassSymbol owner) {
    return MethodInfo.of(
        owner, MethodSymbol.STATIC_INITIALIZER, Flags.of(Flag.STATIC), Primitive.VOID, List.of());
  }

  private static MethodInfo constructor(ClassSymbol owner, Flags flags, Parameter... parameters) {
    return MethodInfo.of(
        owner, MethodSymbol.CONSTRUCTOR, flags, Primitive.VOID, List.of(parameters));
  }

  private static Parameter parameter(String name, Type type) {
    return new Parameter(name, type, List.of());
  }
}
