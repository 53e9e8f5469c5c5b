package marcel.transform.builtin;

import static marcel.transform.builtin.MetaAnnotations.COMPARABLE_EXCLUDE;
import static marcel.transform.builtin.MetaAnnotations.DATA_EXCLUDE;
import static marcel.transform.builtin.MetaAnnotations.STRINGIFY_EXCLUDE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.Primitive;
import marcel.transform.Site;
import marcel.transform.SyntaxSite;
import marcel.transform.SyntaxTreeTransformation;
import marcel.transform.TypedSite;

/**
 * {@code @lazy}: the field becomes a getter whose body is the initialiser. Once its type is known,
 * the getter learns to keep its value in a hidden field.
 */
final class LazyTransformation implements SyntaxTreeTransformation {
  @Override
  public Optional<String> annotation() {
    return Optional.of(MetaAnnotations.LAZY);
  }

  @Override
  public void transformSyntax(SyntaxSite site) {
    if (!(site.target() instanceof Cst.Field field)
        || field.name().isMissing()
        || field.name().text().startsWith("$")) {
      return;
    }
    String name = field.name().text();
    if (field.initializer() == null) {
      MetaAnnotations.refuse(site, "needs an initial value for '" + name + "'");
    } else if (FieldTypes.isPrimitive(field.type())) {
      refusePrimitive(site);
    } else if (MetaAnnotations.isIn(site, Cst.ClassKind.ANNOTATION)) {
      MetaAnnotations.refuse(site, "cannot be used in an annotation");
    } else if (MetaAnnotations.isIn(site, Cst.ClassKind.INTERFACE)) {
      MetaAnnotations.refuse(site, "cannot be used in an interface, whose fields are constants");
    } else {
      split(site, field, field.initializer());
    }
  }

  private static void split(SyntaxSite site, Cst.Field field, Cst.Expression initializer) {
    Span span = site.span();
    List<Cst.Annotation> ofGetter = new ArrayList<>();
    List<Cst.Annotation> ofStore = new ArrayList<>();
    for (Cst.Annotation annotation : field.modifiers().annotations()) {
      (isExclusion(site, annotation) ? ofGetter : ofStore).add(annotation);
      // The initialiser, and so most of what could be warned of, moves into the getter.
      if (site.means(annotation.name(), SuppressWarnings.class.getName())) {
        ofGetter.add(annotation);
      }
    }
    List<Cst.Modifier> visible = new ArrayList<>();
    List<Cst.Modifier> hidden = new ArrayList<>();
    for (Cst.Modifier modifier : field.modifiers().keywords()) {
      switch (modifier.keyword()) {
        case FINAL -> {}
        case VOLATILE, TRANSIENT -> hidden.add(modifier);
        case STATIC -> {
          visible.add(modifier);
          hidden.add(modifier);
        }
        default -> visible.add(modifier);
      }
    }
    hidden.addFirst(new Cst.Modifier(Cst.ModifierKeyword.PRIVATE, span));

    Cst.Name store = site.freshName(field.name().text());
    site.replaceTarget(
        List.of(
            new Cst.Field(
                new Cst.Modifiers(ofStore, hidden, span), field.type(), false, store, null, span)));
    Cst.Function getter =
        (Cst.Function)
            site.member(
                "fun #Type get() -> #value",
                Map.of("Type", FieldTypes.resultFor(field), "value", initializer));
    site.addMember(
        new Cst.Function(
            new Cst.Modifiers(ofGetter, visible, span),
            getter.result(),
            new Cst.Name(Property.getterOf(field.name().text()), span),
            List.of(),
            List.of(),
            getter.body(),
            field.span()));
  }

  @Override
  public void transformTyped(TypedSite site) {
    MethodDefinition getter = site.addedMethods().getFirst();
    if (getter.info().result() instanceof Primitive) {
      refusePrimitive(site);
      return;
    }
    site.around(
        getter,
        """
        {
          #java.lang.Object value = @#store
          if (value == null) return @#store = #proceed
          return value
        }""",
        Map.of("store", ((Cst.Field) site.target()).name()));
  }

  private static void refusePrimitive(Site site) {
    MetaAnnotations.refuse(site, "cannot stand on a primitive field; use its box, such as Integer");
  }

  private static boolean isExclusion(Site site, Cst.Annotation annotation) {
    return site.means(annotation.name(), DATA_EXCLUDE)
        || site.means(annotation.name(), STRINGIFY_EXCLUDE)
        || site.means(annotation.name(), COMPARABLE_EXCLUDE);
  }
}
