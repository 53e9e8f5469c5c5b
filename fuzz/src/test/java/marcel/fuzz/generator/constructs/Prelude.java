package marcel.fuzz.generator.constructs;

import static java.util.stream.Collectors.joining;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;

/** Small classes that make effects visible. A program has only the members that it uses. */
public final class Prelude extends Construct {
  private final Map<String, String> logMembers = new TreeMap<>();
  private boolean hasResource;
  private boolean hasEcho;
  private boolean hasKinds;
  private boolean hasLocks;
  private final StringBuilder added = new StringBuilder();

  Prelude(Generator all) {
    super(all);
  }

  /** The same value, which is printed on the way. */
  Expression logged(Expression value) {
    String type = value.type().marcel();
    String name = "log_" + type.replaceAll("\\W+", "");
    logMembers.put(name, "static fun %s %s(%1$s x) { println(x); return x }".formatted(type, name));
    return value
        .meaning(value.type(), "((" + value.type().java() + ") logged(%s))")
        .spelled("Log." + name + "(" + value.marcel() + ")", POSTFIX);
  }

  public Expression loggedIfPossible(Expression value) {
    return value.type().hasText() ? logged(value) : value;
  }

  /** Prints the kind of an exception. Which subclass reports a bad index is left open. */
  Code report(String exception) {
    logMembers.put(
        "caught",
        """
        static fun void caught(Throwable e) ->
          println((e instanceof IndexOutOfBoundsException ? 'bounds' : e.getClass().name) + e.suppressed.length)\
        """);
    return new Code("Log.caught(" + exception + ")", "caught(" + exception + ");\n");
  }

  String resource() {
    hasResource = true;
    return "Resource";
  }

  /** A dynamic class that prints each use of a member. */
  public String echo() {
    hasEcho = true;
    return "Echo";
  }

  /** Overloads that say which of them was chosen, in the classes {@code Kinds} and {@code Cell}. */
  void useKinds() {
    hasKinds = true;
  }

  /** A class that gives one of two locks by a number, and prints which of them are held. */
  String locks() {
    hasLocks = true;
    return "Locks";
  }

  /** A declaration that a statement needs. */
  void add(Code declaration) {
    added.append(declaration.marcel()).append('\n');
    all.twinMembers.append(declaration.java());
  }

  public String marcel() {
    String log =
        new Code(String.join("\n", logMembers.values()), "").under("class Log", "").marcel();
    String resource =
        """
        class Resource implements AutoCloseable {
          int id
          constructor(this.id) { println("open $id") }
          fun void close() { println("close $id"); if (id < 0) throw new IllegalArgumentException() }
        }
        """;
    String echo =
        """
        class Echo implements DynamicObject {
          fun Object getValue() -> 'echo'
          fun dynobj getProperty(String name) { println("get $name"); return this }
          fun dynobj setProperty(String name, dynobj given) { println("set $name ${given?.value}"); return null }
          fun dynobj invokeMethod(String name, Map named, Object... rest) { println("$name $named ${Arrays.toString(rest)}"); return this }
        }
        """;
    String locks =
        """
        class Locks {
          static final Object[] ALL = [new Object(), new Object()]
          static fun Object lock(int number) { println("lock $number"); return ALL[number & 1] }
          static fun void show() -> println("${Thread.holdsLock(ALL[0])} ${Thread.holdsLock(ALL[1])}")
        }
        """;
    return added
        + (hasLocks ? locks : "")
        + (logMembers.isEmpty() ? "" : log + "\n")
        + (hasResource ? resource : "")
        + (hasEcho ? echo : "")
        + (hasKinds ? kinds() : "");
  }

  private static String kinds() {
    String specific =
        Stream.of("String", "int", "double", "char", "bool", "Long", "Number", "Object[]", "char[]")
            .map("  static fun String kind(%1$s x) -> '%1$s'\n"::formatted)
            .collect(joining());
    return """
    extension class Kinds {
      static fun String kind(Object x) -> "Object ${x?.getClass()?.simpleName}"
    %s}
    class Cell extends ThreadLocal<String> {
      String chosen = 'Object'
      constructor(Object x) { set(x) }
      constructor(String x) { set(x); chosen = 'String' }
      constructor(Number x) { set(x); chosen = 'Number' }
      fun void set(String x) { chosen = 'overload'; set(x as Object) }
      static fun head(List<String> xs) -> xs[0]
      static fun wrap(Object x) -> [x]
    }
    """
        .formatted(specific);
  }
}
