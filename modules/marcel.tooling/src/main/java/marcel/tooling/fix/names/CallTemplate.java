package marcel.tooling.fix.names;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marcel.compiler.program.SyntaxWalk;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import org.jspecify.annotations.Nullable;

/** The last column of a row of {@link ForeignCalls}, filled in for one call. */
record CallTemplate(String text, CallSite site, FileToFix file) {
  private static final Pattern HOLE = Pattern.compile("\\$([1-9*])(?::([a-z]+))?");
  private static final String RECEIVER = "$0";
  private static final String NEW_NAME = "$x";

  /** {@return the rewrite, or null if an argument or the place does not suit the template} */
  @Nullable Rewrite rewrite() {
    Rewrite rewrite = Rewrite.titled("write '" + sketch() + "'");
    if (text.matches("[\\w.]+")) {
      return rewrite.replace(site.name().span(), text);
    }
    // The receiver stays where it is, so that a chain keeps its lines.
    int split = text.indexOf(RECEIVER);
    String before = fill(split < 0 ? "" : text.substring(0, split));
    String after = fill(split < 0 ? text : text.substring(split + RECEIVER.length()));
    Cst.Expression receiver = site.receiver();
    Span call = site.node().span();
    if (before == null || after == null || (site.isSafe() && !isOneStep()) || isMisplacedIf()) {
      return null;
    }
    if (needsParentheses()) {
      before = "(" + before;
      after += ")";
    }
    if (receiver == null || split < 0) {
      rewrite = rewrite.replace(call, before + after);
    } else if (after.matches("(?s)\\.\\w.*")) {
      rewrite = rewrite.replace(site.name().span().start(), call.end(), after.substring(1));
    } else {
      rewrite = rewrite.replace(receiver.span().end(), call.end(), after);
    }
    rewrite = split < 0 ? rewrite : rewrite.insert(call.start(), before);
    return (before + after).startsWith("(")
        ? ExpressionSyntax.keepingBareCall(rewrite, site.node(), file)
        : rewrite;
  }

  private String sketch() {
    return HOLE.matcher(
            text.replaceFirst("^\\$0\\.", "").replace(RECEIVER, "x").replace(NEW_NAME, "match"))
        .replaceAll("…");
  }

  /** {@code ?.} skips only one step. */
  private boolean isOneStep() {
    return text.matches("\\$0\\.\\w+(\\([^()]*\\))?( \\$\\d[:a-z]*| \\{([^{}]|\\{[^{}]*\\})*\\})?");
  }

  /** An {@code if} needs a place among statements, where no {@code else} can attach to it. */
  private boolean isMisplacedIf() {
    if (!text.startsWith("if ") && !text.startsWith("throw ")) {
      return false;
    }
    if (text.startsWith("throw ") && site.parent() instanceof Cst.Elvis) {
      return false;
    }
    return !(site.parent() instanceof Cst.ExpressionStatement)
        || (text.startsWith("if ") && site.outer().get(1) instanceof Cst.If);
  }

  private boolean needsParentheses() {
    if (text.startsWith("if ") || text.startsWith("throw ")) {
      return false;
    }
    String sample =
        HOLE.matcher(text.replace(RECEIVER, "x").replace(NEW_NAME, "x")).replaceAll("x");
    Cst.Expression shape = Parser.parseExpression(Source.of("template", sample)).artifact();
    boolean isFirst = site.parent().span().start() == site.node().span().start();
    return switch (site.parent()) {
      case Cst.Call _, Cst.Select _, Cst.Index _, Cst.MethodReference _ ->
          isFirst && !ExpressionSyntax.isTight(shape);
      case Cst.Unary _ -> !ExpressionSyntax.isTight(shape);
      case Cst.Binary _, Cst.Range _, Cst.As _, Cst.InstanceOf _, Cst.Ternary _, Cst.Elvis _ ->
          !ExpressionSyntax.isTight(shape) && !(shape instanceof Cst.Unary);
      default -> false;
    };
  }

  private @Nullable String fill(String part) {
    List<Cst.Expression> arguments = Objects.requireNonNullElse(site.arguments(), List.of());
    Matcher hole = HOLE.matcher(part.replace(NEW_NAME, file.freshName("match")));
    StringBuilder filled = new StringBuilder();
    while (hole.find()) {
      String number = String.valueOf(hole.group(1));
      String value =
          number.equals("*")
              ? all(arguments)
              : argument(arguments.get(Integer.parseInt(number) - 1), hole.group(2));
      if (value == null) {
        return null;
      }
      hole.appendReplacement(filled, Matcher.quoteReplacement(value));
    }
    return hole.appendTail(filled).toString();
  }

  private String all(List<Cst.Expression> arguments) {
    return arguments.isEmpty()
        ? ""
        : file.source().text(arguments.getFirst().span().to(arguments.getLast().span()));
  }

  private @Nullable String argument(Cst.Expression value, @Nullable String form) {
    if (form == null) {
      // A template puts a lambda after the name, where a reference needs parentheses.
      return value instanceof Cst.MethodReference ? "(" + file.text(value) + ")" : file.text(value);
    }
    if (form.equals("tight")) {
      return tight(value);
    }
    if (form.equals("plain")) {
      boolean isPlain = value instanceof Cst.Literal || value instanceof Cst.Identifier;
      return isPlain && !usesIt(value) ? file.text(value) : null;
    }
    if (!(value instanceof Cst.Lambda lambda)) {
      return null;
    }
    if (form.equals("using") || form.equals("ignoring")) {
      boolean usesParameter = lambda.hasArrow() || usesIt(lambda);
      return usesParameter == form.equals("using") ? file.text(lambda) : null;
    }
    if (form.equals("key") || form.equals("value")) {
      return form.equals("key")
          ? withParameters(lambda, "", ", _")
          : withParameters(lambda, "_, ", "");
    }
    if (form.equals("swapped")) {
      Cst.Variable first = lambda.parameters().getFirst();
      Cst.Variable second = lambda.parameters().getLast();
      return Rewrite.titled("")
          .replace(first.span(), file.text(second))
          .replace(second.span(), file.text(first))
          .textOf(file.source(), lambda.span());
    }
    if (lambda.body().isEmpty()
        || !(lambda.body().getLast() instanceof Cst.ExpressionStatement last)) {
      return null;
    }
    Cst.Expression result = last.expression();
    return switch (form) {
      case "result" -> lambda.body().size() == 1 ? file.text(result) : null;
      case "operand" -> lambda.body().size() == 1 ? tight(result) : null;
      case "keyed" ->
          withResult(lambda, result, "[" + parameter(lambda) + ", " + file.text(result) + "]");
      case "negated" -> withResult(lambda, result, "!" + tight(result));
      case "pair" -> withResult(lambda, result, pair(result));
      default -> throw new IllegalArgumentException("no such form: " + form);
    };
  }

  private static boolean usesIt(Cst node) {
    return SyntaxWalk.nodesOf(node).stream().anyMatch(ExpressionSyntax::isIt);
  }

  private static String parameter(Cst.Lambda lambda) {
    return lambda.parameters().isEmpty() ? "it" : lambda.parameters().getFirst().name().text();
  }

  /** {@return the lambda, with text before and after its one parameter} */
  private String withParameters(Cst.Lambda lambda, String before, String after) {
    Rewrite rewrite = Rewrite.titled("");
    if (lambda.parameters().isEmpty()) {
      rewrite = rewrite.insert(lambda.span().start() + 1, " " + before + "it" + after + " ->");
    } else {
      Span own = lambda.parameters().getFirst().span();
      rewrite = rewrite.insert(own.start(), before).insert(own.end(), after);
    }
    return rewrite.textOf(file.source(), lambda.span());
  }

  private String tight(Cst.Expression value) {
    return ExpressionSyntax.isTight(value) ? file.text(value) : "(" + file.text(value) + ")";
  }

  /** Groovy may write a pair as {@code [(key): value]}. */
  private @Nullable String pair(Cst.Expression result) {
    if (!(result instanceof Cst.MapLiteral map)) {
      return result instanceof Cst.ListLiteral ? file.text(result) : null;
    }
    if (map.entries().size() != 1
        || !(map.entries().getFirst().key() instanceof Cst.Parenthesized key)) {
      return null;
    }
    return "["
        + file.text(key.expression())
        + ", "
        + file.text(map.entries().getFirst().value())
        + "]";
  }

  private @Nullable String withResult(Cst.Lambda lambda, Cst result, @Nullable String text) {
    return text == null
        ? null
        : Rewrite.titled("").replace(result.span(), text).textOf(file.source(), lambda.span());
  }
}
