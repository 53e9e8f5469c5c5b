package marcel.lang.dynamic;

/** Thrown when a dynamic object has no method that fits a use of it. */
public class MissingMethodException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The class that was searched. */
  private final Class<?> type;

  /** The name that was called. */
  private final String methodName;

  /** Creates the exception for a value of the given type. */
  public MissingMethodException(Class<?> type, String methodName) {
    this(type, methodName, "these arguments");
  }

  /** Creates the exception with a description of the arguments, such as {@code (String)}. */
  public MissingMethodException(Class<?> type, String methodName, String arguments) {
    super(type.getTypeName() + " has no method '" + methodName + "' that takes " + arguments);
    this.type = type;
    this.methodName = methodName;
  }

  /** Returns the class of the wrapped value. */
  public Class<?> getType() {
    return type;
  }

  /** Returns the name that was asked for. */
  public String getMethodName() {
    return methodName;
  }
}
