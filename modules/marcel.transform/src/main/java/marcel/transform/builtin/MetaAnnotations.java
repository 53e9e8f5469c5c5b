package marcel.transform.builtin;

import java.util.List;
import marcel.parser.Cst;
import marcel.transform.Site;
import marcel.transform.SyntaxTreeTransformation;

/** The built-in transformations, and the annotations that they read. */
public final class MetaAnnotations {
  static final String LAZY = "marcel.lang.lazy";
  static final String DATA_EXCLUDE = "marcel.lang.data$Exclude";
  static final String STRINGIFY_EXCLUDE = "marcel.lang.stringify$Exclude";
  static final String COMPARABLE_EXCLUDE = "marcel.lang.comparable$Exclude";

  private MetaAnnotations() {}

  /** {@return a new instance of each} */
  public static List<SyntaxTreeTransformation> transformations() {
    return List.of(
        new CachedTransformation(),
        new ComparableTransformation(),
        new DataTransformation(),
        new DelegateTransformation(),
        new LazyTransformation(),
        new StringifyTransformation());
  }

  static boolean has(Site site, Cst.Modifiers modifiers, String binaryName) {
    for (Cst.Annotation annotation : modifiers.annotations()) {
      if (site.means(annotation.name(), binaryName)) {
        return true;
      }
    }
    return false;
  }

  /** A value of another type is left for the checker to report. */
  static boolean flag(Site site, String name, boolean fallback) {
    return site.value(name).orElse(fallback) instanceof Boolean given ? given : fallback;
  }

  static boolean isIn(Site site, Cst.ClassKind kind) {
    return site.enclosingClass().isPresent() && site.enclosingClass().get().kind() == kind;
  }

  /** Reports a use that the annotation does not allow; the reason follows its name. */
  static void refuse(Site site, String reason) {
    site.error(site.annotation().span(), "@" + site.annotation().name().text() + " " + reason);
  }
}
