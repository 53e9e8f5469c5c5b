package marcel.transform.quote;

import marcel.lexer.Source;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/**
 * Finds what the parser would never build, or would have reported. The later stages trust a syntax
 * tree in these things, so one from a transformation is held to them too.
 */
public final class SyntaxTreeValidator {
  private final Source source;
  private final boolean isBroken;
  private boolean hasSeenAnnotation;

  /** If the program {@code isBroken} already, its trees may hold the marks of that. */
  public SyntaxTreeValidator(Source source, boolean isBroken) {
    this.source = source;
    this.isBroken = isBroken;
  }

  public static boolean isLiteral(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Float
        || value instanceof Double;
  }

  /** Throws unless the hint can be part of a fresh name. */
  public static void requireHint(String hint) {
    if (!isIdentifier(hint)) {
      throw new IllegalArgumentException("'" + hint + "' cannot be part of a name");
    }
  }

  private static boolean isIdentifier(String name) {
    for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
      if (!Character.isJavaIdentifierPart(name.codePointAt(i))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /** Throws for the first fault in a tree that stands by itself. */
  public void validate(Cst node) {
    validate(node, null);
  }

  /** Throws for the first fault in a tree that is to stand in {@code parent}. */
  public void validate(Cst node, @Nullable Cst parent) {
    String fault =
        node.span().end() > source.text().length()
            ? "has a span outside " + source.name()
            : isBroken ? null : faultOf(node, parent);
    if (fault != null) {
      throw new IllegalArgumentException(
          "a generated " + node.getClass().getSimpleName() + " " + fault);
    }
    hasSeenAnnotation |= node instanceof Cst.Annotation;
    for (Cst child : node.children()) {
      validate(child, node);
    }
  }

  /** Whether any tree so far held an annotation, which may be a new trigger. */
  public boolean hasSeenAnnotation() {
    return hasSeenAnnotation;
  }

  private static @Nullable String faultOf(Cst node, @Nullable Cst parent) {
    if (node instanceof Cst.Name name) {
      boolean mayBeClass = parent instanceof Cst.QualifiedName || parent instanceof Cst.Select;
      return isIdentifier(mayBeClass ? name.text().replace('.', '$') : name.text())
          ? null
          : "'" + name.text() + "' is no identifier";
    } else if (node instanceof Cst.Literal literal) {
      return isLiteral(literal.value()) ? null : "holds no primitive or string";
    } else if (node instanceof Cst.Local local) {
      boolean isCondition =
          (parent instanceof Cst.If branch && branch.condition().equals(local))
              || (parent instanceof Cst.While loop && loop.condition().equals(local))
              || parent instanceof Cst.Switch
              || (parent instanceof Cst.Try attempt && attempt.resources().contains(local));
      return isCondition && local.initializer() == null ? "needs an initialiser" : null;
    } else if (node instanceof Cst.Operation operation) {
      return operation.source() == null && !(parent instanceof Cst.Chain) ? "has no source" : null;
    } else if (node instanceof Cst.WildcardType) {
      return parent instanceof Cst.NamedType ? null : "is no type argument";
    } else if (node instanceof Cst.TypeParameter) {
      boolean hasPlace =
          parent instanceof Cst.GenericResult
              || (parent instanceof Cst.ClassDeclaration type && type.kind() != Cst.ClassKind.ENUM);
      return hasPlace ? null : "belongs to no class or function";
    } else if (node instanceof Cst.ConstantArguments given) {
      return ofConstant(given.constant(), parent);
    } else if (node instanceof Cst.ConstantAnnotations given) {
      return ofConstant(given.constant(), parent);
    } else if (node instanceof Cst.AnnotatedLocal(_, Cst.Statement inner, _)) {
      boolean declares =
          inner instanceof Cst.Local
              || inner instanceof Cst.Locals
              || inner instanceof Cst.Destructuring;
      return declares ? null : "holds no declaration";
    } else if (node instanceof Cst.LabeledLoop labeled) {
      return isLoop(labeled.loop()) ? null : "holds no loop";
    } else if (node instanceof Cst.MethodReference reference) {
      boolean isWhole =
          reference.type() == null
              ? reference.receiver() != null && !reference.isConstructor()
              : reference.receiver() == null;
      return isWhole ? null : "needs either a receiver or a type, and a type before 'new'";
    } else if (node instanceof Cst.GenericResult generic && !isResultOf(parent, generic)) {
      return "is no function's result; take resultType() for the type alone";
    }
    boolean isIncomplete =
        node instanceof Cst.Invalid
            || (node instanceof Cst.Identifier word && word.name().isEmpty())
            || (node instanceof Cst.QualifiedName name && name.parts().isEmpty())
            || (node instanceof Cst.GenericResult generic && generic.parameters().isEmpty())
            || (node instanceof Cst.Index index && index.indexes().isEmpty())
            || (node instanceof Cst.NewArray array && array.sizes().isEmpty())
            || (node instanceof Cst.Bindings bindings && bindings.variables().isEmpty())
            || (node instanceof Cst.Locals locals && locals.declarators().isEmpty())
            || (node instanceof Cst.Catch handler && handler.types().isEmpty());
    return isIncomplete ? "node is incomplete" : null;
  }

  private static @Nullable String ofConstant(String constant, @Nullable Cst parent) {
    boolean hasPlace =
        parent instanceof Cst.ClassDeclaration type
            && type.constants().stream().anyMatch(name -> name.text().equals(constant));
    return hasPlace ? null : "belongs to no constant of an enum";
  }

  private static boolean isLoop(Cst.Statement node) {
    return node instanceof Cst.While
        || node instanceof Cst.Do
        || node instanceof Cst.For
        || node instanceof Cst.ForIn;
  }

  @SuppressWarnings("ReferenceEquality") // An equal node among the exceptions is not the result.
  private static boolean isResultOf(@Nullable Cst parent, Cst.GenericResult generic) {
    return parent instanceof Cst.Function function && function.result() == generic;
  }
}
