package marcel.lang;

/**
 * A class whose code may use the members of another object by their bare names. The compiler looks
 * them up in the declared result type of {@link #getDelegate()}, so an implementation narrows it.
 */
public interface Delegable {
  /** Returns the object that receives the names this class does not have. */
  Object getDelegate();
}
