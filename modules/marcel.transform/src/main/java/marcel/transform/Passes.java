package marcel.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.Analysis;
import marcel.semantic.Declarations;
import marcel.semantic.Declarer;
import marcel.semantic.ast.Program;
import marcel.semantic.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/** What happens at each {@link Phase}. */
@SuppressWarnings("ReferenceEquality") // A transformation that changes nothing returns its input.
final class Passes {
  private Passes() {}

  static Progress<List<Cst.File>> syntax(
      Progress<List<Cst.File>> progress, Transformations transformations) {
    List<Cst.File> files = progress.artifact();
    List<Diagnostic> findings = new ArrayList<>();
    if (!files.isEmpty()) {
      // A transformation that could not be loaded has no place in the source of its own.
      for (String fault : transformations.faults()) {
        findings.add(
            Diagnostic.error(
                Problem.TRANSFORMATION, files.getFirst().source(), new Span(0, 0), fault));
      }
    }
    for (Registration registration : transformations.inOrder()) {
      files =
          rewrite(
              files, registration, null, findings, registration.transformation()::transformSyntax);
    }
    return progress.withArtifact(files).with(findings);
  }

  static Progress<Declarations> symbols(
      Progress<Declarations> progress, Transformations transformations) {
    List<Diagnostic> findings = new ArrayList<>();
    for (Registration registration : transformations.inOrder()) {
      Declarations declarations = progress.artifact();
      SymbolTable symbols = declarations.symbols();
      List<Cst.File> files =
          rewrite(
              declarations.files(),
              registration,
              declarations,
              findings,
              (file, site) -> registration.transformation().transformSymbols(file, symbols, site));
      if (files != declarations.files()) {
        progress =
            new Progress<>(progress.settled(), Declarer.declare(files, declarations.environment()));
      }
    }
    return progress.with(findings);
  }

  static Progress<Analysis> typed(Progress<Analysis> progress, Transformations transformations) {
    if (progress.total().hasErrors()) {
      return progress;
    }
    Declarations declarations = progress.artifact().declarations();
    Program program = progress.artifact().program();
    List<Diagnostic> findings = new ArrayList<>();
    for (Registration registration : transformations.inOrder()) {
      for (Cst.File file : declarations.files()) {
        for (Site site : Sites.of(file, registration, declarations, findings)) {
          program = attempt(program, site, registration.transformation()::transformTyped);
        }
      }
    }
    return progress.withArtifact(progress.artifact().withProgram(program)).with(findings);
  }

  /** Returns the very same list if no file changed. */
  private static List<Cst.File> rewrite(
      List<Cst.File> files,
      Registration registration,
      @Nullable Declarations declarations,
      List<Diagnostic> findings,
      BiFunction<Cst.File, Site, Cst.File> step) {
    List<Cst.File> results = new ArrayList<>(files.size());
    boolean changed = false;
    for (Cst.File original : files) {
      Cst.File file = original;
      for (Site site : Sites.of(original, registration, declarations, findings)) {
        Site current = file == original ? site : Sites.follow(site, file);
        if (current != null) {
          file = attempt(file, current, step);
        }
      }
      changed |= file != original;
      results.add(file);
    }
    return changed ? List.copyOf(results) : files;
  }

  /** A step that fails is reported, and leaves the artifact as it was. */
  private static <T> T attempt(T artifact, Site site, BiFunction<T, Site, T> step) {
    try {
      T result = step.apply(artifact, site);
      if (result != null) {
        return result;
      }
      site.fail("it returned null");
    } catch (Exception | LinkageError | AssertionError | StackOverflowError failure) {
      site.fail(failure.toString());
    }
    return artifact;
  }
}
