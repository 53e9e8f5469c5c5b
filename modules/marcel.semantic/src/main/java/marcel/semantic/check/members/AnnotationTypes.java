package marcel.semantic.check.members;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.check.Rules;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/** Checks the declaration of an annotation: its own annotations, and its elements. */
final class AnnotationTypes {
  private static final String PLACE = "ANNOTATION_TYPE";
  private static final Annotation AT_RUN_TIME =
      new Annotation(
          CoreTypes.RETENTION.symbol(),
          List.of(
              new Annotation.Element(
                  "value",
                  new Annotation.EnumValue(
                      new FieldSymbol(
                          new ClassSymbol("java.lang.annotation.RetentionPolicy"), "RUNTIME")))),
          true);

  private final Rules rules;
  private final DeclaredClass owner;
  private final List<Cst.Annotation> written;
  private final Annotations annotations;

  AnnotationTypes(Rules rules, DeclaredClass owner, Annotations annotations) {
    this.rules = rules;
    this.owner = owner;
    this.written = Objects.requireNonNull(owner.syntax()).modifiers().annotations();
    this.annotations = annotations;
  }

  /**
   * {@return those of its annotations that govern its uses} They can be checked before any other,
   * so two annotations may stand on each other.
   */
  List<Annotation> policies() {
    List<Cst.Annotation> nodes = new ArrayList<>(written);
    nodes.removeIf(
        node ->
            !AnnotationPolicy.KINDS.contains(rules.types.qualified(node.name(), owner.symbol())));
    return retained(annotations.on(nodes, PLACE));
  }

  /** {@return all of its annotations} */
  List<Annotation> marks() {
    List<Annotation> marks = retained(annotations.on(written, PLACE));
    checkContainer(new AnnotationPolicy(marks));
    return marks;
  }

  private static List<Annotation> retained(List<Annotation> marks) {
    List<Annotation> all = new ArrayList<>(marks);
    if (!new AnnotationPolicy(marks).has(CoreTypes.RETENTION)) {
      all.add(AT_RUN_TIME);
    }
    return all;
  }

  List<MethodDefinition> elements() {
    List<MethodDefinition> methods = new ArrayList<>();
    for (DeclaredClass.Element element : owner.elements()) {
      Cst.Field node = element.syntax();
      MethodInfo info = element.info();
      List<Annotation> marks =
          new ArrayList<>(annotations.on(node.modifiers().annotations(), "METHOD"));
      if (node.initializer() != null) {
        marks.add(
            CompiledForms.elementDefaultOf(annotations.value(node.initializer(), info.result())));
      }
      if (holdsOwner(info.result(), new HashSet<>())) {
        rules.report.error(
            Problem.CYCLE,
            node.name().span(),
            "@" + owner.symbol().type() + " would hold itself, through '" + info.name() + "'");
      }
      MethodInfo marked =
          new MethodInfo(info.symbol(), info.flags(), info.result(), List.of(), List.of(), marks);
      methods.add(new MethodDefinition(marked, List.of(), null, node.name().span()));
    }
    return methods;
  }

  private boolean holdsOwner(Type type, Set<Type> seen) {
    Type single = type instanceof ArrayType array ? array.element() : type;
    ClassInfo info = rules.hierarchy.info(single);
    if (info == null || info.kind() != ClassInfo.Kind.ANNOTATION || !seen.add(single)) {
      return false;
    }
    return info.symbol().equals(owner.symbol())
        || info.members().methods().stream()
            .anyMatch(method -> method.isAbstract() && holdsOwner(method.result(), seen));
  }

  private void checkContainer(AnnotationPolicy own) {
    ClassType container = own.container();
    String objection =
        container == null || rules.incomplete.affect(container) ? null : objection(container, own);
    if (objection != null) {
      rules.report.error(
          Problem.INVALID_ANNOTATION,
          owner.span(),
          container + " cannot hold the repeats of @" + owner.symbol().type() + ": " + objection);
    }
  }

  private @Nullable String objection(ClassType container, AnnotationPolicy own) {
    ClassInfo info = rules.hierarchy.info(container);
    if (info == null || info.kind() != ClassInfo.Kind.ANNOTATION) {
      return "it is not an annotation";
    }
    Type repeats = new ArrayType(owner.symbol().type());
    if (info.members().methods("value").stream()
        .noneMatch(value -> value.result().equals(repeats))) {
      return "it needs the element '" + repeats + " value'";
    }
    for (MethodInfo other : info.members().methods()) {
      if (other.isAbstract()
          && !other.name().equals("value")
          && !other.flags().has(Flag.OPTIONAL_ELEMENT)) {
        return "its element '" + other.name() + "' has no default";
      }
    }
    return AnnotationPolicy.of(info, rules).retention().compareTo(own.retention()) < 0
        ? "it is not retained as long"
        : null;
  }
}
