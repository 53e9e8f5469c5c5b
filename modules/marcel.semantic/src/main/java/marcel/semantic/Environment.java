package marcel.semantic;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import marcel.semantic.classfile.ClassFiles;
import marcel.semantic.symbol.Type;

/**
 * What a compilation sees beside its own sources. Immutable. It reads each class file once, so use
 * one for many compilations, from any threads, and a new one when those files change.
 */
public final class Environment {
  private final ClassLookup classes;
  private final ClassFiles classFiles;
  private final Map<String, Type> variables;

  private Environment(ClassLookup classes, ClassFiles classFiles, Map<String, Type> variables) {
    this.classFiles = classFiles;
    this.classes = classes;
    this.variables = variables;
  }

  /** {@return an environment with these classes, which should include the JDK and the stdlib} */
  public static Environment of(ClassLookup classes) {
    return new Environment(classes, new ClassFiles(classes), Map.of());
  }

  /** {@return this environment with a variable that scripts will find in their binding} */
  public Environment withVariable(String name, Type type) {
    Map<String, Type> all = new LinkedHashMap<>(variables);
    all.put(name, type);
    return new Environment(classes, classFiles, Collections.unmodifiableMap(all));
  }

  ClassFiles classFiles() {
    return classFiles.reopened();
  }

  /** {@return where class files are found} */
  public ClassLookup classes() {
    return classes;
  }

  /** {@return the predeclared script variables} */
  public Map<String, Type> variables() {
    return variables;
  }
}
