package marcel.cli;

import java.util.Optional;
import marcel.compiler.Compilation;

/** A compilation that has no errors. */
record Program(Compilation compilation) {
  /** The class whose {@code main} starts the program, if the source is a script. */
  Optional<String> mainClass() {
    return compilation.scripts().isEmpty()
        ? Optional.empty()
        : Optional.of(compilation.scripts().getFirst());
  }
}
