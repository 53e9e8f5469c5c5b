package marcel.transform.builtin;

import static marcel.transform.builtin.MetaAnnotations.DATA_EXCLUDE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.parser.Cst;
import marcel.parser.reading.AnonymousReading;
import marcel.semantic.symbol.ClassType;
import marcel.transform.SyntaxSite;
import marcel.transform.SyntaxTreeTransformation;

/** {@code @delegate}: a {@code getDelegate()} that reads the field. */
final class DelegateTransformation implements SyntaxTreeTransformation {
  @Override
  public Optional<String> annotation() {
    return Optional.of("marcel.lang.delegate");
  }

  /** A lazy field is gone afterwards. */
  @Override
  public List<String> runsBefore() {
    return List.of(LazyTransformation.class.getName());
  }

  @Override
  public void transformSyntax(SyntaxSite site) {
    if (!(site.target() instanceof Cst.Field field) || field.name().isMissing()) {
      return;
    }
    if (MetaAnnotations.isIn(site, Cst.ClassKind.EXTENSION)) {
      MetaAnnotations.refuse(site, "cannot be used in an extension class");
      return;
    }
    if (site.enclosingClass().filter(AnonymousReading::isAnonymous).isPresent()) {
      MetaAnnotations.refuse(site, "cannot be used in an anonymous class");
      return;
    }
    if (MetaAnnotations.isIn(site, Cst.ClassKind.ANNOTATION)) {
      MetaAnnotations.refuse(site, "cannot be used in an annotation");
      return;
    }
    if (FieldTypes.isPrimitive(field.type())) {
      MetaAnnotations.refuse(
          site, "needs an object, but '" + field.name().text() + "' is primitive");
      return;
    }
    String name = field.name().text();
    Cst.Expression value =
        MetaAnnotations.has(site, field.modifiers(), MetaAnnotations.LAZY)
            ? site.expression("this.#getter()", Map.of("getter", Property.getterOf(name)))
            : site.expression("this.@#field", Map.of("field", name));
    // The getter is no property of its own under includeGetters.
    site.addMember(
        site.member(
            "@#Exclude fun #Type getDelegate() -> #value",
            Map.of(
                "Exclude", ClassType.of(DATA_EXCLUDE),
                "Type", FieldTypes.resultFor(field),
                "value", value)));
    if (site.enclosingClass().isPresent()) {
      site.addInterface(ClassType.of("marcel.lang.Delegable"));
    }
  }
}
