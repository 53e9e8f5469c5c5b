package marcel.semantic.check.members;

import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.reading.AnnotationReading;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.build.Constants;
import marcel.semantic.check.Parentheses;
import marcel.semantic.check.Rules;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.overload.Applicability;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Scope;
import marcel.semantic.scope.Site;
import marcel.semantic.symbol.Annotation;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/** Checks the annotations written in one class, and gives them the form that a class file keeps. */
final class Annotations {
  private final Rules rules;
  private final Scope scope;
  private final AnnotationLambdas lambdas;

  Annotations(Rules rules, DeclaredClass owner, Source source) {
    this.rules = rules;
    this.scope = Scope.ofInitializer(Site.staticIn(owner));
    this.lambdas = new AnnotationLambdas(owner.symbol(), source);
  }

  List<MethodDefinition> lambdaBodies() {
    return lambdas.bodies();
  }

  List<CheckedClass> lambdaClasses() {
    return lambdas.classes();
  }

  /** {@return the method with the annotations written on it and on its parameters} */
  MethodInfo on(MethodInfo method, Cst.Modifiers modifiers, List<Cst.Parameter> nodes) {
    List<Annotation> own = new ArrayList<>(method.annotations());
    own.addAll(
        on(modifiers.annotations(), method.symbol().isConstructor() ? "CONSTRUCTOR" : "METHOD"));
    if (method.result() == Primitive.VOID && !method.symbol().isConstructor()) {
      warnOfTypeAnnotations(modifiers.annotations());
    }
    List<MethodInfo.Parameter> parameters = new ArrayList<>(method.parameters());
    int skipped = parameters.size() - nodes.size();
    for (int i = 0; i < nodes.size(); i++) {
      MethodInfo.Parameter parameter = parameters.get(skipped + i);
      List<Annotation> all = new ArrayList<>(parameter.annotations());
      all.addAll(on(nodes.get(i).annotations(), "PARAMETER"));
      parameters.set(
          skipped + i, new MethodInfo.Parameter(parameter.name(), parameter.type(), all));
    }
    return new MethodInfo(
        method.symbol(), method.flags(), method.result(), parameters, method.thrown(), own);
  }

  /** {@return the annotations that outlive compilation; {@code place} is an ElementType's name} */
  List<Annotation> on(List<Cst.Annotation> nodes, String place) {
    Map<ClassSymbol, List<Annotation>> kept = new LinkedHashMap<>();
    Set<ClassSymbol> seen = new HashSet<>();
    for (Cst.Annotation node : nodes) {
      Type named = rules.types.qualified(node.name(), scope.user());
      ClassInfo type = rules.hierarchy.info(named);
      if (type == null || !isAllowed(type, node, place, !seen.add(type.symbol()))) {
        continue;
      }
      RetentionPolicy retention = AnnotationPolicy.of(type, rules).retention();
      Annotation annotation =
          new Annotation(type.symbol(), elements(node, type), retention == RetentionPolicy.RUNTIME);
      if (retention != RetentionPolicy.SOURCE) {
        kept.computeIfAbsent(type.symbol(), _ -> new ArrayList<>()).add(annotation);
      }
    }
    List<Annotation> annotations = new ArrayList<>();
    for (List<Annotation> same : kept.values()) {
      annotations.add(same.size() == 1 ? same.getFirst() : repeated(same));
    }
    return annotations;
  }

  /**
   * {@return one annotation, wherever it stands and however long it is kept; null if it is none}
   */
  @Nullable Annotation single(Cst.Annotation node) {
    ClassInfo type = rules.hierarchy.info(rules.types.qualified(node.name(), scope.user()));
    if (type == null || type.kind() != ClassInfo.Kind.ANNOTATION) {
      return null;
    }
    boolean isVisible = AnnotationPolicy.of(type, rules).retention() == RetentionPolicy.RUNTIME;
    return new Annotation(type.symbol(), elements(node, type), isVisible);
  }

  private void warnOfTypeAnnotations(List<Cst.Annotation> nodes) {
    for (Cst.Annotation node : nodes) {
      ClassInfo type = rules.hierarchy.info(rules.types.qualified(node.name(), scope.user()));
      List<String> targets = type == null ? List.of() : AnnotationPolicy.of(type, rules).targets();
      if (targets.contains("TYPE_USE") && !targets.contains("METHOD")) {
        rules.report.likelyMistake(
            node.span(),
            "@" + node.name().text() + " marks a type, and a void function has none",
            "remove it");
      }
    }
  }

  private boolean isAllowed(ClassInfo type, Cst.Annotation node, String place, boolean repeats) {
    AnnotationPolicy policy = AnnotationPolicy.of(type, rules);
    String objection = null;
    if (type.kind() != ClassInfo.Kind.ANNOTATION) {
      objection = "is not an annotation";
    } else if (!policy.allows(place)) {
      objection =
          "cannot stand on "
              + switch (place) {
                case "TYPE" -> "a class";
                case "ANNOTATION_TYPE" -> "an annotation";
                default -> "a " + place.toLowerCase(Locale.ROOT);
              };
    } else if (repeats && policy.container() == null) {
      objection = "cannot be repeated";
    } else if (type.symbol().packageName().equals("marcel.lang.compile")
        || type.symbol().equals(CoreTypes.ASYNC.symbol())) {
      objection = "is written by the compiler alone";
    }
    if (objection != null) {
      rules.report.error(
          Problem.INVALID_ANNOTATION,
          node.name().span(),
          "@" + node.name().text() + " " + objection);
    }
    return objection == null;
  }

  private Annotation repeated(List<Annotation> same) {
    List<Annotation.Value> values = new ArrayList<>();
    for (Annotation annotation : same) {
      values.add(new Annotation.AnnotationValue(annotation));
    }
    ClassInfo type = Objects.requireNonNull(rules.table.find(same.getFirst().type()));
    return new Annotation(
        Objects.requireNonNull(AnnotationPolicy.of(type, rules).container()).symbol(),
        List.of(new Annotation.Element("value", new Annotation.ArrayValue(values))),
        same.getFirst().visible());
  }

  private List<Annotation.Element> elements(Cst.Annotation node, ClassInfo type) {
    Map<String, MethodInfo> declared = new LinkedHashMap<>();
    for (MethodInfo method : type.members().methods()) {
      if (method.isAbstract()) {
        declared.put(method.name(), method);
      }
    }
    String written = "@" + node.name().text();
    Set<String> given = new HashSet<>();
    List<Annotation.Element> elements = new ArrayList<>();
    for (Cst.Argument argument : node.arguments()) {
      Cst.Name name =
          argument.name() != null ? argument.name() : new Cst.Name("value", argument.span());
      MethodInfo element = declared.get(name.text());
      if (element == null && rules.incomplete.affect(type.symbol().type())) {
        continue;
      }
      if (element == null) {
        rules.report.unknown(
            Problem.INVALID_ANNOTATION,
            name,
            written + " has no element '" + name.text() + "'",
            declared::keySet);
        return elements;
      }
      if (argument.name() != null) {
        rules.report.refer(name.span(), element.symbol());
      }
      if (!given.add(name.text())) {
        rules.report.error(Problem.DUPLICATE, name.span(), "'" + name.text() + "' is given twice");
      }
      elements.add(new Annotation.Element(name.text(), value(argument.value(), element.result())));
    }
    for (MethodInfo element : declared.values()) {
      if (!given.contains(element.name()) && !element.flags().has(Flag.OPTIONAL_ELEMENT)) {
        rules.report.error(
            Problem.INVALID_ANNOTATION,
            node.span(),
            written + " needs a value for '" + element.name() + "'");
      }
    }
    return elements;
  }

  /** {@return the value of an element of this type} */
  Annotation.Value value(Cst.Expression written, Type type) {
    Cst.Expression node = Parentheses.inside(written);
    // No field could be the value where an annotation is wanted, so `@B` is an annotation there.
    if (rules.hierarchy.isAnnotation(type instanceof ArrayType array ? array.element() : type)) {
      node = AnnotationReading.of(node, _ -> false);
    }
    if (type instanceof ArrayType array) {
      List<Annotation.Value> values = new ArrayList<>();
      for (Cst.Expression element :
          node instanceof Cst.ListLiteral list ? list.elements() : List.of(node)) {
        values.add(value(element, array.element()));
      }
      return new Annotation.ArrayValue(values);
    }
    if (node instanceof Cst.AnnotationValue nested) {
      return nested(nested.annotation(), type);
    }
    Expression value;
    if (node instanceof Cst.Identifier word && rules.hierarchy.isEnum(type)) {
      Cst.Name name = new Cst.Name(word.name(), word.span());
      value = rules.names.readStatic(type, name, scope);
    } else if (node instanceof Cst.Lambda && type.equals(CoreTypes.CLASS)) {
      value = lambdas.classOf(rules.expressions.as(node, scope, CoreTypes.lambda(1)));
    } else if (type instanceof Primitive) {
      value = exactly(rules.expressions.value(node, scope), type, node.span());
    } else {
      value = rules.expressions.as(node, scope, type);
    }
    return stored(value, node.span());
  }

  private Annotation.Value nested(Cst.Annotation node, Type wanted) {
    Type named = rules.types.qualified(node.name(), scope.user());
    ClassInfo type = rules.hierarchy.info(named);
    if (type != null && type.kind() == ClassInfo.Kind.ANNOTATION && named.equals(wanted)) {
      return new Annotation.AnnotationValue(
          new Annotation(type.symbol(), elements(node, type), true));
    }
    if (named != PseudoType.ERROR) {
      rules.report.error(
          Problem.TYPE_MISMATCH,
          node.name().span(),
          "expected " + wanted + ", but this is @" + named);
    }
    return new Annotation.ArrayValue(List.of());
  }

  // A constant must fit its element as an argument would: none is cut down or tested for truth.
  private Expression exactly(Expression value, Type type, Span span) {
    Expression character = type == Primitive.CHAR ? Constants.oneCharacter(value) : null;
    if (character != null) {
      return character;
    }
    return rules.applicability.phase(new Operand.Value(value), type) == Applicability.Phase.NEVER
        ? rules.report.fail(
            Problem.TYPE_MISMATCH,
            span,
            "expected a constant that fits " + type + ", but this is " + value.type())
        : rules.targets.convert(value, type);
  }

  private Annotation.Value stored(Expression value, Span span) {
    if (value instanceof Constant constant && constant.value() != null) {
      if (constant.value() instanceof Integer whole && constant.type() != Primitive.INT) {
        return new Annotation.ConstantValue(
            constant.type() == Primitive.BYTE
                ? (Object) whole.byteValue()
                : (Object) whole.shortValue());
      }
      return new Annotation.ConstantValue(constant.value());
    }
    if (value instanceof ClassConstant literal) {
      return new Annotation.ClassValue(literal.value());
    }
    FieldInfo field =
        value instanceof ReadField read ? rules.hierarchy.table().find(read.field()) : null;
    if (field != null && field.flags().has(Flag.ENUM_CONSTANT)) {
      return new Annotation.EnumValue(field.symbol());
    }
    if (!rules.signatures.restsOnError(value)) {
      rules.report.error(
          Problem.INVALID_ANNOTATION,
          span,
          "an annotation takes only constants, 'X.class', enum constants, annotations and lists of those");
    }
    return new Annotation.ArrayValue(List.of());
  }
}
