package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.Words.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.lexer.TokenKind;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.syntax.Words.Run;
import org.jspecify.annotations.Nullable;

/**
 * Moves what a Kotlin class does while it is created into its constructor. Marcel stores a
 * parameter after the fields' initialisers have run, so in this class {@code twice} would always be
 * 0:
 *
 * <pre>class A(val n: Int) { val twice: Int = n * 2 }</pre>
 */
final class Initializers {
  private final Habits reader;
  private final Words words;
  private final Set<String> notYetSet = new HashSet<>(Set.of("this"));
  private final List<String> statements = new ArrayList<>();
  private boolean hasFields;

  Initializers(Habits reader, List<Component> components) {
    this.reader = reader;
    words = reader.words;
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
    for (int i = body.from(); i < body.to(); i = words.after(i)) {
      if (words.is(i, "fun") || (words.is(i, "val") && words.is(afterName(i), "get"))) {
        notYetSet.add(words.text(i + 1));
      }
    }
    Rewrite rewrite = header;
    for (int i = body.from(); i < body.to() && rewrite != null; i = words.after(i)) {
      if (words.is(i, "init") && words.opens(i + 1, "{")) {
        rewrite = moveBlock(i, rewrite);
      } else if (words.text(i).matches("va[lr]") && words.isName(i + 1)) {
        hasFields |= !words.is(afterName(i), "get");
        rewrite = moveInitializer(i, rewrite);
      } else if (isMarcelField(i)) {
        hasFields = true;
        Run value = new Run(i + 1, reader.shapes.afterExpression(i + 1));
        rewrite = words.mentions(value, notYetSet) ? null : rewrite;
      }
    }
    return rewrite;
  }

  /** {@return whether this is the sign of {@code Type name =}, which an earlier round may write} */
  private boolean isMarcelField(int sign) {
    return words.is(sign, "=")
        && words.isName(sign - 1)
        && !words.text(sign - 2).matches("va[lr]|[:.]|->");
  }

  private int afterName(int keyword) {
    return words.is(keyword + 2, ":") ? reader.shapes.afterType(keyword + 3) : keyword + 2;
  }

  private Rewrite moveBlock(int init, Rewrite rewrite) {
    int close = words.partner(init + 1);
    String text = reader.file.source().text();
    statements.add(text.substring(words.end(init + 1), words.start(close)).strip());
    // Whatever the block assigns, later initialisers may read.
    for (int i = init + 2; i < close; i++) {
      if (words.isName(i)) {
        notYetSet.add(words.text(i));
      }
    }
    int start = words.start(init);
    if (words.startsLine(init) && words.startsLine(close + 1)) {
      start = reader.file.source().lineSpan(words.line(init) - 1).end();
    }
    return rewrite.replace(start, words.end(close), "");
  }

  private @Nullable Rewrite moveInitializer(int keyword, Rewrite rewrite) {
    int sign = afterName(keyword);
    if (sign == NONE || !words.is(sign, "=")) {
      notYetSet.add(words.text(keyword + 1));
      return rewrite;
    }
    Run value = new Run(sign + 1, reader.shapes.afterExpression(sign + 1));
    if (!words.mentions(value, notYetSet)) {
      return rewrite;
    }
    String type = sign == keyword + 2 ? evidentType(value) : "";
    if (type == null) {
      return null;
    }
    notYetSet.add(words.text(keyword + 1));
    statements.add("this." + words.text(keyword + 1) + " = " + words.text(value));
    return rewrite.replace(
        words.end(sign - 1), words.end(value.to() - 1), type.isEmpty() ? "" : ": " + type);
  }

  /** A field without an initialiser needs a written type. */
  private @Nullable String evidentType(Run value) {
    int first = value.from();
    if (words.kind(first) == TokenKind.TEMPLATE_START && words.after(first) == value.to()) {
      return "String";
    }
    int open = reader.shapes.afterType(first);
    boolean isCreation =
        reader.shapes.looksLikeType(first)
            && words.opens(open, "(")
            && words.after(open) == value.to();
    return isCreation ? words.text(first, open) : null;
  }
}
