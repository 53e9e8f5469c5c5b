package marcel.packaging.contents;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files of which every library's copy counts: lists of services, and legal texts. Any other may
 * be data that joining would spoil, as {@code dependencies.json} and {@code license-keys.txt} are.
 */
final class JoinedFiles {
  private static final Pattern SERVICE_LIST = Pattern.compile("META-INF/services/[^/]+");

  /** Plain text at the top or in {@code META-INF}. A version, as in {@code -2.0}, is no suffix. */
  private static final Pattern TEXT =
      Pattern.compile(
          "(?<folder>META-INF/)?(?<name>[^/.]+(\\.[0-9][^/.]*)*)(\\.(txt|md|MIT|BSD|APACHE2?))?",
          Pattern.CASE_INSENSITIVE);

  /** The bare name in any case, or one with the word in capitals, as {@code ASM-LICENSE} has. */
  private static final Pattern LEGAL_NAME =
      Pattern.compile("(?i:licen[cs]e|notice|copying)|(.*[-_])?(LICEN[CS]E|NOTICE)S?(-.*)?");

  private JoinedFiles() {}

  static boolean includes(String path) {
    return SERVICE_LIST.matcher(path).matches() || isLegalText(path);
  }

  private static boolean isLegalText(String path) {
    Matcher text = TEXT.matcher(path);
    if (!text.matches()) {
      return false;
    }
    String name = text.group("name");
    // Apache's projects list the licences of what they depend on there.
    return LEGAL_NAME.matcher(name).matches()
        || (name.equals("DEPENDENCIES") && text.group("folder") != null);
  }
}
