package marcel.cli.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import marcel.compiler.program.ScriptLoader;
import marcel.dependencies.BundledFallback;
import marcel.dependencies.CompiledNeeds;
import marcel.dependencies.Coordinate;
import marcel.dependencies.Dumbbell;
import marcel.dependencies.Needs;
import marcel.dependencies.PullFailure;
import marcel.lexer.Diagnosed;
import marcel.parser.Cst;
import marcel.shell.session.Libraries;

/** Gives a session Maven's libraries and the bundled ones, as {@code marcl} does a script. */
public final class PulledLibraries implements Libraries {
  private final Dumbbell dumbbell;
  private final List<Coordinate> pulled;

  public PulledLibraries(Dumbbell dumbbell) {
    this(dumbbell, List.of());
  }

  private PulledLibraries(Dumbbell dumbbell, List<Coordinate> pulled) {
    this.dumbbell = dumbbell;
    this.pulled = pulled;
  }

  @Override
  public Optional<Diagnosed<Found>> findAtOnce(Cst.File input) {
    if (!input.dumbbells().isEmpty()) {
      return Optional.empty();
    }
    // What was pulled is resolved again only when more is to join it.
    Diagnosed<Needs> alone = Needs.of(List.of(input), dumbbell);
    return pulled.isEmpty() || alone.artifact().jars().isEmpty()
        ? Optional.of(found(input, alone))
        : Optional.empty();
  }

  @Override
  public Diagnosed<Found> fetch(Cst.File input) {
    return found(input, Needs.of(pulled, List.of(input), dumbbell));
  }

  private Diagnosed<Found> found(Cst.File input, Diagnosed<Needs> needs) {
    Libraries next =
        input.dumbbells().isEmpty()
            ? this
            : new PulledLibraries(dumbbell, needs.artifact().coordinates());
    return new Diagnosed<>(new Found(needs.artifact().jars(), next), needs.diagnostics());
  }

  @Override
  public List<Path> neededByClassesOn(List<Path> classPath) {
    return CompiledNeeds.of(classPath);
  }

  @Override
  public ScriptLoader.Fallback newFallback() {
    return new BundledFallback();
  }

  @Override
  public String coordinateOf(String argument) throws Unavailable {
    try {
      return Coordinate.parse(argument).toString();
    } catch (PullFailure failure) {
      throw new Unavailable(failure.getMessage());
    }
  }
}
