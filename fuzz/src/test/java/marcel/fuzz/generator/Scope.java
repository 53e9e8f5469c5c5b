package marcel.fuzz.generator;

import java.util.ArrayList;
import java.util.List;

/** What code can see and do where it stands. Declarations add to it; the rest gives copies. */
final class Scope {
  /** Which members of the script are in sight. */
  enum Sight {
    NOTHING,
    STATIC,
    ALL
  }

  enum Async {
    FORBIDDEN,
    MAY_START,
    INSIDE
  }

  final List<Place> variables = new ArrayList<>();

  /** The instances whose members need no receiver, {@code this} first. */
  final List<Place> receivers = new ArrayList<>();

  /** Whether a name that nothing declares goes to an {@code Echo}. */
  boolean hasDynamicDelegate;

  /** Whether a bare {@code return} gives null. */
  boolean isLambda;

  Sight sight = Sight.NOTHING;
  Async async = Async.FORBIDDEN;

  /** The class that holds the code, or null. */
  Declared home;

  /** The method that holds the code, which must not call itself. */
  String method = "";

  /** What {@code return} takes, or null where there may be none. */
  Type result;

  /** The twin's labels for the loops that a jump may leave, the innermost first. */
  final List<String> loops = new ArrayList<>();

  Scope nested() {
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
    return copy;
  }

  Scope inLoop(String label) {
    Scope copy = nested();
    copy.loops.addFirst(label);
    return copy;
  }

  Scope outsideLoops() {
    Scope copy = nested();
    copy.loops.clear();
    return copy;
  }

  /** Whether there is a loop or a function to leave. */
  boolean canLeave() {
    return !loops.isEmpty() || result != null;
  }

  Scope inBody(Type returned) {
    Scope copy = outsideLoops();
    copy.result = returned;
    copy.isLambda = false;
    copy.async = Async.FORBIDDEN;
    return copy;
  }

  Scope withThis(Type type, String java) {
    Scope copy = nested();
    copy.receivers.addFirst(Place.constant(type, "this", java));
    copy.declare(copy.receivers.getFirst());
    return copy;
  }

  void declare(Place variable) {
    hide(variable.marcel());
    variables.add(variable);
  }

  void hide(String name) {
    variables.removeIf(variable -> variable.marcel().equals(name));
  }

  /** The instance that a bare member of this type belongs to, or null. */
  Place receiverFor(Type owner) {
    return receivers.stream().filter(r -> r.type().isSubtypeOf(owner)).findFirst().orElse(null);
  }

  boolean isWithin(Declared type) {
    return home != null && home.topLevel().equals(type.topLevel());
  }
}
