package marcel.shell.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import marcel.compiler.host.HostedScript;
import marcel.lang.Script;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.semantic.Analysis;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.shell.interrupt.Ending;
import marcel.shell.interrupt.Runner;
import org.jspecify.annotations.Nullable;

/** Evaluates inputs, each with what the earlier ones defined. For one thread at a time. */
public final class Session {
  /** The type of the variable that stands for each function in an {@link #analyze analysis}. */
  public static final Type FUNCTION_AS_VARIABLE = ClassType.of("java.lang.Void");

  private final Runner runner;
  private final SessionLoader loader;
  private final Memory memory;
  private final Traces traces = new Traces();
  private VisibleClasses classes;
  private Libraries libraries;
  private int units;

  /** Takes a class path to start with, and the source of what inputs add to it. */
  public Session(List<Path> classPath, Libraries libraries, Runner runner) {
    this.runner = runner;
    this.libraries = libraries;
    this.loader = new SessionLoader(runner, libraries.newFallback());
    this.memory = new Memory(new Variables(loader), new Definitions(), new Imports());
    List<Path> bundled = libraries.neededByClassesOn(classPath);
    this.classes = VisibleClasses.of(loader).with(classPath).with(bundled);
    loader.addLibraries(classPath);
    loader.addLibraries(bundled);
  }

  public Inventory inventory() {
    return new Inventory(memory);
  }

  /** Compiles and runs an input. Its diagnostics are given first, since running may take long. */
  public Outcome evaluate(Source input, Consumer<List<Diagnostic>> findings) {
    return evaluate(input, Set.of(), findings);
  }

  private Outcome evaluate(Source input, Set<String> retyped, Consumer<List<Diagnostic>> findings) {
    Diagnosed<Cst.File> parsed = Parser.parse(input);
    if (parsed.hasErrors()) {
      findings.accept(parsed.diagnostics());
      return new Outcome.Rejected();
    }
    Ending<Diagnosed<Libraries.Found>> fetching = librariesFor(parsed.artifact());
    if (!(fetching instanceof Ending.Returned<Diagnosed<Libraries.Found>>(var needs))) {
      return failure(fetching);
    }
    findings.accept(needs.diagnostics());
    if (needs.hasErrors()) {
      return new Outcome.Rejected();
    }
    VisibleClasses wider = classes.with(needs.artifact().jars());
    Diagnosed<Optional<CompiledInput>> compiled =
        new InputCompiler(nextName(), parsed.artifact(), memory, wider).compile(retyped);
    if (compiled.diagnostics().stream().anyMatch(Session::isMissingClass)) {
      // A library that is written in Marcel may count on a bundled one.
      wider = wider.with(libraries.neededByClassesOn(wider.libraries()));
      compiled = new InputCompiler(nextName(), parsed.artifact(), memory, wider).compile(retyped);
    }
    findings.accept(compiled.diagnostics());
    if (compiled.artifact().isEmpty()) {
      return new Outcome.Rejected();
    }
    classes = wider;
    loader.addLibraries(wider.libraries());
    libraries = needs.artifact().next();
    return run(compiled.artifact().get(), findings);
  }

  private Ending<Diagnosed<Libraries.Found>> librariesFor(Cst.File input) {
    Libraries current = libraries;
    Optional<Diagnosed<Libraries.Found>> known = current.findAtOnce(input);
    if (known.isPresent()) {
      return new Ending.Returned<>(known.get());
    }
    // A download can be long, so it runs where Ctrl-C reaches it.
    return runner.run(Session.class.getClassLoader(), () -> current.fetch(input));
  }

  private static boolean isMissingClass(Diagnostic found) {
    return found.problem() == Problem.UNREADABLE_CLASS;
  }

  /** The dollar sign keeps it from the user's names, and out of completions. */
  private String nextName() {
    return "$" + (units + 1);
  }

  private Outcome run(CompiledInput input, Consumer<List<Diagnostic>> findings) {
    units++;
    input.classes().forEach(loader::add);
    traces.add(input.unit());
    Map<String, @Nullable Object> before = memory.variables().values();
    String scriptClass = input.script().symbol().binaryName();
    boolean hasValue = input.type() != Primitive.VOID;
    AtomicReference<Script> instance = new AtomicReference<>();
    Outcome outcome =
        guarded(
            () -> {
              Class<? extends Script> type = loader.loadClass(scriptClass).asSubclass(Script.class);
              Script script = HostedScript.instantiate(type, memory.variables());
              instance.set(script);
              Object value = script.run();
              return value != null || hasValue ? valueOf(value) : new Outcome.Done();
            });
    // A script whose static fields could not be initialised has no functions to call.
    Script script = instance.get();
    if (script == null) {
      return outcome;
    }
    memory.variables().keep(script);
    Harvest harvest = new Harvest(input, memory);
    harvest.keepDefinitions();
    boolean hasFinished = outcome instanceof Outcome.Value || outcome instanceof Outcome.Done;
    Set<String> unreached = harvest.keepVariables(before, hasFinished);
    if (!unreached.isEmpty()) {
      var _ = evaluate(Source.of("", ""), unreached, findings);
    }
    return outcome;
  }

  private static Outcome valueOf(@Nullable Object value) {
    return new Outcome.Value(ValueText.of(value));
  }

  /** Runs the user's code. An exception's message may be such code too. */
  private Outcome guarded(Callable<Outcome> work) {
    Ending<Outcome> ending = runner.run(loader, work);
    return ending instanceof Ending.Returned<Outcome>(var outcome) ? outcome : failure(ending);
  }

  private Outcome failure(Ending<?> ending) {
    if (!(ending instanceof Ending.Threw<?>(Throwable thrown))) {
      return new Outcome.Interrupted(
          ending instanceof Ending.Interrupted<?>(boolean hasStopped) && hasStopped);
    }
    return new Outcome.Threw(
        runner.run(loader, () -> traces.of(thrown)) instanceof Ending.Returned<String>(var trace)
            ? trace
            : thrown.getClass().getName());
  }

  /** {@return the static type of an expression, which is not run} */
  public Diagnosed<Optional<Type>> typeOf(Source expression) {
    List<Diagnostic> ofParser = Parser.parseExpression(expression).diagnostics();
    Diagnosed<Cst.File> parsed = Parser.parse(expression);
    if (!ofParser.isEmpty() || parsed.hasErrors()) {
      return new Diagnosed<>(
          Optional.empty(), ofParser.isEmpty() ? parsed.diagnostics() : ofParser);
    }
    Diagnosed<Optional<CompiledInput>> compiled =
        new InputCompiler(nextName(), parsed.artifact(), memory, classes).compile(Set.of());
    return new Diagnosed<>(compiled.artifact().map(CompiledInput::type), compiled.diagnostics());
  }

  /** {@return the meaning of an unfinished input, with every definition in scope} */
  public Analysis analyze(Source input) {
    Diagnosed<Cst.File> parsed = Parser.parse(input);
    Set<String> names = new HashSet<>();
    memory.definitions().classes().forEach(type -> names.add(type.name()));
    memory.definitions().fields().forEach(field -> names.add(field.name()));
    Linking.Linked linked =
        new Linking(parsed.artifact(), memory, classes).link(memory.imports().all(), names);
    Map<String, Type> functions = new HashMap<>();
    for (Definition function : memory.definitions().functions()) {
      functions.put(function.name(), FUNCTION_AS_VARIABLE);
    }
    functions.keySet().removeAll(linked.environment().variables().keySet());
    Linking.Linked wider =
        new Linking.Linked(linked.file(), linked.environment().withVariables(functions));
    return InputCompiler.analyze(wider, parsed.diagnostics(), classes).artifact();
  }

  /** {@return the text of a variable's value, or {@code Done} if it has no value} */
  public Outcome show(String variable) {
    Variables variables = memory.variables();
    if (variables.hasVariable(variable)) {
      return guarded(() -> valueOf(variables.getVariableOrNull(variable)));
    }
    Definition field = memory.definitions().field(variable);
    return field == null
        ? new Outcome.Done()
        : guarded(() -> valueOf(loader.loadClass(field.compiledIn()).getField(variable).get(null)));
  }
}
