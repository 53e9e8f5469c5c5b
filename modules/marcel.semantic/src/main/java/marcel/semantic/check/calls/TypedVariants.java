package marcel.semantic.check.calls;

import java.util.List;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.check.Rules;
import marcel.semantic.flow.nullness.SourceForms;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** The library's methods that stand for one of several, by a type that erasure would lose. */
final class TypedVariants {
  private TypedVariants() {}

  /**
   * {@return the call of the variant for what has been inferred, as {@code ofLong} for {@code sum};
   * or null if the method has none}
   */
  static @Nullable Expression call(
      MethodInfo method, CallTypes types, List<Expression> values, Span span, Rules rules) {
    Annotation mark = Annotation.find(method.annotations(), CoreTypes.BY_TYPE.symbol());
    if (mark == null
        || !(mark.value("variable") instanceof Annotation.ConstantValue(String variable))
        || !(mark.value("in") instanceof Annotation.ClassValue(Type holder))) {
      return null;
    }
    KnownType type = types.solution(variable);
    for (MethodInfo variant : rules.members.methods(holder, "of" + type.erasure())) {
      if (variant.parameterTypes().equals(method.parameterTypes())) {
        rules.forms.add(new SourceForms.Variant(span, method.symbol()));
        return new LibraryMethod(variant.symbol(), variant.result())
            .call(span, values.toArray(Expression[]::new));
      }
    }
    if (rules.report.hasErrorWithin(values.getLast().span())
        || (type.erasure().equals(CoreTypes.OBJECT)
            && values.stream().anyMatch(rules.known::followsError))) {
      return new Invalid(span);
    }
    String advice =
        type.equals(Known.OBJECT)
            ? rules.missingTypeArguments.adviceOnElements(values.getFirst())
            : null;
    return rules.report.fail(
        Problem.WRONG_ARGUMENTS,
        span,
        "'" + method.name() + "' needs numbers of one known type, but these are " + type,
        advice != null
            ? advice
            : "turn each into one, as in '" + method.name() + " { it as double }'");
  }
}
