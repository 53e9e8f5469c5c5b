package marcel.build.templates;

/** A mistake in a template or in the traits file. */
final class TemplateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TemplateException(Line line, String problem) {
    super(line.file() + ":" + line.number() + ": " + problem);
  }
}
