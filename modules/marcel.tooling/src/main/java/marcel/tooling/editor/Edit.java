package marcel.tooling.editor;

/** Text to put in place of other text. */
public record Edit(Location place, String replacement) {}
