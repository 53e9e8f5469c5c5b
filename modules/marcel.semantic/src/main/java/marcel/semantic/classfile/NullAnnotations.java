package marcel.semantic.classfile;

import java.lang.classfile.Annotation;
import java.lang.classfile.AnnotationElement;
import java.lang.classfile.AnnotationValue;
import java.lang.classfile.AttributedElement;
import java.lang.classfile.Attributes;
import java.lang.constant.ClassDesc;
import java.util.ArrayList;
import java.util.List;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Nullness;
import org.jspecify.annotations.Nullable;

/** Knows the annotations that speak of null, by name alone: their jars need not be there. */
public final class NullAnnotations {
  private static final String JSPECIFY = "Lorg/jspecify/annotations/";

  /** Where two annotations disagree, that of the earlier package holds. */
  private static final List<String> PACKAGES =
      List.of(
          JSPECIFY,
          "Lorg/jetbrains/annotations/",
          "Ljavax/annotation/",
          "Ljakarta/annotation/",
          "Landroidx/annotation/",
          "Landroid/annotation/",
          "Landroid/support/annotation/",
          "Lorg/checkerframework/checker/nullness/qual/",
          "Lorg/checkerframework/checker/nullness/compatqual/");

  private NullAnnotations() {}

  /** {@return what the annotations in one place say, or null if none speaks of null} */
  static @Nullable Nullness nullness(List<Annotation> annotations) {
    for (String home : annotations.isEmpty() ? List.<String>of() : PACKAGES) {
      for (Annotation annotation : annotations) {
        String name = annotation.className().stringValue();
        Nullness said =
            name.startsWith(home) ? meaning(name.substring(home.length()), annotation) : null;
        if (said != null) {
          return said;
        }
      }
    }
    return null;
  }

  /** {@return what an annotation in Marcel source says by its name, or null if nothing} */
  public static @Nullable Nullness named(ClassSymbol type) {
    ClassDesc descriptor = ClassDesc.of(type.binaryName());
    return nullness(List.of(Annotation.of(descriptor)));
  }

  private static @Nullable Nullness meaning(String name, Annotation annotation) {
    return switch (name) {
      case "Nullable;",
          "CheckForNull;",
          "RecentlyNullable;",
          "MonotonicNonNull;",
          "NullableDecl;",
          "NullableType;" ->
          Nullness.NULLABLE;
      case "NonNull;", "NotNull;", "RecentlyNonNull;", "NonNullDecl;", "NonNullType;" ->
          Nullness.NON_NULL;
      case "Nonnull;" -> byWhen(annotation);
      case "PolyNull;", "UnknownNullability;" -> Nullness.UNKNOWN;
      default -> null;
    };
  }

  /** In {@code javax.annotation}, {@code @Nonnull(when = MAYBE)} means the opposite. */
  private static Nullness byWhen(Annotation annotation) {
    for (AnnotationElement element : annotation.elements()) {
      if (element.value() instanceof AnnotationValue.OfEnum when) {
        return switch (when.constantName().stringValue()) {
          case "ALWAYS" -> Nullness.NON_NULL;
          case "MAYBE", "NEVER" -> Nullness.NULLABLE;
          default -> Nullness.UNKNOWN;
        };
      }
    }
    return Nullness.NON_NULL;
  }

  /**
   * {@return whether a declaration is null-marked, or null if it is as the one around it} As
   * JSpecify says, both marks together count as neither, and a Kotlin class follows no package.
   */
  static @Nullable Boolean isMarked(AttributedElement declaration) {
    boolean marked = false;
    boolean unmarked = false;
    boolean isKotlin = false;
    for (Annotation annotation : on(declaration)) {
      marked |= annotation.className().equalsString(JSPECIFY + "NullMarked;");
      unmarked |= annotation.className().equalsString(JSPECIFY + "NullUnmarked;");
      isKotlin |= annotation.className().equalsString("Lkotlin/Metadata;");
    }
    if (marked == unmarked && !isKotlin) {
      return null;
    }
    return marked && !unmarked;
  }

  /** {@return whether our own library keeps a declaration's marks for Java alone} */
  static boolean areHidden(AttributedElement declaration) {
    for (Annotation annotation : on(declaration)) {
      if (annotation.className().equalsString("Lmarcel/lang/compile/UnknownNullness;")) {
        return true;
      }
    }
    return false;
  }

  /** {@return the annotations of a declaration, whatever their retention} */
  static List<Annotation> on(AttributedElement declaration) {
    List<Annotation> all = new ArrayList<>(0);
    var visible = declaration.findAttribute(Attributes.runtimeVisibleAnnotations());
    if (visible.isPresent()) {
      all.addAll(visible.get().annotations());
    }
    var invisible = declaration.findAttribute(Attributes.runtimeInvisibleAnnotations());
    if (invisible.isPresent()) {
      all.addAll(invisible.get().annotations());
    }
    return all;
  }
}
