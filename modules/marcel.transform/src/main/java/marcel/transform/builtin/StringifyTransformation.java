package marcel.transform.builtin;

import static marcel.transform.builtin.MetaAnnotations.STRINGIFY_EXCLUDE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.parser.Cst;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.transform.SymbolSite;
import marcel.transform.SyntaxTreeTransformation;

/** {@code @stringify}: a {@code toString} that lists the properties. */
final class StringifyTransformation implements SyntaxTreeTransformation {
  @Override
  public Optional<String> annotation() {
    return Optional.of("marcel.lang.stringify");
  }

  @Override
  public void transformSymbols(SymbolSite site) {
    AnnotatedClass type = AnnotatedClass.orEnumAt(site);
    if (type != null) {
      addToString(site, type);
    }
  }

  static void addToString(SymbolSite site, AnnotatedClass type) {
    if (type.declares("toString", List.of())) {
      return;
    }
    List<Object> parts = new ArrayList<>();
    String name = type.type().symbol().shortName();
    boolean isEnum = type.info().kind() == ClassInfo.Kind.ENUM;
    if (isEnum) {
      parts.addAll(List.of(name + ".", site.expression("this.name()", Map.of()), "("));
    } else {
      parts.add(name + "(");
    }
    int opening = parts.size();
    if (!isEnum && type.hasSuperclass()) {
      parts.add("super=");
      parts.add(site.expression("super.toString()", Map.of()));
    }
    for (Property property : type.propertiesWithout(STRINGIFY_EXCLUDE)) {
      parts.add((parts.size() == opening ? "" : ", ") + property.name() + "=");
      Cst.Expression value = property.ofThis(site);
      boolean isPlain =
          property.type() instanceof Primitive || property.type().equals(ClassType.STRING);
      parts.add(
          isPlain
              ? value
              : site.expression(
                  "#marcel.lang.runtime.PropertyValues.text(#value)", Map.of("value", value)));
    }
    parts.add(")");
    site.addMember(
        site.member("fun #java.lang.String toString() -> \"${#parts}\"", Map.of("parts", parts)));
  }
}
