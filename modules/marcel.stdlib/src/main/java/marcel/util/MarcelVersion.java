package marcel.util;

/** The release of Marcel that this library belongs to. */
public final class MarcelVersion {
  /** The version, as {@code major.minor.patch}. */
  public static final String VERSION = "2.0.0";

  private MarcelVersion() {}
}
