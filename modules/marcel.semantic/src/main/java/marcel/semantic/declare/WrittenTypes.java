package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/**
 * What a written type means, with its arguments. A wrong name gives the error type. A wrong
 * argument is only unknown, and gets a warning: the erased type needs none.
 */
public final class WrittenTypes {
  /**
   * Stands for a wrong argument. Being inferred, it keeps its type out of a Signature attribute.
   */
  private static final KnownType WRONG = KnownType.unknown(Known.OBJECT.asInferred(), null);

  private final TypeNames names;
  private final Generics generics;
  private final Report report;
  private final Detail detail;

  /** How much can be read yet, as the table is being made. */
  enum Detail {
    /** No supertypes are known. */
    ERASED,
    /** No bounds are known. */
    ARGUMENTS,
    ALL
  }

  public WrittenTypes(TypeNames names, Generics generics, Report report) {
    this(names, generics, report, Detail.ALL);
  }

  WrittenTypes(TypeNames names, Generics generics, Report report, Detail detail) {
    this.names = names;
    this.generics = generics;
    this.report = report;
    this.detail = detail;
  }

  /** {@return a reader of bounds, whose own arguments may be variables that have none yet} */
  WrittenTypes beforeBounds() {
    return new WrittenTypes(names, generics, report, Detail.ARGUMENTS);
  }

  /** {@return the type of a variable, parameter or element, which cannot be void} */
  public KnownType valueType(Cst.Type node, TypeScope scope) {
    KnownType type = resolve(node, scope);
    if (type.erasure() == Primitive.VOID) {
      report.error(Problem.NO_VALUE, node.span(), "void is only the result type of a function");
      return KnownType.of(PseudoType.ERROR);
    }
    return type;
  }

  public KnownType resolve(Cst.Type node, TypeScope scope) {
    return switch (node) {
      case Cst.KeywordType keyword -> KnownType.of(keyword(keyword.keyword()));
      case Cst.NamedType named -> named(named, scope);
      case Cst.ArrayType array -> arrayOf(valueType(array.element(), scope), array.span());
      case Cst.NullableType nullable ->
          resolve(nullable.type(), scope).withNullness(Nullness.NULLABLE);
      case Cst.WildcardType _, Cst.GenericResult _, Cst.Invalid _ -> KnownType.of(PseudoType.ERROR);
    };
  }

  /** {@return the type of arrays of {@code element}, if the JVM has one} */
  public KnownType arrayOf(KnownType element, Span span) {
    return names.arrayOf(element.erasure(), span) == PseudoType.ERROR
        ? KnownType.of(PseudoType.ERROR)
        : KnownType.arrayOf(element);
  }

  /**
   * {@return the type, or the error type if it is erased at run time and so cannot {@code serve}}
   */
  public KnownType reified(KnownType type, String serve, Span span) {
    KnownType element = type;
    while (element instanceof KnownType.OfArray array) {
      element = array.element();
    }
    if (!(element instanceof KnownType.Variable)) {
      return type;
    }
    report.fail(
        Problem.INVALID_DECLARATION,
        span,
        "the type parameter " + element + " is erased at run time, so it cannot " + serve,
        "pass a 'Class<" + element + ">' or a function that does it");
    return KnownType.of(PseudoType.ERROR);
  }

  /** {@return whether the name is that of a type parameter here} */
  public boolean isVariable(Cst.QualifiedName name, TypeScope scope) {
    return name.parts().size() == 1 && find(name.last().text(), scope) != null;
  }

  /** A type parameter, and whether static code lies between it and its use. */
  private record Found(KnownType.Variable variable, boolean isOutOfReach) {}

  private @Nullable Found find(String name, TypeScope scope) {
    List<KnownType.Variable> variables = scope.variables();
    boolean isOutOfReach = false;
    boolean leavesInstance = scope.isStatic();
    ClassInfo around = generics.hierarchy().info(scope.user().type());
    while (true) {
      for (KnownType.Variable variable : variables) {
        if (variable.name().equals(name)) {
          return new Found(variable, isOutOfReach);
        }
      }
      if (around == null) {
        return null;
      }
      variables =
          around.isAnonymous()
              ? ofEnclosingMethod(around)
              : generics.typeParameters(around.symbol());
      isOutOfReach |= leavesInstance;
      leavesInstance = around.flags().has(Flag.STATIC);
      around = around.outer() == null ? null : generics.hierarchy().info(around.outer().type());
    }
  }

  private List<KnownType.Variable> ofEnclosingMethod(ClassInfo anonymous) {
    SymbolTable table = generics.hierarchy().table();
    MethodSymbol method = table.enclosingMethod(anonymous.symbol());
    MethodSignature signature = method == null ? null : table.signature(method);
    return signature == null ? List.of() : signature.typeParameters();
  }

  private KnownType named(Cst.NamedType node, TypeScope scope) {
    String word = node.name().parts().size() == 1 ? node.name().last().text() : "";
    Found found = detail == Detail.ERASED || word.isEmpty() ? null : find(word, scope);
    if (found != null) {
      return variable(found, node);
    }
    Type type =
        switch (word) {
          case "list" -> CoreTypes.LIST;
          case "set" -> CoreTypes.SET;
          default -> names.qualified(node.name(), scope.user());
        };
    Family family =
        node.arguments().size() == 1 && node.arguments().getFirst() instanceof Cst.KeywordType only
            ? Family.of(keyword(only.keyword()))
            : null;
    if (family != null && (type.equals(CoreTypes.LIST) || type.equals(CoreTypes.SET))) {
      return KnownType.of(type.equals(CoreTypes.LIST) ? family.list() : family.set());
    }
    return type instanceof ClassType named && detail != Detail.ERASED
        ? KnownType.ofClass(
            named.symbol(), arguments(node, named, scope), outer(named.symbol(), scope))
        : KnownType.of(type);
  }

  private KnownType variable(Found found, Cst.NamedType node) {
    if (found.isOutOfReach()) {
      report.fail(
          Problem.NO_INSTANCE,
          node.name().span(),
          "the type parameter "
              + found.variable()
              + " belongs to each instance, but this code is static",
          "a function declares its own, as in 'fun <" + found.variable() + "> …'");
      return KnownType.of(PseudoType.ERROR);
    }
    if (!node.arguments().isEmpty()) {
      warn(node.span(), found.variable() + " takes no type arguments");
    }
    return found.variable();
  }

  /** Inside {@code Cache<K>}, its inner class Node is a {@code Cache<K>.Node}. */
  private KnownType.@Nullable OfClass outer(ClassSymbol named, TypeScope scope) {
    KnownType.OfClass outer =
        named.binaryName().indexOf('$') < 0 || scope.isStatic()
            ? null
            : generics.genericOuter(named);
    KnownType.OfClass around =
        outer == null ? null : generics.ownType(namedClassAround(scope.user()));
    for (; outer != null && around != null; around = around.outer()) {
      KnownType.OfClass seen = generics.asSupertype(around, outer.symbol());
      if (seen != null) {
        return seen.arguments().isEmpty() && seen.outer() == null ? null : seen;
      }
    }
    return null;
  }

  /** An anonymous class shares the instance of the code around it, if that has one. */
  private ClassSymbol namedClassAround(ClassSymbol user) {
    ClassInfo info = generics.hierarchy().info(user.type());
    return info != null
            && info.isAnonymous()
            && !info.flags().has(Flag.STATIC)
            && info.outer() != null
        ? namedClassAround(info.outer())
        : user;
  }

  private List<KnownType> arguments(Cst.NamedType node, ClassType type, TypeScope scope) {
    if (node.arguments().isEmpty()) {
      return List.of();
    }
    List<KnownType.Variable> parameters = generics.typeParameters(type.symbol());
    List<KnownType> arguments = new ArrayList<>();
    for (Cst.Type written : node.arguments()) {
      arguments.add(report.withErrorsAs(Problem.TYPE_ARGUMENT, () -> argument(written, scope)));
    }
    if (parameters.size() != arguments.size()) {
      int count = parameters.size();
      warn(
          node.span(),
          type
              + " takes "
              + (count == 0
                  ? "no type arguments"
                  : count
                      + (count == 1 ? " type argument" : " type arguments")
                      + ", not "
                      + arguments.size()));
      return List.of();
    }
    for (int i = 0; detail == Detail.ALL && i < arguments.size(); i++) {
      if (!isWithinBounds(arguments.get(i), parameters.get(i), node.arguments().get(i).span())) {
        arguments.set(i, WRONG);
      }
    }
    return arguments;
  }

  private KnownType argument(Cst.Type node, TypeScope scope) {
    Cst.Type written =
        node instanceof Cst.WildcardType wildcard
            ? (wildcard.upper() != null ? wildcard.upper() : wildcard.lower())
            : node;
    if (written == null) {
      return Known.ANY;
    }
    KnownType type = Known.boxed(valueType(written, scope));
    if (type.erasure() == PseudoType.ERROR) {
      return WRONG;
    }
    if (written instanceof Cst.NullableType) {
      // A primitive has no nullness to keep, but the box that it stands for here has.
      type = type.withNullness(Nullness.NULLABLE);
    }
    if (!(node instanceof Cst.WildcardType wildcard)) {
      return type;
    }
    return wildcard.upper() != null ? KnownType.unknown(type, null) : KnownType.unknown(null, type);
  }

  private boolean isWithinBounds(KnownType argument, KnownType.Variable parameter, Span span) {
    for (KnownType bound :
        argument instanceof KnownType.Unknown ? List.<KnownType>of() : parameter.bounds()) {
      if (!generics.isA(argument, bound.erasure())
          && generics.hierarchy().missingSupertype(argument.erasure()) == null) {
        warn(
            span,
            argument + " is not within the bound of " + parameter + ", which extends " + bound);
        return false;
      }
    }
    return true;
  }

  private void warn(Span span, String message) {
    report.warn(Problem.TYPE_ARGUMENT, span, message, List.of());
  }

  private static Type keyword(Cst.TypeKeyword keyword) {
    return switch (keyword) {
      case VOID -> Primitive.VOID;
      case BOOL -> Primitive.BOOL;
      case BYTE -> Primitive.BYTE;
      case SHORT -> Primitive.SHORT;
      case CHAR -> Primitive.CHAR;
      case INT -> Primitive.INT;
      case LONG -> Primitive.LONG;
      case FLOAT -> Primitive.FLOAT;
      case DOUBLE -> Primitive.DOUBLE;
      case DYNOBJ -> CoreTypes.DYNOBJ;
    };
  }
}
