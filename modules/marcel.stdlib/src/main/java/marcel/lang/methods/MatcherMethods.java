package marcel.lang.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import marcel.lang.compile.ExtensionClass;
import marcel.lang.compile.UnknownNullness;
import org.jspecify.annotations.Nullable;

/** The extension methods of {@link Matcher}. Each call moves on to the next match. */
@ExtensionClass
public final class MatcherMethods {
  private MatcherMethods() {}

  /**
   * Finds the next match and returns its whole text and then each group, null for one that took no
   * part. The list is empty if nothing more matches.
   */
  @UnknownNullness
  public static List<@Nullable String> groups(Matcher self) {
    return nextGroups(self, 0);
  }

  /** The same as {@link #groups}, without the whole text. */
  @UnknownNullness
  public static List<@Nullable String> definedGroups(Matcher self) {
    return nextGroups(self, 1);
  }

  private static List<@Nullable String> nextGroups(Matcher matcher, int first) {
    List<@Nullable String> groups = new ArrayList<>();
    if (matcher.find()) {
      for (int group = first; group <= matcher.groupCount(); group++) {
        groups.add(matcher.group(group));
      }
    }
    return groups;
  }
}
