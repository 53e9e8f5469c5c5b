package marcel.android.tools;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import marcel.android.loading.JarsLoader;
import marcel.android.loading.SystemLoader;
import marcel.compiler.Embedding;
import marcel.compiler.host.Host;
import marcel.compiler.host.HostClasses;
import marcel.compiler.host.HostCompiler;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.stack.DeepStack;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.shell.Screen;
import marcel.shell.Shell;
import marcel.shell.ShellSetup;
import marcel.shell.session.Outcome;
import marcel.shell.session.Session;
import marcel.tooling.Completion;
import marcel.tooling.Formatter;
import marcel.tooling.editor.CheckedFile;
import marcel.tooling.editor.QuickFix;

/**
 * Scripts, an editor's answers and a shell, which all see the same classes. Many threads may use
 * one at once, but not the main thread.
 */
public final class Workbench {
  /** The errors and warnings of a text, and the changes that would mend some of them. */
  public record Checked(List<Diagnostic> diagnostics, List<QuickFix> fixes) {}

  private final List<Path> jars;
  private final ClassLoader libraries;
  private final List<Class<?>> offered;
  private final Embedding embedding;
  private final HostCompiler compiler;

  private Workbench(List<Path> jars, ClassLoader libraries, List<Class<?>> offered) {
    Embedding scripts = Embedding.standard().withClassesOf(libraries).interruptible();
    Host analyses = Host.of(HostClasses.none()).withClassesOf(libraries);
    for (Class<?> type : offered) {
      scripts = scripts.withImport(type).withStaticImport(type);
      analyses =
          analyses
              .withImport(Cst.ImportKind.TYPE, type)
              .withImport(Cst.ImportKind.STATIC_WILDCARD, type);
    }
    this.jars = jars;
    this.libraries = libraries;
    this.offered = offered;
    this.embedding = scripts;
    this.compiler = new HostCompiler(analyses);
  }

  /**
   * Dexes those of the jars that are new.
   *
   * @param offered classes in {@code app-classes.zip}, which are imported with their static members
   * @throws IOException if a jar cannot be read or dexed; the message names it
   */
  public static Workbench open(List<Path> jars, Class<?>... offered) throws IOException {
    return new Workbench(
        List.copyOf(jars), JarsLoader.load(jars, new SystemLoader()), List.of(offered));
  }

  /** {@return what the work gives} The stages that it calls share one thread. */
  public static <T> T compute(Supplier<T> work) {
    return DeepStack.run(work);
  }

  /** {@return the embedding, whose scripts stop when their thread is interrupted} */
  public Embedding embedding() {
    return embedding;
  }

  /** {@return the loader of the jars} They find their services if it is the thread's context. */
  public ClassLoader libraries() {
    return libraries;
  }

  /** Nothing is generated or dexed. */
  public Checked check(Source source) {
    try {
      return compute(() -> analyze(source));
    } catch (StackOverflowError _) {
      return new Checked(List.of(HostCompiler.outOfStack(source)), List.of());
    }
  }

  private Checked analyze(Source source) {
    Diagnosed<Cst.File> parsed = Parser.parse(source);
    CheckedFile file = CheckedFile.of(parsed.artifact(), compiler.analyze(parsed));
    return new Checked(file.diagnostics(), QuickFix.in(file, new Span(0, source.text().length())));
  }

  public Completion complete(Source source, int offset) {
    return compute(
        () ->
            Completion.at(source, offset, text -> compiler.analyze(Parser.parse(text)).artifact()));
  }

  public Diagnosed<String> format(Source source) {
    return compute(() -> Formatter.format(source));
  }

  /**
   * {@return a new shell, to be run within {@link #compute}} The static fields of the offered
   * classes are its first variables.
   *
   * @param home the folder in which {@code :load} looks
   */
  public Shell shell(Screen screen, Optional<Path> initScript, Path home) {
    ShellSetup setup =
        new ShellSetup(
            jars,
            new NoDownloads(),
            initScript,
            home,
            new ScriptFiles(home),
            session -> offer(session, screen));
    return compute(() -> new Shell(setup, screen));
  }

  private void offer(Session session, Screen screen) {
    List<String> imports = new ArrayList<>();
    List<String> variables = new ArrayList<>();
    for (Class<?> type : offered) {
      String name = type.getCanonicalName();
      imports.add("import " + name);
      imports.add("import static " + name + ".*");
      for (Field field : type.getFields()) {
        if (Modifier.isStatic(field.getModifiers())) {
          variables.add(field.getName() + " = " + name + "." + field.getName());
        }
      }
    }
    // With the static import in force, these assignments would be to the fields.
    for (List<String> lines : List.of(variables, imports)) {
      if (!lines.isEmpty()
          && session.evaluate(Source.of("offered", String.join("\n", lines)), screen::show)
              instanceof Outcome.Threw failure) {
        screen.show(failure);
      }
    }
  }
}
