package marcel.semantic.report;

import java.util.List;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** The way out of the mistakes that people make most with types. */
public final class Advice {
  private Advice() {}

  /** {@return what to do about a value of this type that lacks a member or operator, or null} */
  public static @Nullable String aboutReceiver(Type type) {

    if (type.equals(CoreTypes.NUMBER)) {
      return "take its value first, with 'intValue()' or 'doubleValue()'";
    }
    return null;
  }

  /** {@return what to do about a method that other sequences have and this type lacks, or null} */
  public static @Nullable String aboutSequence(Type type, String method) {
    boolean resizes =
        List.of("add", "addAll", "leftShift", "remove", "removeAt", "clear", "get", "set")
            .contains(method);
    return resizes && type instanceof ArrayType array
        ? "'[…]' is an array unless its target says otherwise; for a list, declare the variable as '"
            + Family.listOf(array.element())
            + "'"
        : null;
  }

  /** {@return how to turn a value of one type into the other, or null} */
  public static @Nullable String aboutConversion(Type from, Type to, Hierarchy hierarchy) {
    Family parsed = Family.of(to);
    if (from.equals(CoreTypes.DYNOBJ)) {
      return "read what a dynobj wraps with '.value'"
          + (parsed == null ? "" : ", or '.as" + parsed.prefix() + "()'");
    }
    if (from.equals(CoreTypes.STRING) && parsed != null) {
      return "parse the text with '.to" + parsed.prefix() + "()'";
    }
    if (from == PseudoType.NULL && to instanceof Primitive primitive && to != Primitive.VOID) {
      return "a primitive is never null, even as '" + to + "?'; write '" + primitive.box() + "?'";
    }
    if (to.equals(CoreTypes.STRING) && from instanceof Primitive) {
      return "turn it into text with '.toString()'";
    }
    if (to == Primitive.BOOL && Numbers.numeric(from) != null) {
      return "compare the number, as in 'n != 0'";
    }
    if (to instanceof ArrayType && hierarchy.isSubtype(from, CoreTypes.LAMBDA)) {
      return "braces make a lambda; an array is written '[a, b]'";
    }
    if (!holdsElements(from, hierarchy) || !holdsElements(to, hierarchy)) {
      return null;
    }
    boolean copies =
        from instanceof ClassType
            && hierarchy.isSubtype(from, CoreTypes.SET) != hierarchy.isSubtype(to, CoreTypes.SET);
    return copies && to instanceof ClassType && hierarchy.isSubtype(from, CoreTypes.COLLECTION)
        ? "copy it with 'as " + to + "'"
        : "copy its elements with '[for x in … -> x]'";
  }

  /** {@return how to write the char that a string of one character was meant to be, or null} */
  public static @Nullable String aboutCharacter(Expression value) {
    if (!(value instanceof Constant constant
        && constant.value() instanceof String text
        && text.length() == 1)) {
      return null;
    }
    char only = text.charAt(0);
    boolean needsEscape = Character.isISOControl(only) || only == '`' || only == '\\';
    return "quotes make a String; a char goes between backticks"
        + (needsEscape ? "" : ": `" + only + "`");
  }

  private static boolean holdsElements(Type type, Hierarchy hierarchy) {
    return type instanceof ArrayType
        || (type instanceof ClassType && hierarchy.isSubtype(type, CoreTypes.ITERABLE));
  }
}
