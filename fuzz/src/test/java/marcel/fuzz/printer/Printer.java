package marcel.fuzz.printer;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import marcel.parser.Cst;

/** Prints files, members and types, and hands the rest on. */
public final class Printer {
  private Printer() {}

  public static String print(Cst node) {
    return switch (node) {
      case Cst.Invalid _ -> throw new IllegalArgumentException("the tree is broken");
      case Cst.Statement statement -> Statements.print(statement);
      case Cst.Expression expression -> Expressions.print(expression);
      case Cst.Type type -> type(type);
      case Cst.Member member -> member(member);
      case Cst.File file ->
          optional("package ", file.packageName())
              + "\n"
              + lines(file.dumbbells())
              + lines(file.imports())
              + lines(file.items());
      case Cst.Dumbbell dumbbell -> "dumbbell '" + dumbbell.coordinate() + "'";
      case Cst.Import clause -> importClause(clause);
      case Cst.Name name -> name.text();
      case Cst.QualifiedName name -> name.text();
      case Cst.Modifiers modifiers ->
          spaced(modifiers.annotations()) + spaced(modifiers.keywords());
      case Cst.Modifier modifier -> word(modifier.keyword());
      case Cst.Annotation annotation -> annotation(annotation);
      case Cst.ArrowBody body -> "-> " + print(body.statement());
      case Cst.Delegation call ->
          (call.toSuper() ? "super(" : "this(") + commas(call.arguments()) + ")";
      case Cst.Parameter parameter -> parameter(parameter);
      case Cst.Variable variable ->
          (variable.type() == null ? "" : print(variable.type()) + " ") + print(variable.name());
      case Cst.Bindings bindings -> "(" + commas(bindings.variables()) + ")";
      case Cst.Catch handler ->
          " catch ("
              + join(handler.types(), " | ")
              + " "
              + print(handler.name())
              + ") "
              + print(handler.body());
      case Cst.Argument argument ->
          (argument.name() == null ? "" : print(argument.name()) + ": ") + print(argument.value());
      case Cst.MapEntry entry -> print(entry.key()) + ": " + print(entry.value());
      case Cst.Branch branch ->
          (branch.labels().isEmpty() ? "else" : commas(branch.labels()))
              + " -> "
              + print(branch.body());
    };
  }

  static String optional(String prefix, Cst node) {
    return node == null ? "" : prefix + print(node);
  }

  static String commas(List<? extends Cst> nodes) {
    return join(nodes, ", ");
  }

  static String lines(List<? extends Cst> nodes) {
    return nodes.stream().map(node -> print(node) + "\n").collect(joining());
  }

  static String join(List<? extends Cst> nodes, String separator) {
    return nodes.stream().map(Printer::print).collect(joining(separator));
  }

  private static String spaced(List<? extends Cst> nodes) {
    return nodes.isEmpty() ? "" : join(nodes, " ") + " ";
  }

  private static String clause(String prefix, List<? extends Cst> nodes) {
    return nodes.isEmpty() ? "" : prefix + commas(nodes);
  }

  private static String word(Enum<?> keyword) {
    return keyword.name().toLowerCase(Locale.ROOT);
  }

  private static String annotation(Cst.Annotation annotation) {
    return annotation.arguments().stream()
        .map(
            value ->
                (value.name() == null ? "" : print(value.name()) + " = ") + print(value.value()))
        .collect(joining(", ", "@" + print(annotation.name()) + "(", ")"));
  }

  private static String importClause(Cst.Import clause) {
    String name = print(clause.name());
    return switch (clause.kind()) {
      case TYPE -> "import " + name + optional(" as ", clause.alias());
      case WILDCARD -> "import " + name + ".*";
      case STATIC -> "import static " + name;
      case STATIC_WILDCARD -> "import static " + name + ".*";
      case EXTENSION -> "import extension " + name;
    };
  }

  private static String type(Cst.Type type) {
    return switch (type) {
      case Cst.KeywordType keyword -> word(keyword.keyword());
      case Cst.NamedType named ->
          print(named.name())
              + (named.arguments().isEmpty() ? "" : "<" + commas(named.arguments()) + ">");
      case Cst.ArrayType array -> print(array.element()) + "[]";
      case Cst.NullableType nullable -> print(nullable.type()) + "?";
      case Cst.WildcardType wildcard ->
          "?" + optional(" extends ", wildcard.upper()) + optional(" super ", wildcard.lower());
      case Cst.Invalid invalid -> print(invalid);
    };
  }

  private static String member(Cst.Member member) {
    return switch (member) {
      case Cst.ClassDeclaration type -> classDeclaration(type);
      case Cst.Function function ->
          print(function.modifiers())
              + "fun"
              + optional(" ", function.result())
              + " "
              + print(function.name())
              + "("
              + commas(function.parameters())
              + ")"
              + clause(" throws ", function.thrown())
              + optional(" ", function.body());
      case Cst.Constructor constructor ->
          print(constructor.modifiers())
              + "constructor("
              + commas(constructor.parameters())
              + ")"
              + clause(" throws ", constructor.thrown())
              + optional(": ", constructor.delegation())
              + optional(" ", constructor.body());
      case Cst.Field field ->
          print(field.modifiers())
              + (field.inferred() ? "def" : optional("", field.type()))
              + " "
              + print(field.name())
              + optional(" = ", field.initializer());
      case Cst.Invalid invalid -> print(invalid);
    };
  }

  private static String classDeclaration(Cst.ClassDeclaration type) {
    return print(type.modifiers())
        + word(type.kind())
        + (type.kind() == Cst.ClassKind.EXTENSION ? " class " : " ")
        + print(type.name())
        + optional(" extends ", type.superclass())
        + clause(
            type.kind() == Cst.ClassKind.INTERFACE ? " extends " : " implements ",
            type.interfaces())
        + optional(" for ", type.extended())
        + " {\n"
        + commas(type.constants())
        + lines(type.members())
        + "}";
  }

  private static String parameter(Cst.Parameter parameter) {
    String start =
        parameter.type() == null
            ? "this."
            : print(parameter.type()) + (parameter.variadic() ? "... " : " ");
    return spaced(parameter.annotations())
        + start
        + print(parameter.name())
        + optional(" = ", parameter.defaultValue());
  }
}
