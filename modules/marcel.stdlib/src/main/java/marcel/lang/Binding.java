package marcel.lang;

import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The global variables of a {@link Script}, by name. A variable may hold null. */
public class Binding {
  private final Map<String, @Nullable Object> variables;

  /**
   * Creates an empty binding that threads may share. To iterate over {@link #getVariables()} while
   * others write, synchronize on that map.
   */
  public Binding() {
    // A ConcurrentHashMap would refuse null values.
    this(Collections.synchronizedMap(new LinkedHashMap<String, @Nullable Object>()));
  }

  /** Creates a binding that reads and writes the given map. */
  public Binding(Map<String, @Nullable Object> variables) {
    this.variables = Objects.requireNonNull(variables, "variables");
  }

  /**
   * Returns the value of a variable.
   *
   * @throws NoSuchPropertyException if there is no such variable
   */
  public @Nullable Object getVariable(String name) {
    synchronized (variables) {
      Object value = variables.get(name);
      if (value == null && !variables.containsKey(name)) {
        throw new NoSuchPropertyException(name);
      }
      return value;
    }
  }

  /** Returns the value of a variable, or null if there is no such variable. */
  public @Nullable Object getVariableOrNull(String name) {
    return variables.get(name);
  }

  /**
   * Creates or assigns a variable.
   *
   * @throws IllegalArgumentException if neither value is null and the new one is not an instance of
   *     the old one's class
   */
  public void setVariable(String name, @Nullable Object value) {
    synchronized (variables) {
      Object old = variables.get(name);
      if (old != null && value != null && !old.getClass().isInstance(value)) {
        throw new IllegalArgumentException(
            "Variable '"
                + name
                + "' holds a "
                + old.getClass().getTypeName()
                + " and cannot take a "
                + value.getClass().getTypeName());
      }
      variables.put(name, value);
    }
  }

  /** Returns whether the variable exists, even if it holds null. */
  public boolean hasVariable(String name) {
    return variables.containsKey(name);
  }

  /** Removes a variable and returns whether it was there. */
  public boolean removeVariable(String name) {
    synchronized (variables) {
      boolean present = variables.containsKey(name);
      variables.remove(name);
      return present;
    }
  }

  /** Returns the number of variables. */
  public int size() {
    return variables.size();
  }

  /** Returns the map itself; writing to it skips the check of {@link #setVariable}. */
  public Map<String, @Nullable Object> getVariables() {
    return variables;
  }

  /**
   * Returns where a script with this binding prints from any thread that has opened no {@link
   * marcel.lang.runtime.Redirection} of its own, or null, as here, for no such place.
   */
  protected @Nullable Writer writer() {
    return null;
  }
}
