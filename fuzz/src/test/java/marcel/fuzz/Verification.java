package marcel.fuzz;

import java.util.Optional;
import marcel.codegen.CompiledClass;
import marcel.compiler.Compilation;

/** Has the JVM load and verify classes, without running any of their code. */
final class Verification {
  private Verification() {}

  static Optional<Finding> of(Compilation compilation, ClassLoader loader) {
    for (CompiledClass type : compilation.classes()) {
      try {
        // Listing a class's members links it, and linking verifies it.
        var _ = loader.loadClass(type.binaryName()).getDeclaredMethods();
      } catch (LinkageError | ClassNotFoundException | SecurityException e) {
        String reason = String.valueOf(e.getMessage());
        String gist = e instanceof VerifyError ? reason.split("[\n0-9]| in ", 2)[0] : "";
        return Optional.of(
            new Finding("the JVM refuses a class: " + e.getClass().getName() + " " + gist, reason));
      }
    }
    return Optional.empty();
  }
}
