package marcel.fuzz.generator;

import java.util.List;
import java.util.function.Supplier;
import marcel.fuzz.generator.choices.Recipe;
import marcel.fuzz.generator.constructs.Generator;

/**
 * One program in both languages. The twin is the members of a Java class, among them {@code run()}.
 * Each of {@code simpler} is a recipe with one part fewer, outermost parts first.
 */
public record Program(Recipe recipe, String marcel, String twin, Supplier<List<Recipe>> simpler) {
  public static Program of(Recipe recipe) {
    return new Scripts(new Generator(recipe)).program(recipe);
  }

  /** Whether the Marcel text uses a Java class of the twins' package. */
  public boolean needsClassPath() {
    return marcel.contains(Scripts.JAVA_IMPORT);
  }
}
