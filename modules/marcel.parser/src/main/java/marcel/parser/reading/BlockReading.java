package marcel.parser.reading;

import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/** Reads a trailing lambda as a block or as the body of a class. */
public final class BlockReading {
  /** <code>synchronized (lock) { body }</code>. */
  public record Synchronized(Cst.Expression lock, Cst.Block body, Span span) {}

  private BlockReading() {}

  /** {@return the call as a synchronized block, or null if it cannot be one} */
  public static @Nullable Synchronized asSynchronized(Cst.Call call) {
    Cst.Lambda body = call.trailing();
    if (body == null
        || body.hasArrow()
        || call.receiver() != null
        || call.cast() != null
        || !call.name().text().equals("synchronized")
        || call.arguments().size() != 1
        || call.arguments().getFirst().name() != null) {
      return null;
    }
    return new Synchronized(
        call.arguments().getFirst().value(), new Cst.Block(body.body(), body.span()), call.span());
  }

  /**
   * {@return <code>new T() { }</code> as an anonymous class, or null if the braces are not empty}
   */
  public static Cst.@Nullable AnonymousClass asAnonymousClass(Cst.New creation) {
    Cst.Lambda body = creation.trailing();
    return body == null || body.hasArrow() || !body.body().isEmpty()
        ? null
        : new Cst.AnonymousClass(creation.type(), creation.arguments(), List.of(), creation.span());
  }
}
