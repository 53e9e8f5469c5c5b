package marcel.lang;

/** Thrown when a {@link Binding} is asked for a variable that it does not hold. */
public class NoSuchPropertyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception for the variable of this name. */
  public NoSuchPropertyException(String name) {
    super("No such property '" + name + "'");
  }
}
