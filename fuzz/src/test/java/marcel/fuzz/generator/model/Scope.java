package marcel.fuzz.generator.model;

import java.util.ArrayList;
import java.util.List;

/** What code can see and do where it stands. Declarations add to it; the rest gives copies. */
public final class Scope {
  /** Which members of the script are in sight. */
  public enum Sight {
    NOTHING,
    STATIC,
    ALL
  }

  public enum Async {
    FORBIDDEN,
    MAY_START,
    INSIDE
  }

  public final List<Place> variables = new ArrayList<>();

  /** The instances whose members need no receiver, {@code this} first. */
  public final List<Place> receivers = new ArrayList<>();

  /** Whether a name that nothing declares goes to an {@code Echo}. */
  public boolean hasDynamicDelegate;

  /** Whether a bare {@code return} gives null. */
  public boolean isLambda;

  public Sight sight = Sight.NOTHING;
  public Async async = Async.FORBIDDEN;

  /** The class that holds the code, or null. */
  public Declared home;

  /** The method that holds the code, which must not call itself. */
  public String method = "";

  /** What {@code return} takes, or null where there may be none. */
  public Type result;

  /** The twin's labels for the loops that a jump may leave, the innermost first. */
  public final List<String> loops = new ArrayList<>();

  /** The list that the body of each loop here appends to, or null. */
  public Place filled;

  public Scope nested() {
    Scope copy = new Scope();
    copy.variables.addAll(variables);
    copy.receivers.addAll(receivers);
    copy.sight = sight;
    copy.hasDynamicDelegate = hasDynamicDelegate;
    copy.isLambda = isLambda;
    copy.async = async;
    copy.home = home;
    copy.method = method;
    copy.result = result;
    copy.loops.addAll(loops);
    copy.filled = filled;
    return copy;
  }

  public Scope inLoop(String label) {
    Scope copy = nested();
    copy.loops.addFirst(label);
    return copy;
  }

  public Scope outsideLoops() {
    Scope copy = nested();
    copy.loops.clear();
    return copy;
  }

  /** Whether there is a loop or a function to leave. */
  public boolean canLeave() {
    return !loops.isEmpty() || result != null;
  }

  public Scope inBody(Type returned) {
    Scope copy = outsideLoops();
    copy.result = returned;
    copy.isLambda = false;
    copy.filled = null;
    copy.async = Async.FORBIDDEN;
    return copy;
  }

  public Scope withThis(Type type, String java) {
    Scope copy = nested();
    copy.receivers.addFirst(Place.constant(type, "this", java));
    copy.declare(copy.receivers.getFirst());
    return copy;
  }

  public void declare(Place variable) {
    hide(variable.marcel());
    variables.add(variable);
  }

  public void hide(String name) {
    variables.removeIf(variable -> variable.marcel().equals(name));
  }

  /** The instance that a bare member of this type belongs to, or null. */
  public Place receiverFor(Type owner) {
    return receivers.stream().filter(r -> r.type().isSubtypeOf(owner)).findFirst().orElse(null);
  }

  public boolean isWithin(Declared type) {
    return home != null && home.topLevel().equals(type.topLevel());
  }
}
