package marcel.transform;

import java.util.ArrayList;
import java.util.List;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/**
 * An annotation and where it stands.
 *
 * @param enclosing the classes around the member, outermost first
 */
record AnnotationUse(
    Cst.Annotation annotation,
    List<Cst.ClassDeclaration> enclosing,
    Cst.Member member,
    Cst.@Nullable Parameter parameter) {

  /** Returns every annotation of the file, in source order. */
  static List<AnnotationUse> allIn(Cst.File file) {
    List<AnnotationUse> uses = new ArrayList<>();
    for (Cst.Item item : file.items()) {
      if (item instanceof Cst.Member member) {
        collect(member, List.of(), uses);
      }
    }
    return uses;
  }

  private static void collect(
      Cst.Member member, List<Cst.ClassDeclaration> enclosing, List<AnnotationUse> uses) {
    switch (member) {
      case Cst.ClassDeclaration type -> {
        collect(member, type.modifiers(), List.of(), enclosing, uses);
        List<Cst.ClassDeclaration> path = new ArrayList<>(enclosing);
        path.add(type);
        for (Cst.Member inner : type.members()) {
          collect(inner, path, uses);
        }
      }
      case Cst.Function function ->
          collect(member, function.modifiers(), function.parameters(), enclosing, uses);
      case Cst.Constructor constructor ->
          collect(member, constructor.modifiers(), constructor.parameters(), enclosing, uses);
      case Cst.Field field -> collect(member, field.modifiers(), List.of(), enclosing, uses);
      case Cst.Invalid _ -> {}
    }
  }

  private static void collect(
      Cst.Member member,
      Cst.Modifiers modifiers,
      List<Cst.Parameter> parameters,
      List<Cst.ClassDeclaration> enclosing,
      List<AnnotationUse> uses) {
    for (Cst.Annotation annotation : modifiers.annotations()) {
      uses.add(new AnnotationUse(annotation, enclosing, member, null));
    }
    for (Cst.Parameter parameter : parameters) {
      for (Cst.Annotation annotation : parameter.annotations()) {
        uses.add(new AnnotationUse(annotation, enclosing, member, parameter));
      }
    }
  }

  /** Rebuilds the classes around the member and the file, and shares all else. */
  Cst.File replaceMember(Cst.File file, List<? extends Cst.Member> replacements) {
    Cst.Member old = member;
    for (Cst.ClassDeclaration type : enclosing.reversed()) {
      replacements =
          List.of(
              new Cst.ClassDeclaration(
                  type.modifiers(),
                  type.kind(),
                  type.name(),
                  type.superclass(),
                  type.interfaces(),
                  type.extended(),
                  type.constants(),
                  splice(type.members(), old, replacements),
                  type.span()));
      old = type;
    }
    return new Cst.File(
        file.source(),
        file.packageName(),
        file.dumbbells(),
        file.imports(),
        splice(file.items(), old, replacements),
        file.span());
  }

  @SuppressWarnings("ReferenceEquality") // Only this very node is replaced.
  private static <T extends Cst> List<T> splice(
      List<T> nodes, Cst old, List<? extends T> replacements) {
    List<T> result = new ArrayList<>();
    for (T node : nodes) {
      if (node == old) {
        result.addAll(replacements);
      } else {
        result.add(node);
      }
    }
    return List.copyOf(result);
  }
}
