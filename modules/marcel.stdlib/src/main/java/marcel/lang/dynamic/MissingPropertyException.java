package marcel.lang.dynamic;

/** Thrown when a dynamic object has no property that fits a use of it. */
public class MissingPropertyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The class that was searched. */
  private final Class<?> type;

  /** The name that was asked for. */
  private final String propertyName;

  /** Creates the exception for a value of the given type. */
  public MissingPropertyException(Class<?> type, String propertyName) {
    super(type.getTypeName() + " has no dynamic property '" + propertyName + "'");
    this.type = type;
    this.propertyName = propertyName;
  }

  /** Returns the class of the wrapped value. */
  public Class<?> getType() {
    return type;
  }

  /** Returns the name that was asked for. */
  public String getPropertyName() {
    return propertyName;
  }
}
