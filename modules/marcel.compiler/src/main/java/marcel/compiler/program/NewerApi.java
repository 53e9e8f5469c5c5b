package marcel.compiler.program;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.lexer.Span;

/** An error that the running JDK's API does not give is caused by something newer. */
public final class NewerApi {
  private record Place(Source source, Span span) {}

  private NewerApi() {}

  /**
   * {@return {@code found}, with that cause added where it applies}
   *
   * @param remedy how the user asks for the running JDK's API
   */
  public static List<Diagnostic> explain(
      List<Diagnostic> found, List<Diagnostic> onRunningJdk, int release, String remedy) {
    Set<Place> remaining = new HashSet<>();
    for (Diagnostic diagnostic : onRunningJdk) {
      remaining.add(new Place(diagnostic.source(), diagnostic.span()));
    }
    Diagnostic.Help cause =
        new Diagnostic.Help(
            "this needs a class or member newer than Java "
                + release
                + "; "
                + remedy
                + " allows it");
    List<Diagnostic> explained = new ArrayList<>();
    for (Diagnostic diagnostic : found) {
      boolean remains = remaining.contains(new Place(diagnostic.source(), diagnostic.span()));
      explained.add(remains ? diagnostic : diagnostic.with(cause));
    }
    return explained;
  }
}
