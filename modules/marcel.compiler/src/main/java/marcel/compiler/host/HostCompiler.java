package marcel.compiler.host;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import marcel.compiler.allow.AllowedClasses;
import marcel.compiler.interrupt.Checkpoints;
import marcel.compiler.platform.Destination;
import marcel.compiler.program.CurrentPlatform;
import marcel.compiler.program.Output;
import marcel.compiler.program.StandardPipeline;
import marcel.lang.Script;
import marcel.lang.runtime.Checkpoint;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.semantic.Analysis;
import marcel.semantic.Environment;
import marcel.semantic.ast.Program;
import marcel.transform.Transformations;
import org.jspecify.annotations.Nullable;

/** Compiles a text with what its {@link Host} offers, and loads the classes. */
public final class HostCompiler {
  private final Host host;
  private final HostOptions options;
  private final @Nullable Delegate delegate;

  public HostCompiler(Host host) {
    this.host = host;
    this.options = host.options();
    this.delegate = host.delegate();
  }

  /** Compiles a parsed file as a script, even if it holds only classes or nothing at all. */
  public Diagnosed<Optional<HostedScript>> script(Diagnosed<Cst.File> parsed) {
    Diagnosed<Optional<HostedLoader>> loaded =
        compile(parsed, scriptItems(parsed.artifact()), scriptEnvironment());
    return new Diagnosed<>(
        loaded.artifact().map(loader -> new HostedScript(loader, options.isInterruptible())),
        loaded.diagnostics());
  }

  /** {@return what the file means as a {@linkplain #script script}, for an editor} */
  public Diagnosed<Analysis> analyze(Diagnosed<Cst.File> parsed) {
    Cst.File file = parsed.artifact();
    return stages(parsed, scriptItems(file), scriptEnvironment())
        .analyze(List.of(file.source()), transformations());
  }

  private List<Cst.Item> scriptItems(Cst.File file) {
    List<Cst.Item> items = new ArrayList<>(file.items());
    items.addFirst(new Cst.Empty(SyntaxNodes.START));
    if (delegate != null) {
      items.add(delegate.getter());
    }
    return items;
  }

  private Environment scriptEnvironment() {
    return host.classes().environment().withKnownVariables(host.knownVariables());
  }

  private StandardPipeline stages(
      Diagnosed<Cst.File> parsed, List<Cst.Item> items, Environment environment) {
    List<Cst.Item> all = new ArrayList<>(items);
    if (delegate != null) {
      all.add(delegate.holder());
    }
    Cst.File file = SyntaxNodes.file(parsed.artifact(), importsOf(parsed.artifact()), all);
    return StandardPipeline.fromTrees(
            _ -> new Diagnosed<>(file, parsed.diagnostics()), options.applyTo(environment))
        .followedBy(typed -> new Diagnosed<>(typed, forbiddenClassesIn(typed)));
  }

  private Transformations transformations() {
    return options.addTo(CurrentPlatform.get().transformations(List.of()));
  }

  private List<Diagnostic> forbiddenClassesIn(Analysis typed) {
    Predicate<String> isAllowed = options.allowedClasses();
    if (isAllowed == null) {
      return List.of();
    }
    Set<String> offered = new HashSet<>();
    for (Class<?> base = options.baseClass(); base != Script.class; base = base.getSuperclass()) {
      offered.add(base.getName());
    }
    if (delegate != null) {
      offered.add(delegate.type().getName());
    }
    return AllowedClasses.check(typed, isAllowed, offered);
  }

  /** Compiles the items in place of the file's own. */
  Diagnosed<Optional<HostedLoader>> compile(Diagnosed<Cst.File> parsed, List<Cst.Item> items) {
    return compile(parsed, items, host.classes().environment());
  }

  private Diagnosed<Optional<HostedLoader>> compile(
      Diagnosed<Cst.File> parsed, List<Cst.Item> items, Environment environment) {
    Cst.File file = parsed.artifact();
    Diagnosed<Optional<Output>> result;
    try {
      result =
          stages(parsed, items, environment)
              .followedBy(this::addCheckpoints)
              .compile(List.of(file.source()), transformations(), Destination.THIS_JVM);
    } catch (StackOverflowError _) {
      return new Diagnosed<>(Optional.empty(), List.of(outOfStack(file.source())));
    }
    Optional<HostedLoader> loader =
        result.artifact().map(output -> new HostedLoader(output, host.classes()));
    if (delegate != null && loader.isPresent()) {
      delegate.store(loader.get(), file);
    }
    return new Diagnosed<>(loader, result.diagnostics());
  }

  /**
   * {@return the error for a source that the stack does not hold} The parser limits nesting, but
   * not, say, a chain of functions that each infer their type from the next.
   */
  public static Diagnostic outOfStack(Source source) {
    return Diagnostic.error(
            Problem.TOO_LARGE, source, SyntaxNodes.START, "the compiler ran out of stack")
        .with(new Diagnostic.Help("split the deepest code into functions with declared types"));
  }

  private Diagnosed<Analysis> addCheckpoints(Analysis typed) {
    Program program = typed.program();
    if (options.isInterruptible()) {
      program = Checkpoints.addTo(program, Checkpoint.ON_INTERRUPT, Formula::isEntry);
    }
    return new Diagnosed<>(typed.withProgram(program), List.of());
  }

  /** The user's own import of a name hides the host's, and a later one of the host an earlier. */
  private List<Cst.Import> importsOf(Cst.File file) {
    List<Cst.Import> all = new ArrayList<>(file.imports());
    Set<String> taken = new HashSet<>();
    for (Cst.Import own : all) {
      if (own.kind() == Cst.ImportKind.TYPE) {
        taken.add((own.alias() == null ? own.name().last() : own.alias()).text());
      }
    }
    for (Cst.Import offered : host.imports().reversed()) {
      if (offered.kind() != Cst.ImportKind.TYPE || taken.add(offered.name().last().text())) {
        all.add(offered);
      }
    }
    return all;
  }
}
