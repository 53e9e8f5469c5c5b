package marcel.compiler;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import marcel.compiler.host.Formula;
import marcel.compiler.host.Host;
import marcel.compiler.host.HostClasses;
import marcel.compiler.host.HostCompiler;
import marcel.compiler.host.HostedScript;
import marcel.compiler.host.MentionedNames;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.lexer.stack.DeepStack;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.transform.SyntaxTreeTransformation;

/**
 * Compiles scripts and formulas for an application to run, and says what they can see of it.
 *
 * {@snippet :
 * Embedding marcel = Embedding.standard().withVariable("price", double.class);
 * EmbeddedScript gross = marcel.script("price * 1.2").orElseThrow();
 * Object result = gross.run(Map.of("price", 10.0));
 * }
 *
 * <p><strong>This is no sandbox.</strong> A script or formula has all the rights of the
 * application: it can read files, start processes, exit the JVM or never end. Run only text that
 * you trust.
 *
 * <p>An embedding is immutable, and many threads may use one at once. Keep it, since it remembers
 * the class files that it has read. It keeps nothing of what it compiles: those classes unload once
 * the script or formula, and the objects that it made, are unreachable.
 *
 * <p>Code sees the JDK and the standard library. It sees the application's classes after {@link
 * #withClassesOf}, or once one of them is handed over here, which makes the other classes of the
 * same loader visible too. A class that is handed over must be public and in an exported package,
 * or the method throws {@link IllegalArgumentException}.
 */
public final class Embedding {
  private final Host host;

  private Embedding(Host host) {
    this.host = host;
  }

  /** {@return an embedding that offers the running JDK and the standard library} */
  public static Embedding standard() {
    return new Embedding(Host.of(HostClasses.none()));
  }

  /**
   * {@return this embedding with the classes of a loader visible too} None of them runs while text
   * is compiled: for that, see {@link #withTransformationsOf}.
   *
   * @param loader one that serves its class files as resources, as the JDK's loaders do
   */
  public Embedding withClassesOf(ClassLoader loader) {
    return new Embedding(host.withClassesOf(Objects.requireNonNull(loader, "loader")));
  }

  /**
   * {@return this embedding with a variable, to which each run of a script gives a value} A formula
   * has no variables, but its parameter of this name takes this type.
   *
   * @param name what the text calls it
   * @param type its static type; a script sees a primitive as its box
   * @throws IllegalArgumentException if the name is a keyword or no identifier
   */
  public Embedding withVariable(String name, Class<?> type) {
    return withVariable(name, (Type) type);
  }

  /**
   * {@return this embedding with a variable whose type may have arguments} The text knows them, so
   * it needs no cast for the elements of a {@code List<Order>}. A run checks only the value's
   * class.
   *
   * @param name what the text calls it
   * @param type its type, as {@link java.lang.reflect.Field#getGenericType} gives one; of a type
   *     variable, only the erasure is known
   * @throws IllegalArgumentException if the name is a keyword or no identifier
   */
  public Embedding withVariable(String name, Type type) {
    MentionedNames.requireName(name);
    return new Embedding(host.withVariable(name, Objects.requireNonNull(type, "type")));
  }

  /**
   * {@return this embedding with a class known by its simple name} An import or a class of the same
   * name in the text hides it.
   *
   * @param type the class
   */
  public Embedding withImport(Class<?> type) {
    return new Embedding(host.withImport(Cst.ImportKind.TYPE, type));
  }

  /**
   * {@return this embedding with the static members of a class in scope}
   *
   * @param type the class, such as {@link Math}
   */
  public Embedding withStaticImport(Class<?> type) {
    return new Embedding(host.withImport(Cst.ImportKind.STATIC_WILDCARD, type));
  }

  /**
   * {@return this embedding with the properties and methods of one object in scope} They are bound
   * when the text is compiled and read when it runs, with no boxing. It replaces an earlier
   * delegate.
   *
   * @param delegate the object, which all runs share
   */
  public Embedding withDelegate(Object delegate) {
    return new Embedding(host.withDelegate(Objects.requireNonNull(delegate, "delegate")));
  }

  /**
   * {@return this embedding with scripts that extend a class of the application} Its public and
   * protected members are then in scope, and a script must define its abstract methods. Each run
   * makes an instance. Formulas are not affected.
   *
   * @param type a subclass of {@link marcel.lang.Script}, with a public or protected constructor
   *     that takes a {@link marcel.lang.Binding} or nothing
   * @throws IllegalArgumentException if no script could extend it
   */
  public Embedding withBaseClass(Class<?> type) {
    return new Embedding(host.withBaseClass(Objects.requireNonNull(type, "type")));
  }

  /**
   * {@return this embedding with no script variables but those of {@link #withVariable}} An
   * assignment to any other unknown name is then an error. A script may still declare locals and
   * fields.
   */
  public Embedding withDeclaredVariablesOnly() {
    return new Embedding(host.with(host.options().withDeclaredVariablesOnly()));
  }

  /**
   * {@return this embedding with one more transformation} The classes of its loader become visible.
   * It takes the place of an installed provider of the same class.
   *
   * @param transformation it serves every compilation, on whichever threads those run
   */
  public Embedding withTransformation(SyntaxTreeTransformation transformation) {
    return new Embedding(
        host.withTransformation(Objects.requireNonNull(transformation, "transformation")));
  }

  /**
   * {@return this embedding with a loader's classes, and the transformations that it provides}
   *
   * @param loader one in which, or in whose parents, service files name the providers
   */
  public Embedding withTransformationsOf(ClassLoader loader) {
    return new Embedding(host.withTransformationsOf(Objects.requireNonNull(loader, "loader")));
  }

  /**
   * {@return this embedding with an error for each class that a text uses and a test refuses} A
   * text uses the classes that it names, and those whose members it calls, reads or assigns. What
   * the compiler or a transformation adds is not judged. Nor are the text's own classes, the base
   * class and the delegate's class. Each further call narrows the choice.
   *
   * <p><strong>This is no sandbox.</strong> An allowed class may do anything for its caller, and
   * reflection or a {@code dynobj} reaches classes that the text never names.
   *
   * @param isAllowed is given binary names, such as {@code java.util.Map$Entry}
   */
  public Embedding allowingClasses(Predicate<String> isAllowed) {
    Objects.requireNonNull(isAllowed, "isAllowed");
    return new Embedding(host.with(host.options().allowingClasses(isAllowed)));
  }

  /**
   * {@return this embedding with strict checking on or off, as by {@code marcl --strict}} It holds
   * for scripts and formulas, and never changes what they do.
   *
   * @param strict whether text that could fail on a null or a cast is an error
   */
  public Embedding withStrict(boolean strict) {
    return new Embedding(host.with(host.options().withStrict(strict)));
  }

  /**
   * {@return this embedding with code that ends when its thread is interrupted} Its loops and calls
   * then throw {@link InterruptedException}, which no {@code catch} of the text can hold. Its
   * {@code finally} blocks and resources have half a second to tidy up, and its tasks stop too.
   *
   * <p>A loop inside the JDK or a library stops only if it calls the text's code, or walks a range
   * that the text made.
   */
  public Embedding interruptible() {
    return new Embedding(host.with(host.options().interruptible()));
  }

  /**
   * {@return the script, or its errors} Nothing of it has run yet.
   *
   * @param text its text, which diagnostics call {@code script.mcl}
   */
  public Compiled<EmbeddedScript> script(String text) {
    return script(Source.of("script.mcl", text));
  }

  /**
   * {@return the script, or its errors} Nothing of it has run yet.
   *
   * @param source its text, and the name that diagnostics and stack traces show
   */
  public Compiled<EmbeddedScript> script(Source source) {
    Diagnosed<Optional<HostedScript>> result =
        DeepStack.run(() -> new HostCompiler(host).script(Parser.parse(source)));
    return new Compiled<>(
        result.artifact().map(script -> new EmbeddedScript(script, host.variables(), null)),
        result.diagnostics());
  }

  /**
   * {@return the formula as an instance of the interface, or its errors}
   *
   * @param <F> the interface
   * @param text the formula, which diagnostics call {@code formula.mcl}
   * @param type a functional interface
   * @param parameters what the text calls each parameter of the interface's method
   * @throws IllegalArgumentException as {@link #formula(Source, Class, String...)} does
   */
  public <F> Compiled<F> formula(String text, Class<F> type, String... parameters) {
    return formula(Source.of("formula.mcl", text), type, parameters);
  }

  /**
   * {@return the formula as an instance of the interface, or its errors}
   *
   * {@snippet :
   * DoubleBinaryOperator distance =
   *     Embedding.standard()
   *         .withStaticImport(Math.class)
   *         .formula("sqrt(x * x + y * y)", DoubleBinaryOperator.class, "x", "y")
   *         .orElseThrow();
   * }
   *
   * <p>A formula is any imports and then statements, of which the last gives the value. They become
   * the body of the interface's method, so a call involves no boxing or reflection. A function,
   * field or class in the text is an error.
   *
   * @param <F> the interface
   * @param source the formula, and the name that diagnostics and stack traces show
   * @param type a functional interface
   * @param parameters what the text calls each parameter of the interface's method
   * @throws IllegalArgumentException if the type is no public functional interface, if the names
   *     are not one distinct identifier for each parameter, or if a {@linkplain #withVariable
   *     variable} named like a parameter has a type that the parameter cannot hold
   */
  public <F> Compiled<F> formula(Source source, Class<F> type, String... parameters) {
    Diagnosed<Optional<F>> result =
        DeepStack.run(() -> Formula.compile(host, source, type, List.of(parameters)));
    return new Compiled<>(result.artifact(), result.diagnostics());
  }
}
