package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.lexer.TokenKind;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.syntax.CodeTokens.Run;
import org.jspecify.annotations.Nullable;

/**
 * Moves what a Kotlin class does while it is created into its constructor. Marcel stores a
 * parameter after the fields' initialisers have run, so in this class {@code twice} would always be
 * 0:
 *
 * <pre>class A(val n: Int) { val twice: Int = n * 2 }</pre>
 */
final class Initializers {
  private final SyntaxRules rules;
  private final CodeTokens tokens;
  private final Set<String> notYetSet = new HashSet<>(Set.of("this"));
  private final List<String> statements = new ArrayList<>();
  private boolean hasFields;

  Initializers(SyntaxRules rules, List<Component> components) {
    this.rules = rules;
    tokens = rules.tokens;
    components.forEach(component -> notYetSet.add(component.name()));
  }

  List<String> statements() {
    return statements;
  }

  /** {@return whether the body declares fields of its own} */
  boolean hasFields() {
    return hasFields;
  }

  /** {@return the rewrite that also takes them out of the body, or null if one cannot be moved} */
  @Nullable Rewrite moveFrom(Run body, Rewrite header) {
    for (int i = body.from(); i < body.to(); i = tokens.after(i)) {
      if (tokens.is(i, "fun") || (tokens.is(i, "val") && tokens.is(afterName(i), "get"))) {
        notYetSet.add(tokens.text(i + 1));
      }
    }
    Rewrite rewrite = header;
    for (int i = body.from(); i < body.to() && rewrite != null; i = tokens.after(i)) {
      if (tokens.is(i, "init") && tokens.opens(i + 1, "{")) {
        rewrite = moveBlock(i, rewrite);
      } else if (tokens.text(i).matches("va[lr]") && tokens.isName(i + 1)) {
        hasFields |= !tokens.is(afterName(i), "get");
        rewrite = moveInitializer(i, rewrite);
      } else if (isMarcelField(i)) {
        hasFields = true;
        Run value = new Run(i + 1, rules.expressions.afterExpression(i + 1));
        rewrite = tokens.mentions(value, notYetSet) ? null : rewrite;
      }
    }
    return rewrite;
  }

  /** {@return whether this is the sign of {@code Type name =}, which an earlier round may write} */
  private boolean isMarcelField(int sign) {
    return tokens.is(sign, "=")
        && tokens.isName(sign - 1)
        && !tokens.text(sign - 2).matches("va[lr]|[:.]|->");
  }

  private int afterName(int keyword) {
    return tokens.is(keyword + 2, ":") ? rules.types.afterType(keyword + 3) : keyword + 2;
  }

  private Rewrite moveBlock(int init, Rewrite rewrite) {
    int close = tokens.partner(init + 1);
    String text = rules.file.source().text();
    statements.add(text.substring(tokens.end(init + 1), tokens.start(close)).strip());
    // Whatever the block assigns, later initialisers may read.
    for (int i = init + 2; i < close; i++) {
      if (tokens.isName(i)) {
        notYetSet.add(tokens.text(i));
      }
    }
    int start = tokens.start(init);
    if (tokens.startsLine(init) && tokens.startsLine(close + 1)) {
      start = rules.file.source().lineSpan(tokens.line(init) - 1).end();
    }
    return rewrite.replace(start, tokens.end(close), "");
  }

  private @Nullable Rewrite moveInitializer(int keyword, Rewrite rewrite) {
    int sign = afterName(keyword);
    if (sign == NONE || !tokens.is(sign, "=")) {
      notYetSet.add(tokens.text(keyword + 1));
      return rewrite;
    }
    Run value = new Run(sign + 1, rules.expressions.afterExpression(sign + 1));
    if (!tokens.mentions(value, notYetSet)) {
      return rewrite;
    }
    String type = sign == keyword + 2 ? evidentType(value) : "";
    if (type == null) {
      return null;
    }
    notYetSet.add(tokens.text(keyword + 1));
    statements.add("this." + tokens.text(keyword + 1) + " = " + tokens.text(value));
    return rewrite.replace(
        tokens.end(sign - 1), tokens.end(value.to() - 1), type.isEmpty() ? "" : ": " + type);
  }

  /** A field without an initialiser needs a written type. */
  private @Nullable String evidentType(Run value) {
    int first = value.from();
    if (tokens.kind(first) == TokenKind.TEMPLATE_START && tokens.after(first) == value.to()) {
      return "String";
    }
    int open = rules.types.afterType(first);
    boolean isCreation =
        rules.types.looksLikeType(first)
            && tokens.opens(open, "(")
            && tokens.after(open) == value.to();
    return isCreation ? tokens.text(first, open) : null;
  }
}
