package marcel.parser;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;

/** Prints trees on one line, and asserts on them. An invalid node or missing name shows as ?. */
final class Trees {
  private Trees() {}

  static Diagnosed<Cst.File> parse(String text) {
    return Parser.parse(Source.of("test.mcl", text));
  }

  static void reads(String text, String tree) {
    Diagnosed<Cst.File> parsed = parse(text);
    assertThat(parsed.diagnostics().stream().map(Diagnostic::render)).as(text).isEmpty();
    assertThat(print(parsed.artifact())).as(text).isEqualTo(tree);
  }

  /** Asserts exactly one error, on {@code line}, whose message or hints have {@code words}. */
  static Cst.File rejects(String text, int line, String words) {
    Diagnosed<Cst.File> parsed = parse(text);
    assertThat(parsed.diagnostics().stream().map(Diagnostic::render)).as(text).hasSize(1);
    Diagnostic error = parsed.diagnostics().getFirst();
    assertThat(error.line()).as(error.render()).isEqualTo(line);
    assertThat(error.message() + error.hints().stream().map(Diagnostic.Hint::text).toList())
        .as(text)
        .contains(words);
    return parsed.artifact();
  }

  static void recovers(String text, int line, String words, String tree) {
    assertThat(print(rejects(text, line, words))).as(text).isEqualTo(tree);
  }

  static String print(Cst node) {
    return switch (node) {
      case Cst.File n -> join(n.children(), "; ");
      case Cst.Invalid _ -> "?";
      case Cst.Name n -> n.isMissing() ? "?" : n.text();
      case Cst.QualifiedName n -> join(n.parts(), ".");
      case Cst.Identifier n -> n.name();
      case Cst.Hole n -> "#" + n.name();
      case Cst.Literal n -> n.value() instanceof String s ? "'" + s + "'" : "" + n.value();
      case Cst.Regex n -> "/" + n.pattern() + "/" + n.flags();
      case Cst.KeywordType n -> lower(n.keyword());
      case Cst.NamedType n ->
          print(n.name()) + (n.arguments().isEmpty() ? "" : "<" + join(n.arguments(), ",") + ">");
      case Cst.ArrayType n -> print(n.element()) + "[]";
      case Cst.NullableType n -> print(n.type()) + "?";
      case Cst.WildcardType n -> (n.lower() == null ? "*" : "*super ") + join(n.children(), "");
      case Cst.Modifier n -> lower(n.keyword());
      case Cst.Modifiers n -> join(n.children(), " ");
      case Cst.Variable n -> join(n.children(), ":");
      case Cst.Argument n -> join(n.children(), "=");
      case Cst.ExpressionStatement n -> print(n.expression());
      case Cst.Block n -> "{" + join(n.statements(), "; ") + "}";
      case Cst.Select n -> print(n.receiver()) + (n.safe() ? "?." : ".") + print(n.name());
      case Cst.Call n -> call(n);
      default -> ("(" + label(node) + " " + join(node.children(), " ")).strip() + ")";
    };
  }

  private static String call(Cst.Call n) {
    return (n.receiver() == null ? "" : print(n.receiver()) + (n.safe() ? "?." : "."))
        + print(n.name())
        + (n.cast() == null ? "" : "<" + print(n.cast()) + ">")
        + "("
        + join(n.arguments(), ", ")
        + ")"
        + (n.trailing() == null ? "" : print(n.trailing()));
  }

  private static String label(Cst node) {
    return switch (node) {
      case Cst.Binary n -> n.operator().symbol();
      case Cst.Unary n -> lower(n.operator());
      case Cst.Assignment n -> (n.operator() == null ? "" : n.operator().symbol()) + "=";
      case Cst.Range n -> (n.excludesFrom() ? "<" : "") + ".." + (n.excludesTo() ? "<" : "");
      case Cst.Import n -> "import-" + lower(n.kind());
      case Cst.Dumbbell n -> "Dumbbell " + n.coordinate();
      case Cst.ClassDeclaration n -> lower(n.kind());
      case Cst.Search n -> lower(n.kind());
      case Cst.Delegation n -> n.toSuper() ? "super" : "this";
      case Cst.Lambda n when n.hasArrow() -> "Lambda->";
      case Cst.Local n when n.isFinal() -> "FinalLocal";
      case Cst.Field n when n.inferred() -> "DefField";
      case Cst.Parameter n when n.variadic() -> "Variadic";
      case Cst.Index n when n.safe() -> "SafeIndex";
      case Cst.DirectField n when n.safe() -> "SafeDirectField";
      case Cst.Chain n when n.negated() -> "NotChain";
      case Cst.InstanceOf n when n.negated() -> "NotInstanceOf";
      case Cst.InstanceOfBinding n when n.negated() -> "NotInstanceOfBinding";
      case Cst.InPattern n when n.negated() -> "NotInPattern";
      case Cst.Locals n when n.isFinal() -> "FinalLocals";
      case Cst.ConstantAnnotations n -> "Annotations of " + n.constant();
      case Cst.ConstantArguments n -> "Arguments of " + n.constant();
      case Cst.MethodReference n when n.type() != null -> "TypeReference";
      case Cst.NewArray n -> "NewArray+" + n.unsized();
      case Cst.Comprehension n when n.mapping() == null -> "Filter";
      default -> node.getClass().getSimpleName();
    };
  }

  private static String join(List<? extends Cst> nodes, String separator) {
    return nodes.stream().map(Trees::print).filter(s -> !s.isEmpty()).collect(joining(separator));
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
