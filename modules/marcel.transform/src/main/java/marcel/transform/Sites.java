package marcel.transform;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.parser.Cst;
import marcel.semantic.Declarations;
import marcel.semantic.symbol.Symbol;
import org.jspecify.annotations.Nullable;

/** Finds the places in a file that trigger a transformation. */
final class Sites {
  private Sites() {}

  static List<Site> of(
      Cst.File file,
      Registration registration,
      @Nullable Declarations declarations,
      List<Diagnostic> findings) {
    String trigger = registration.annotation();
    if (trigger == null) {
      return List.of(new Site(registration.name(), file, null, null, findings));
    }
    List<Site> sites = new ArrayList<>();
    for (AnnotationUse use : AnnotationUse.allIn(file)) {
      if (AnnotationNames.means(use, trigger, file)) {
        Symbol symbol =
            declarations == null ? null : declarations.symbolOf(use.member()).orElse(null);
        sites.add(new Site(registration.name(), file, use, symbol, findings));
      }
    }
    return sites;
  }

  /** Finds a site again after its file has changed; null if its annotation is gone. */
  @SuppressWarnings("ReferenceEquality") // Equal annotations may stand in several places.
  static @Nullable Site follow(Site site, Cst.File changed) {
    Cst.Annotation annotation = site.annotation().orElseThrow();
    for (AnnotationUse use : AnnotationUse.allIn(changed)) {
      if (use.annotation() == annotation) {
        return site.movedTo(changed, use);
      }
    }
    return null;
  }
}
