package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.parser.UnaryOperator;
import marcel.semantic.inheritance.InheritedMembers;
import marcel.semantic.lookup.DefaultValue;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** Declares the parameters of one class's methods, and the form of each default value. */
final class ParameterLists {
  private final ClassSymbol owner;
  private final WrittenTypes types;
  private final Generics generics;
  private final InheritedMembers fields;
  private final Report report;
  private final Set<String> takenNames = new HashSet<>();
  private final List<MethodInfo> defaultValueMethods = new ArrayList<>();

  ParameterLists(
      ClassSymbol owner,
      WrittenTypes types,
      InheritedMembers fields,
      Generics generics,
      Report report) {
    this.generics = generics;
    this.owner = owner;
    this.types = types;
    this.fields = fields;
    this.report = report;
  }

  List<MethodInfo> defaultValueMethods() {
    return defaultValueMethods;
  }

  /** {@return the parameters} Their types are added to {@code known}. */
  List<MethodInfo.Parameter> declare(
      String methodName,
      List<Cst.Parameter> nodes,
      boolean ofConstructor,
      TypeScope scope,
      List<KnownType> known) {
    List<MethodInfo.Parameter> parameters = new ArrayList<>();
    for (Cst.Parameter node : nodes) {
      KnownType written =
          node.type() == null ? ofField(node, ofConstructor) : types.valueType(node.type(), scope);
      if (node.variadic()) {
        written = types.arrayOf(written, node.span());
        if (parameters.size() < nodes.size() - 1) {
          report.error(
              Problem.INVALID_DECLARATION, node.span(), "only the last parameter can take '...'");
        }
      }
      known.add(written);
      Type type = written.erasure();
      String name = node.name().text();
      Cst.Expression value = node.defaultValue();
      parameters.add(
          new MethodInfo.Parameter(
              name,
              type,
              value == null
                  ? List.of()
                  : List.of(defaultValue(value, type, methodName + "$" + name).annotation())));
    }
    return parameters;
  }

  private KnownType ofField(Cst.Parameter node, boolean ofConstructor) {
    Cst.Name name = node.name();
    FieldInfo field = fields.field(owner.type(), name.text());
    if (!ofConstructor) {
      report.error(
          Problem.INVALID_DECLARATION,
          node.span(),
          "only a constructor can take 'this.' parameters");
    } else if (field == null || field.isStatic()) {
      report.unknown(
          Problem.UNKNOWN_MEMBER,
          name,
          owner.type() + " has no instance field '" + name.text() + "'",
          () -> fields.allFields(owner.type()).stream().map(FieldInfo::name).toList());
    } else if (field.type() == PseudoType.INFERRED) {
      report.error(
          Problem.INVALID_DECLARATION,
          node.span(),
          "the type of '" + name.text() + "' is not known here",
          new Diagnostic.Help("give the field a type in place of 'def'"));
    } else {
      KnownType type = generics.fieldType(field, generics.ownType(owner));
      // An inherited `T value` is an Object here, whatever T is.
      return type.erasure().equals(field.type()) && !(type instanceof KnownType.Unknown)
          ? type
          : KnownType.of(field.type());
    }
    return KnownType.of(PseudoType.ERROR);
  }

  private DefaultValue defaultValue(Cst.Expression value, Type type, String stem) {
    DefaultValue literal = literal(value, type);
    if (literal != null) {
      return literal;
    }
    // Compiled callers link to this name, so it must not change when other methods are added.
    String name = stem + "$default";
    for (int overload = 2; !takenNames.add(name); overload++) {
      name = stem + "$default" + overload;
    }
    defaultValueMethods.add(ImplicitMembers.defaultValue(owner, name, type));
    return new DefaultValue.Computed(name, null);
  }

  private static @Nullable DefaultValue literal(Cst.Expression node, Type type) {
    Object value;
    if (node instanceof Cst.Literal literal) {
      value = literal.value();
    } else if (node instanceof Cst.Unary unary
        && unary.operator() == UnaryOperator.NEGATE
        && unary.operand() instanceof Cst.Literal literal
        && literal.value() instanceof Number number) {
      value = Numbers.negate(number);
    } else {
      return null;
    }
    Primitive primitive = Primitive.unboxed(type);
    if (primitive != null
        && primitive.isNumeric()
        && (value instanceof Number || value instanceof Character)) {
      return new DefaultValue.Literal(Numbers.cast(value, primitive));
    }
    boolean fits =
        (value == null && type.isReference())
            || (value instanceof Boolean && primitive == Primitive.BOOL)
            || (value instanceof String text
                && type.equals(CoreTypes.STRING)
                && fitsConstant(text));
    return fits ? new DefaultValue.Literal(value) : null;
  }

  private static boolean fitsConstant(String text) {
    return text.length() <= Numbers.LONGEST_STRING_CONSTANT;
  }
}
