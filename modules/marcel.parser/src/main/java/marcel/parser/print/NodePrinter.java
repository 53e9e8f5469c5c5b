package marcel.parser.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import marcel.parser.Cst;
import marcel.parser.UnaryOperator;
import marcel.parser.reading.LocalsReading;
import marcel.parser.reading.PatternReading;
import marcel.parser.tokens.Precedence;
import org.jspecify.annotations.Nullable;

/** The text of each kind of node. */
public final class NodePrinter {
  private NodePrinter() {}

  /** {@return the text of a node, in which each line break is between tokens} */
  public static String of(Cst node) {
    return switch (node) {
      case Cst.File n -> file(n);
      case Cst.Dumbbell n -> "dumbbell " + Spellings.literal(n.coordinate());
      case Cst.Import n -> importLine(n);
      case Cst.Name n -> Spellings.name(n.text());
      case Cst.QualifiedName n -> Spellings.name(n.text());
      case Cst.Invalid _ -> "<error>";

      case Cst.KeywordType n -> Spellings.keyword(n.keyword());
      case Cst.NamedType n -> of(n.name()) + list("<", n.arguments(), ">");
      case Cst.ArrayType n -> of(n.element()) + "[]";
      case Cst.NullableType n -> of(n.type()) + "?";
      case Cst.WildcardType n ->
          "?" + optional(" extends ", n.upper()) + optional(" super ", n.lower());
      case Cst.GenericResult n -> list("<", n.parameters(), ">") + optional(" ", n.result());

      case Cst.TypeParameter n ->
          of(n.name()) + (n.bounds().isEmpty() ? "" : " extends " + joined(n.bounds(), " & "));
      case Cst.Modifiers n -> each(n.annotations(), "\n") + each(n.keywords(), " ");
      case Cst.Modifier n -> Spellings.keyword(n.keyword());
      case Cst.Annotation n -> annotation(n);
      case Cst.ClassDeclaration n -> type(n);
      case Cst.ConstantAnnotations n -> joined(n.annotations(), " ");
      case Cst.ConstantArguments n -> arguments(n.arguments());
      case Cst.Function n ->
          of(n.modifiers())
              + "fun"
              + optional(" ", n.result())
              + " "
              + of(n.name())
              + signature(n.parameters(), n.thrown())
              + optional(" ", n.body());
      case Cst.Constructor n ->
          of(n.modifiers())
              + "constructor"
              + signature(n.parameters(), n.thrown())
              + optional(" : ", n.delegation())
              + optional(" ", n.body());
      case Cst.ArrowBody n -> "-> " + of(n.statement());
      case Cst.Delegation n -> (n.toSuper() ? "super" : "this") + arguments(n.arguments());
      case Cst.Parameter n -> parameter(n);
      case Cst.Field n ->
          of(n.modifiers())
              + (n.type() != null ? of(n.type()) + " " : n.inferred() ? "def " : "")
              + of(n.name())
              + optional(" = ", n.initializer());

      case Cst.Block n -> braces("", n.statements());
      case Cst.Empty _ -> ";";
      case Cst.ExpressionStatement n -> statement(n);
      case Cst.Variable n -> (n.type() == null ? "def" : of(n.type())) + " " + of(n.name());
      case Cst.Bindings n -> "(" + variables(n.variables()) + ")";
      case Cst.Local n ->
          (n.isFinal() ? "final " : "") + of(n.variable()) + optional(" = ", n.initializer());
      case Cst.Locals n ->
          (n.isFinal() ? "final " : "")
              + (n.type() == null ? "def" : of(n.type()))
              + list(" ", n.declarators(), "");
      case Cst.Declarator n -> of(n.name()) + optional(" = ", n.initializer());
      case Cst.LocalOrCall n -> of(n.local());
      case Cst.AnnotatedLocal n -> of(n.annotation()) + "\n" + of(n.declaration());
      case Cst.Destructuring n -> "def " + of(n.bindings()) + " = " + of(n.value());
      case Cst.If n -> branch(n);
      case Cst.While n -> "while (" + of(n.condition()) + ") " + of(n.body());
      case Cst.Do n ->
          n.condition() == null
              ? "do " + of(n.body())
              : "do " + closed(n.body()) + " while (" + of(n.condition()) + ")";
      case Cst.ForIn n -> "for (" + of(n.binder()) + " in " + of(n.source()) + ") " + of(n.body());
      case Cst.For n ->
          "for ("
              + list("", n.start(), "")
              + ";"
              + optional(" ", n.condition())
              + ";"
              + list(" ", n.steps(), "")
              + ") "
              + of(n.body());
      case Cst.LabeledLoop n -> of(n.label()) + ": " + of(n.loop());
      case Cst.Try n -> attempt(n);
      case Cst.Catch n ->
          "catch (" + joined(n.types(), " | ") + " " + of(n.name()) + ") " + closed(n.body());
      case Cst.Return n -> "return" + optional(" ", n.value());
      case Cst.Throw n -> "throw " + of(n.exception());
      case Cst.Break _ -> "break";
      case Cst.Continue _ -> "continue";
      case Cst.LabeledBreak n -> "break " + of(n.label());
      case Cst.LabeledContinue n -> "continue " + of(n.label());
      case Cst.Assert n -> "assert " + of(n.condition()) + optional(" : ", n.message());

      case Cst.Literal n -> Spellings.literal(n.value());
      case Cst.Template n -> template(n);
      case Cst.Regex n ->
          "r/" + n.pattern().replace("/", "\\/").replace("\n", "\\n") + "/" + n.flags();
      case Cst.Identifier n -> Spellings.name(n.name());
      case Cst.Hole n -> "#" + n.name();
      case Cst.This _ -> "this";
      case Cst.Super _ -> "super";
      case Cst.Parenthesized n -> "(" + of(n.expression()) + ")";
      case Cst.ClassLiteral n -> of(n.type()) + ".class";
      case Cst.Select n -> receiver(n.receiver(), n.safe()) + of(n.name());
      case Cst.DirectField n -> receiver(n.receiver(), n.safe()) + "@" + of(n.name());
      case Cst.Index n -> indexed(n.receiver()) + list(n.safe() ? "?[" : "[", n.indexes(), "]");
      case Cst.Call n ->
          receiver(n.receiver(), n.safe())
              + of(n.name())
              + (n.cast() == null ? "" : "<" + of(n.cast()) + ">")
              + arguments(n.arguments())
              + optional(" ", n.trailing());
      case Cst.Argument n -> (n.name() == null ? "" : of(n.name()) + ": ") + of(n.value());
      case Cst.New n ->
          "new " + of(n.type()) + arguments(n.arguments()) + optional(" ", n.trailing());
      case Cst.AnonymousClass n ->
          "new " + of(n.type()) + arguments(n.arguments()) + " " + braces("", n.members());
      case Cst.NewArray n ->
          "new " + of(n.element()) + "[" + joined(n.sizes(), "][") + "]" + "[]".repeat(n.unsized());
      case Cst.MethodReference n ->
          (n.receiver() == null
                  ? optional("", n.type())
                  : operand(n.receiver(), Precedence.POSTFIX))
              + "::"
              + of(n.name());
      case Cst.AnnotationValue n ->
          of(n.annotation()) + (n.annotation().arguments().isEmpty() ? "()" : "");
      case Cst.Lambda n ->
          braces(
              n.hasArrow() ? (" " + variables(n.parameters())).stripTrailing() + " ->" : "",
              n.body());
      case Cst.ListLiteral n -> "[" + elements(n.elements()) + "]";
      case Cst.MapLiteral n -> n.entries().isEmpty() ? "[:]" : list("[", n.entries(), "]");
      case Cst.MapEntry n -> operand(n.key(), Precedence.OR) + ": " + of(n.value());
      case Cst.Comprehension n ->
          "[for " + source(n) + optional(" -> ", n.mapping()) + optional(" if ", n.filter()) + "]";
      case Cst.Search n -> "when " + source(n) + arrow(n.kind()) + of(n.predicate());
      case Cst.Chain n ->
          operand(n.source(), Precedence.SHIFT)
              + (n.negated() ? " >> !" : " >> ")
              + of(n.operation());
      case Cst.When n -> "when " + braces("", n.branches());
      case Cst.Switch n -> "switch (" + of(n.subject()) + ") " + braces("", n.branches());
      case Cst.Branch n -> labels(n) + " -> " + of(n.body());
      case Cst.TypePattern n -> of(n.variable()) + optional(" if ", n.guard());
      case Cst.InPattern n -> (n.negated() ? "!in " : "in ") + of(n.container());
      case Cst.Async n -> "async " + of(n.body());
      case Cst.Unary n -> unary(n);
      case Cst.Binary n ->
          operand(n.left(), Precedence.of(n))
              + " "
              + n.operator().symbol()
              + " "
              + operand(n.right(), Precedence.of(n).tighter());
      case Cst.Range n ->
          operand(n.from(), Precedence.SUM)
              + (n.excludesFrom() ? "<.." : "..")
              + (n.excludesTo() ? "<" : "")
              + operand(n.to(), Precedence.SUM);
      case Cst.As n -> operand(n.value(), Precedence.COMPARISON) + " as " + of(n.type());
      case Cst.InstanceOf n ->
          operand(n.value(), Precedence.COMPARISON)
              + (n.negated() ? " !instanceof " : " instanceof ")
              + of(n.type());
      case Cst.InstanceOfBinding n ->
          operand(n.value(), Precedence.COMPARISON)
              + (n.negated() ? " !instanceof " : " instanceof ")
              + of(n.variable());
      case Cst.Ternary n ->
          operand(n.condition(), Precedence.OR)
              + " ? "
              + of(n.then())
              + " : "
              + operand(n.otherwise(), Precedence.CONDITIONAL);
      case Cst.Elvis n ->
          operand(n.value(), Precedence.OR)
              + " ?: "
              + operand(
                  n.fallback(),
                  n.fallback() instanceof Cst.Throw ? Precedence.OPEN : Precedence.CONDITIONAL);
      case Cst.Assignment n ->
          of(n.target())
              + " "
              + (n.operator() == null ? "" : n.operator().symbol())
              + "= "
              + of(n.value());
    };
  }

  // Declarations

  private static String file(Cst.File file) {
    List<Cst> all = new ArrayList<>(file.dumbbells());
    all.addAll(file.imports());
    all.addAll(file.items());
    return (file.packageName() == null ? "" : "package " + of(file.packageName()) + "\n")
        + lines(all);
  }

  private static String importLine(Cst.Import line) {
    String name = of(line.name());
    return switch (line.kind()) {
      case TYPE -> "import " + name + optional(" as ", line.alias());
      case WILDCARD -> "import " + name + ".*";
      case STATIC -> "import static " + name + optional(" as ", line.alias());
      case STATIC_WILDCARD -> "import static " + name + ".*";
      case EXTENSION -> "import extension " + name;
    };
  }

  private static String annotation(Cst.Annotation annotation) {
    StringJoiner values = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (Cst.Argument argument : annotation.arguments()) {
      values.add(
          (argument.name() == null ? "" : of(argument.name()) + " = ") + of(argument.value()));
    }
    return "@" + of(annotation.name()) + values;
  }

  private static String type(Cst.ClassDeclaration type) {
    List<Cst.TypeParameter> parameters = type.typeParameters();
    List<Cst.Member> body = new ArrayList<>(type.members());
    body.removeIf(
        member ->
            member instanceof Cst.TypeParameter
                || member instanceof Cst.ConstantAnnotations
                || member instanceof Cst.ConstantArguments);
    return of(type.modifiers())
        + switch (type.kind()) {
          case CLASS, INTERFACE, ENUM -> Spellings.keyword(type.kind()) + " ";
          case EXTENSION -> "extension class ";
          case ANNOTATION -> "@interface ";
        }
        + of(type.name())
        + list("<", parameters, ">")
        + optional(" extends ", type.superclass())
        + list(
            type.kind() == Cst.ClassKind.INTERFACE ? " extends " : " implements ",
            type.interfaces(),
            "")
        + optional(" for ", type.extended())
        + " "
        + braces(constants(type, body.isEmpty()), body);
  }

  private static String constants(Cst.ClassDeclaration type, boolean areAlone) {
    StringJoiner text = new StringJoiner(", ", " ", areAlone ? " " : ";");
    text.setEmptyValue(type.kind() == Cst.ClassKind.ENUM && !areAlone ? ";" : "");
    for (Cst.Name constant : type.constants()) {
      List<Cst.Annotation> annotations = type.annotationsOf(constant);
      text.add(
          joined(annotations, " ")
              + (annotations.isEmpty() ? "" : " ")
              + of(constant)
              + list("(", type.argumentsOf(constant), ")"));
    }
    return text.toString();
  }

  private static String signature(List<Cst.Parameter> parameters, List<Cst.Type> thrown) {
    return "(" + joined(parameters, ", ") + ")" + list(" throws ", thrown, "");
  }

  private static String parameter(Cst.Parameter parameter) {
    String type =
        parameter.type() == null
            ? "this."
            : of(parameter.type()) + (parameter.variadic() ? "... " : " ");
    return each(parameter.annotations(), " ")
        + type
        + of(parameter.name())
        + optional(" = ", parameter.defaultValue());
  }

  private static String variables(List<Cst.Variable> variables) {
    StringJoiner text = new StringJoiner(", ");
    for (Cst.Variable variable : variables) {
      text.add(of(variable.type() == null ? variable.name() : variable));
    }
    return text.toString();
  }

  // Statements

  /** In parentheses, {@code String a, b} would lose its reading as a declaration. */
  private static String statement(Cst.ExpressionStatement node) {
    Cst.Locals locals = LocalsReading.of(node);
    if (locals != null
        && locals.type() instanceof Cst.NamedType type
        && Character.isUpperCase(type.name().last().text().codePointAt(0))) {
      return of(locals);
    }
    return node.expression() instanceof Cst.Lambda lambda && !lambda.hasArrow()
        ? "(" + of(lambda) + ")"
        : of(node.expression());
  }

  private static String labels(Cst.Branch branch) {
    List<Cst.TypePattern> patterns = PatternReading.of(branch);
    return branch.labels().isEmpty()
        ? "else"
        : joined(patterns.isEmpty() ? branch.labels() : patterns, ", ");
  }

  private static String braces(String head, List<? extends Cst> nodes) {
    return nodes.isEmpty() ? "{" + head + "}" : "{" + head + "\n" + lines(nodes).indent(2) + "}";
  }

  private static String lines(List<? extends Cst> nodes) {
    StringBuilder text = new StringBuilder();
    Cst previous = null;
    for (Cst node : nodes) {
      String line = of(node);
      if (previous != null && (line.startsWith("+") || takesNextLine(previous))) {
        text.insert(text.length() - 1, ';');
      }
      text.append(line).append('\n');
      previous = node;
    }
    return text.toString();
  }

  private static boolean takesNextLine(Cst node) {
    return (node instanceof Cst.Do loop && loop.condition() == null)
        || (node instanceof Cst.LabeledLoop labeled && takesNextLine(labeled.loop()))
        || (node instanceof Cst.ExpressionStatement statement
            && statement.expression() instanceof Cst.DirectField);
  }

  private static String branch(Cst.If node) {
    String head = "if (" + of(node.condition()) + ") ";
    return node.otherwise() == null
        ? head + of(node.then())
        : head + closed(node.then()) + " else " + of(node.otherwise());
  }

  private static String attempt(Cst.Try node) {
    return "try "
        + (node.resources().isEmpty() ? "" : "(" + joined(node.resources(), "; ") + ") ")
        + closed(node.body())
        + (node.catches().isEmpty() ? "" : " " + joined(node.catches(), " "))
        + optional(" finally ", node.finalizer());
  }

  /** A statement that ends in another would take the {@code else} or {@code catch} after it. */
  private static String closed(Cst.Statement node) {
    boolean isOpen =
        node instanceof Cst.If
            || node instanceof Cst.Try
            || node instanceof Cst.Do
            || node instanceof Cst.While
            || node instanceof Cst.For
            || node instanceof Cst.ForIn
            || node instanceof Cst.LabeledLoop;
    return isOpen ? braces("", List.of(node)) : of(node);
  }

  // Expressions

  private static String operand(Cst.Expression node, Precedence least) {
    return Precedence.of(node).compareTo(least) < 0 ? "(" + of(node) + ")" : of(node);
  }

  private static String receiver(Cst.@Nullable Expression node, boolean isSafe) {
    return node == null ? "" : operand(node, Precedence.POSTFIX) + (isSafe ? "?." : ".");
  }

  private static String indexed(Cst.Expression node) {
    return node instanceof Cst.NewArray ? "(" + of(node) + ")" : operand(node, Precedence.POSTFIX);
  }

  private static String unary(Cst.Unary node) {
    UnaryOperator operator = node.operator();
    if (Precedence.isPostfix(operator)) {
      return operand(node.operand(), Precedence.POSTFIX) + operator.symbol();
    }
    // After a bare name, as in `assert -2147483648`, only these digits cannot be subtracted.
    if (operator == UnaryOperator.NEGATE && node.operand() instanceof Cst.Literal literal) {
      if (Objects.equals(literal.value(), Integer.MIN_VALUE)) {
        return String.valueOf(Integer.MIN_VALUE);
      } else if (Objects.equals(literal.value(), Long.MIN_VALUE)) {
        return Long.MIN_VALUE + "l";
      }
    }
    // Two signs in a row would be read as one.
    return operator.symbol() + operand(node.operand(), Precedence.POSTFIX);
  }

  private static String template(Cst.Template node) {
    StringBuilder text = new StringBuilder("\"");
    for (Cst.Expression part : node.parts()) {
      text.append(
          part instanceof Cst.Literal literal && literal.value() instanceof String plain
              ? Spellings.escaped(plain, "\"$")
              : "${" + onOneLine(of(part)) + "}");
    }
    return text.append('"').toString();
  }

  /** A string in double quotes cannot span lines, even inside an interpolation. */
  private static String onOneLine(String code) {
    StringBuilder text = new StringBuilder();
    boolean endsStatement = false;
    for (String line : code.lines().map(String::strip).toList()) {
      text.append(text.isEmpty() ? "" : endsStatement && !line.startsWith("}") ? "; " : " ");
      text.append(line);
      endsStatement = !line.endsWith("{") && !line.endsWith("->") && !line.endsWith(";");
    }
    return text.toString();
  }

  private static String source(Cst.Operation node) {
    return of(node.variable()) + optional(" in ", node.source());
  }

  private static String arrow(Cst.SearchKind kind) {
    return switch (kind) {
      case FIND -> " -> ";
      case ANY -> " |> ";
      case ALL -> " &> ";
    };
  }

  // Lists

  private static String arguments(List<Cst.Argument> arguments) {
    return "(" + joined(arguments, ", ") + ")";
  }

  private static String optional(String before, @Nullable Cst node) {
    return node == null ? "" : before + of(node);
  }

  private static String list(String before, List<? extends Cst> nodes, String after) {
    return nodes.isEmpty() ? "" : before + joined(nodes, ", ") + after;
  }

  private static String each(List<? extends Cst> nodes, String after) {
    return nodes.isEmpty() ? "" : joined(nodes, after) + after;
  }

  /**
   * In {@code [o instanceof T t]} the name is an element, but a comma would keep it from binding.
   */
  private static String elements(List<Cst.Expression> nodes) {
    StringBuilder text = new StringBuilder();
    Cst previous = null;
    for (Cst node : nodes) {
      String element = of(node);
      if (previous != null) {
        boolean mayBind =
            node.span().start() == previous.span().end() + 1
                && element.matches("(?s)[\\p{L}_].*")
                && endsInTypeTest(previous);
        text.append(mayBind ? " " : ", ");
      }
      text.append(element);
      previous = node;
    }
    return text.toString();
  }

  private static boolean endsInTypeTest(Cst node) {
    Cst last = node;
    while (!(last instanceof Cst.InstanceOf) && !last.children().isEmpty()) {
      last = last.children().getLast();
    }
    return last instanceof Cst.InstanceOf && last.span().end() == node.span().end();
  }

  private static String joined(List<? extends Cst> nodes, String separator) {
    StringJoiner text = new StringJoiner(separator);
    for (Cst node : nodes) {
      text.add(of(node));
    }
    return text.toString();
  }
}
