package marcel.semantic.declare;

import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Hierarchy;

/** Which names and types an annotation's element may have. They are Java's rules. */
record ElementRules(Hierarchy hierarchy, Report report) {
  /** {@return whether the element is allowed} If not, that has been reported. */
  boolean accept(Cst.Field syntax, MethodInfo element) {
    Span name = syntax.name().span();
    if (syntax.type() == null) {
      report.error(
          Problem.INVALID_DECLARATION, name, "the element '" + element.name() + "' needs a type");
    } else if (isInherited(element.name())) {
      report.error(
          Problem.INVALID_DECLARATION,
          name,
          "'" + element.name() + "' cannot be an element, since every annotation has that method");
    } else if (element.result() != PseudoType.ERROR && !canBeStored(element.result())) {
      report.error(
          Problem.INVALID_DECLARATION,
          syntax.type().span(),
          "an annotation's element cannot have the type " + element.result(),
          new Diagnostic.Help(
              "it may be a primitive, a String, a Class, an enum, an annotation, or an array of one of those"));
    } else {
      return element.result() != PseudoType.ERROR;
    }
    return false;
  }

  private boolean isInherited(String name) {
    for (ClassType parent : List.of(CoreTypes.OBJECT, CoreTypes.ANNOTATION)) {
      ClassInfo info = hierarchy.info(parent);
      if (info != null
          && info.members().methods(name).stream()
              .anyMatch(method -> method.parameters().isEmpty())) {
        return true;
      }
    }
    return false;
  }

  private boolean canBeStored(Type type) {
    Type single = type instanceof ArrayType array ? array.element() : type;
    return single instanceof Primitive
        || single.equals(CoreTypes.STRING)
        || single.equals(CoreTypes.CLASS)
        || hierarchy.isEnum(single)
        || hierarchy.isAnnotation(single);
  }
}
