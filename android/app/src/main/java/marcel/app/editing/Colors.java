package marcel.app.editing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import marcel.android.tools.Workbench;
import marcel.app.threads.Background;
import marcel.app.threads.Model;
import marcel.lexer.Span;
import marcel.tooling.TokenColor;
import org.jspecify.annotations.Nullable;

/** Keeps the colours of a document up to date. */
public final class Colors extends Model {
  private final Document document;
  private final Background background;
  private Map<String, TokenColor.Role> defined = Map.of();
  private @Nullable String colored;
  private List<TokenColor> colors = List.of();
  private boolean isWorking;

  public Colors(Document document, Background background) {
    this.document = document;
    this.background = background;
    document.watch(this::update);
    update();
  }

  /** {@return the colours of the document's text, unless they are still being worked out} */
  public Optional<List<TokenColor>> current() {
    return document.text().equals(colored) ? Optional.of(colors) : Optional.empty();
  }

  /** Gives the names that a shell has defined. */
  public void define(Map<String, TokenColor.Role> names) {
    defined = names;
    colored = null;
    update();
  }

  public Map<String, TokenColor.Role> defined() {
    return defined;
  }

  private void update() {
    String text = document.text();
    Map<String, TokenColor.Role> names = defined;
    if (!isWorking && !text.equals(colored)) {
      isWorking = true;
      background
          .typing()
          .ask(
              () -> of(text, names),
              found -> take(text, names, found),
              _ -> take(text, names, List.of()));
    }
  }

  private void take(String text, Map<String, TokenColor.Role> names, List<TokenColor> found) {
    isWorking = false;
    // The shell may have defined other names meanwhile.
    colored = names.equals(defined) ? text : null;
    colors = found;
    changed();
    update();
  }

  /** {@return the colours of a text, without its plain tokens} */
  public static List<TokenColor> of(String text, Map<String, TokenColor.Role> defined) {
    Background.requireOffMainThread();
    return Workbench.compute(() -> TokenColor.in(text, defined)).stream()
        .map(color -> color.role() == TokenColor.Role.PLAIN ? byShape(color.span(), text) : color)
        .filter(color -> color.role() != TokenColor.Role.PLAIN && color.span().length() > 0)
        .toList();
  }

  /** A name that is not known is taken for what it looks like, as {@code Foo} or {@code foo(}. */
  private static TokenColor byShape(Span token, String text) {
    String word = text.substring(token.start(), token.end());
    TokenColor.Role role = TokenColor.Role.PLAIN;
    if (!word.isEmpty() && Character.isUpperCase(word.charAt(0))) {
      boolean isConstant = word.length() > 1 && word.equals(word.toUpperCase(Locale.ROOT));
      role = isConstant ? TokenColor.Role.VARIABLE : TokenColor.Role.TYPE;
    } else if (!word.isEmpty() && Character.isLetter(word.charAt(0))) {
      role = text.startsWith("(", token.end()) ? TokenColor.Role.FUNCTION : role;
    }
    return new TokenColor(token, role);
  }
}
