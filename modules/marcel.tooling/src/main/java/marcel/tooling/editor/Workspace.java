package marcel.tooling.editor;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marcel.compiler.jvm.CompiledPlugins;
import marcel.compiler.jvm.CompilerApi;
import marcel.compiler.jvm.OpenLibraries;
import marcel.compiler.program.CurrentPlatform;
import marcel.compiler.project.Project;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.semantic.Analysis;
import marcel.semantic.Environment;
import marcel.tooling.Analyzer;
import marcel.tooling.CallHelp;
import marcel.tooling.Completion;
import marcel.tooling.fix.Checked;
import marcel.tooling.fix.Fixer;

/** Checks files as {@code marcl check} would, without running or fetching anything. */
public final class Workspace implements AutoCloseable {
  /** Where the class path of a program comes from. */
  public interface Libraries {
    /** {@return the class path of files that are compiled together} */
    Diagnosed<List<Path>> neededBy(List<Cst.File> files);
  }

  private record Remembered(
      CheckedFile checked,
      SiblingBuffers siblings,
      Diagnosed<List<Path>> needs,
      OpenLibraries classPath) {}

  private final Environment platform = Environment.of(CurrentPlatform.get().classes());
  private final Environment withCompilerApi = platform.followedBy(new CompilerApi());
  private final Libraries libraries;
  private final ClassPaths classPaths;
  private final TransformationFiles own;
  private final boolean isStrict;
  private final Map<String, Remembered> latest = new HashMap<>();

  /**
   * Unless {@code runsTransformations}, only the built-in transformations run.
   *
   * @param ownFiles files and folders of more transformations; any of them lets all run
   */
  public Workspace(
      Libraries libraries, boolean runsTransformations, List<Path> ownFiles, boolean isStrict) {
    this.own = new TransformationFiles(ownFiles, libraries);
    this.isStrict = isStrict;
    this.libraries = libraries;
    this.classPaths = new ClassPaths(runsTransformations || !ownFiles.isEmpty());
  }

  /** {@return the check of a buffer: the last one, if nothing that it read has changed} */
  public CheckedFile check(Buffers buffers, Source source) {
    latest.keySet().removeIf(name -> buffers.opened(name).isEmpty());
    if (classPaths.trim()) {
      latest.clear();
    }
    Remembered known = latest.get(source.name());
    if (known == null || !isCurrent(known, buffers, source)) {
      known = run(buffers, List.of(source));
      latest.put(source.name(), known);
    }
    return known.checked();
  }

  /** {@return the check of a text that is not worth remembering} */
  CheckedFile checkOnce(Buffers buffers, Source source) {
    return run(buffers, List.of(source)).checked();
  }

  /** {@return a buffer with all its certain fixes made, as by {@code marcl fix}} */
  public Source fixAll(Buffers buffers, Source source, boolean fixesWarnings) {
    return Fixer.fix(List.of(source), fixesWarnings, rechecking(buffers)).sources().getFirst();
  }

  private Fixer.Check<RuntimeException> rechecking(Buffers buffers) {
    return sources -> {
      CheckedFile checked = checkOnce(buffers.with(sources.getFirst()), sources.getFirst());
      return new Checked(checked.trees(), checked.analysis(), checked.diagnostics());
    };
  }

  /** Makes the next checks read everything again, as they must if a folder of classes changed. */
  public void forget() {
    own.forget();
    latest.clear();
  }

  /** {@return the ways to finish the word at an offset, the classes of siblings among them} */
  public Completion complete(Buffers buffers, Source source, int offset) {
    int start = offset;
    while (start > 0 && Character.isJavaIdentifierPart(source.text().charAt(start - 1))) {
      start--;
    }
    List<Source> unnamed =
        siblingsStartingWith(source.text(new Span(start, offset)), source, buffers);
    return Completion.at(source, offset, analyzer(buffers, unnamed));
  }

  /** {@return the overloads of the call whose arguments are being written at an offset} */
  public Optional<CallHelp> helpWithCall(Buffers buffers, Source source, int offset) {
    return CallHelp.at(source, offset, analyzer(buffers, List.of()));
  }

  private Analyzer analyzer(Buffers buffers, List<Source> others) {
    return mended ->
        run(buffers.with(mended), Stream.concat(Stream.of(mended), others.stream()).toList())
            .checked()
            .analysis();
  }

  // A sibling joins a program only once its class is named, which is what is being typed.
  private static List<Source> siblingsStartingWith(String prefix, Source source, Buffers buffers) {
    List<Source> found = new ArrayList<>();
    List<Path> folders = prefix.isEmpty() ? List.of() : Buffers.siblingFoldersOf(source);
    Set<String> taken = new HashSet<>(Set.of(Buffers.stemOf(source.name())));
    for (String name :
        folders.stream().flatMap(folder -> buffers.namesIn(folder).stream()).toList()) {
      String stem = Buffers.stemOf(name);
      if (stem.startsWith(prefix) && taken.add(stem)) {
        buffers
            .read(name)
            .filter(text -> CheckedFile.classesOf(Parser.parse(text).artifact()).contains(stem))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  private boolean isCurrent(Remembered known, Buffers buffers, Source source) {
    Diagnosed<List<Path>> needs = known.needs();
    return known.checked().source().equals(source)
        && known.siblings().areAsIn(buffers)
        && libraries.neededBy(known.checked().trees()).equals(needs)
        && open(needs, source, new ArrayList<>()).equals(known.classPath());
  }

  private Remembered run(Buffers buffers, List<Source> given) {
    boolean isTransformation = own.include(given.getFirst());
    SiblingBuffers siblings =
        new SiblingBuffers(buffers, sibling -> !isTransformation && own.include(sibling));
    Project project = new Project(given, siblings, isStrict);
    Diagnosed<List<Path>> needs = libraries.neededBy(project.files());
    Set<List<Path>> tried = new HashSet<>();
    while (true) {
      List<Diagnostic> findings = new ArrayList<>();
      OpenLibraries classPath = open(needs, given.getFirst(), findings);
      Diagnosed<Analysis> analysis =
          project.analyze(isTransformation ? withCompilerApi : platform, classPath);
      // A sibling may need libraries of its own.
      List<Path> used = needs.artifact();
      needs = libraries.neededBy(project.files());
      tried.add(used);
      if (tried.contains(needs.artifact())
          && !(analysis.hasErrors() && project.keepOptionalSiblings())) {
        findings.addAll(needs.diagnostics());
        // Without a library, every use of it would be an error too.
        boolean lacksLibrary = new Diagnosed<>(used, findings).hasErrors();
        if (lacksLibrary) {
          project.sources().forEach(source -> findings.addAll(Parser.parse(source).diagnostics()));
        } else {
          findings.addAll(analysis.diagnostics());
        }
        CheckedFile checked = new CheckedFile(project.files(), analysis, findings);
        return new Remembered(checked, siblings, needs, classPath);
      }
    }
  }

  private OpenLibraries open(
      Diagnosed<List<Path>> needs, Source source, List<Diagnostic> findings) {
    try {
      return classPaths.of(needs.artifact(), own.appliedTo(source, findings));
    } catch (UncheckedIOException e) {
      String reason = String.valueOf(e.getMessage());
      findings.add(Diagnostic.error(Problem.UNREADABLE_CLASS, source, new Span(0, 0), reason));
      return classPaths.of(List.of(), CompiledPlugins.NONE);
    }
  }

  @Override
  public void close() {
    latest.clear();
    classPaths.close();
  }
}
