package marcel.fuzz.generator.model;

/**
 * What stands before the arrow of a branch. The twin of {@code test} says whether it matches, and
 * {@code scope} is what the branch then sees.
 */
public record Label(Expression test, Scope scope) {}
