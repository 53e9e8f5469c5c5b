package marcel.lang.methods;

import java.util.NoSuchElementException;

/** The failures of methods that must return an element and have none. */
final class NoElementErrors {
  private NoElementErrors() {}

  static NoSuchElementException noElements() {
    return new NoSuchElementException("There are no elements");
  }

  static NoSuchElementException noMatch() {
    return new NoSuchElementException("No element matches");
  }
}
