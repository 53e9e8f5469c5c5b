package marcel.compiler.host;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.parser.Cst;
import marcel.semantic.symbol.KnownType;
import marcel.transform.SyntaxTreeTransformation;
import org.jspecify.annotations.Nullable;

/** All that an application offers to the code that it compiles. Immutable. */
public final class Host {
  private final HostClasses classes;
  private final Map<String, Type> variables;
  private final List<Cst.Import> imports;
  private final @Nullable Delegate delegate;
  private final HostOptions options;

  private Host(
      HostClasses classes,
      Map<String, Type> variables,
      List<Cst.Import> imports,
      @Nullable Delegate delegate,
      HostOptions options) {
    this.classes = classes;
    this.variables = variables;
    this.imports = imports;
    this.delegate = delegate;
    this.options = options;
  }

  public static Host of(HostClasses classes) {
    return new Host(classes, Map.of(), List.of(), null, new HostOptions());
  }

  public Host withClassesOf(ClassLoader loader) {
    return new Host(classes.with(loader), variables, imports, delegate, options);
  }

  public Host withVariable(String name, Type type) {
    if (type == void.class) {
      throw new IllegalArgumentException("the variable '" + name + "' cannot be void");
    }
    Host wider = this;
    for (Class<?> named : ReflectedTypes.classes(type).toList()) {
      wider = wider.including(named);
    }
    Map<String, Type> all = new LinkedHashMap<>(variables);
    all.put(name, type);
    return new Host(wider.classes, Collections.unmodifiableMap(all), imports, delegate, options);
  }

  /** Declares a variable of a value's type, or an {@code Object} if that type's name is taken. */
  public Host withVariableOrObject(String name, Class<?> type) {
    return withVariable(name, classes.including(type) == null ? Object.class : type);
  }

  public Host withImport(Cst.ImportKind kind, Class<?> type, String... member) {
    if (type.isPrimitive() || type.isArray()) {
      throw new IllegalArgumentException(type.getTypeName() + " is not a class to import");
    }
    HostClasses wider = including(type).classes;
    List<Cst.Import> all = new ArrayList<>(imports);
    all.add(SyntaxNodes.importOf(kind, type, member));
    return new Host(wider, variables, List.copyOf(all), delegate, options);
  }

  /** Imports those of the names that the host has in the unnamed package, for a file outside it. */
  public Host withDefaultPackage(Set<String> names) {
    Host host = this;
    for (String name : names) {
      boolean imported =
          imports.stream().anyMatch(clause -> clause.name().last().text().equals(name));
      Class<?> type = imported || !sees(name) ? null : classes.find(name);
      if (type != null
          && HostedLoader.behind(type.getClassLoader()) == null
          && ValueTypes.isNameable(type)) {
        host = host.withImport(Cst.ImportKind.TYPE, type);
      }
    }
    return host;
  }

  public boolean sees(String binaryName) {
    return classes.environment().classes().find(binaryName).isPresent();
  }

  public Host withDelegate(Object value) {
    Class<?> type = ValueTypes.of(value);
    if (type == Object.class) {
      throw unnameable(value.getClass());
    }
    return new Host(
        including(type).classes, variables, imports, new Delegate(value, type), options);
  }

  public Host withBaseClass(Class<?> type) {
    BaseClass.require(type);
    return including(type).with(options.withBaseClass(type));
  }

  /** Its annotation, and what its code calls, are likely to lie beside it. */
  public Host withTransformation(SyntaxTreeTransformation transformation) {
    return withClassesOf(transformation.getClass().getClassLoader())
        .with(options.withTransformation(transformation));
  }

  public Host withTransformationsOf(ClassLoader loader) {
    return withClassesOf(loader).with(options.withTransformationsOf(loader));
  }

  public HostOptions options() {
    return options;
  }

  public Host with(HostOptions changed) {
    return new Host(classes, variables, imports, delegate, changed);
  }

  Host including(Class<?> type) {
    if (!ValueTypes.isNameable(type)) {
      throw unnameable(type);
    }
    HostClasses wider = classes.including(type);
    if (wider == null) {
      throw new IllegalArgumentException(
          "scripts already see another class named " + type.getTypeName());
    }
    return new Host(wider, variables, imports, delegate, options);
  }

  private static IllegalArgumentException unnameable(Class<?> type) {
    return new IllegalArgumentException(
        "scripts cannot use "
            + type.getTypeName()
            + ": it must be public, in an exported package, and have a class file");
  }

  /** {@return the class of each variable} */
  public Map<String, Class<?>> variables() {
    Map<String, Class<?>> erased = new LinkedHashMap<>();
    variables.forEach((name, type) -> erased.put(name, ReflectedTypes.erasure(type)));
    return Collections.unmodifiableMap(erased);
  }

  /** {@return a variable's type with its arguments, or null if there is no such variable} */
  @Nullable Type typeOf(String variable) {
    return variables.get(variable);
  }

  /** {@return all that is known of each variable} */
  Map<String, KnownType> knownVariables() {
    Map<String, KnownType> known = new LinkedHashMap<>();
    variables.forEach((name, type) -> known.put(name, ReflectedTypes.known(type)));
    return known;
  }

  HostClasses classes() {
    return classes;
  }

  List<Cst.Import> imports() {
    return imports;
  }

  @Nullable Delegate delegate() {
    return delegate;
  }
}
