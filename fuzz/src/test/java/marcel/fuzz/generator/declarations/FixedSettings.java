package marcel.fuzz.generator.declarations;

import static marcel.fuzz.generator.model.Builtin.STRING;

import java.util.List;
import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/**
 * Constructs that need a particular setting, such as a JDK superclass or a delegate. The setting is
 * fixed, with a function that goes through it; the types and the arguments are random.
 */
final class FixedSettings extends Construct {
  /**
   * In each text, {@code #} stands for a number that makes names unique and {@code ~} for a type.
   */
  private record Idiom(String marcel, String java) {}

  private static final List<Idiom> IDIOMS =
      List.of(
          // Named arguments of new as properties.
          new Idiom(
              """
              class Bean# {
                ~ first
                private ~ kept
                fun void setSecond(~ value) { println('second'); kept = value }
                fun bool isSame() -> first == kept
              }
              static fun String use#(~ a, ~ b) {
                def bean = new Bean#(second: b, first: a)
                return "${bean.first} ${bean.same}"
              }\
              """,
              """
              static String use#(~ a, ~ b) { println("second"); return a + " " + (SAME); }
              """),
          // Delegates.
          new Idiom(
              """
              class Inner# {
                ~ held
                fun ~ swap(~ value) { ~ old = held; held = value; return old }
              }
              class Outer# {
                @delegate private final Inner# inner = new Inner#()
                fun String run(~ a, ~ b) { held = a; return "${swap(b)} $held" }
              }
              static fun String use#(~ a, ~ b) -> new Outer#().run(a, b)\
              """,
              """
              static String use#(~ a, ~ b) { return a + " " + b; }
              """),
          // Protected members of another package, from a lambda; an override with a narrower
          // result.
          new Idiom(
              """
              class Pair# extends ArrayList {
                override fun String get(int index) -> "<${super.get(index)}>"
                fun String trim() {
                  Runnable cut = { -> removeRange(0, 1); modCount += 10; super.add(modCount > 10) }
                  cut.run()
                  List self = this
                  return "${self.get(0)}${self[1]}"
                }
              }
              static fun String use#(~ a, ~ b) {
                Pair# pair = new Pair#()
                pair << a << b
                return pair.trim()
              }\
              """,
              """
              static String use#(~ a, ~ b) { return "<" + b + "><true>"; }
              """),
          // Annotations, read back by reflection, and class literals.
          new Idiom(
              """
              @Deprecated(since = '#', forRemoval = true) @SuppressWarnings(['a', 'b'])
              class Old# {
                @Deprecated static ~ last
                @Deprecated static fun void keep(@Deprecated ~ value) { last = value }
              }
              static fun String use#(~ a, ~ b) {
                Old#.keep(b)
                Deprecated mark = Old#.class.getAnnotation(Deprecated.class)
                return "${mark.since()} ${mark.forRemoval()} ${Old#.last} ${int[].class.simpleName} ${long.class}"
              }\
              """,
              """
              static String use#(~ a, ~ b) { return "# true " + b + " int[] long"; }
              """),
          // Final fields that constructors assign, qualified names, lambdas without an interface.
          new Idiom(
              """
              class Fixed# {
                final ~ value
                constructor(bool isFirst, ~ a, ~ b) { if (isFirst) this.value = a else value = b }
                constructor(~ a) { this(true, a, a) }
              }
              static fun String use#(~ a, ~ b) {
                def both = { ~ x, y -> java.lang.String.format('%s/%s', x, y) }
                def nothing = { -> new Fixed#(false, a, b).value }
                def same = { it }
                java.util.Map.Entry entry = new AbstractMap.SimpleEntry('k', same.invoke(new Fixed#(a).value))
                def (String key, Object first) = entry
                return key + both.invoke(first, nothing.invoke())
              }\
              """,
              """
              static String use#(~ a, ~ b) { return "k" + a + "/" + b; }
              """),
          // Several tasks at once, and loops that declare in their conditions.
          new Idiom(
              """
              static async fun String text#(~ value) -> "$value"
              static fun String use#(~ a, ~ b) {
                Object[] texts = async {
                  def tasks = [text#(a), text#(b)]
                  await()
                  await(tasks)
                }
                Queue queue = new LinkedList([for Object text in texts -> "($text)"])
                StringBuilder joined = new StringBuilder()
                while (String next = queue.poll()) joined << next
                if (Integer count = OptionalInt.of(texts.length)) joined << count
                return joined.toString()
              }\
              """,
              """
              static String use#(~ a, ~ b) { return "(" + a + ")(" + b + ")2"; }
              """));

  FixedSettings(Generator all) {
    super(all);
  }

  Code declare() {
    Idiom idiom = choose().of(IDIOMS);
    String name = choose().name("use");
    Type type = all.types.any(other -> other.unboxed() != null || other == STRING);
    List<Method.Parameter> parameters =
        List.of(Method.Parameter.of("a", type), Method.Parameter.of("b", type));
    all.methods.add(
        new Method(
            null,
            name,
            parameters,
            STRING,
            Method.Form.PLAIN,
            name + "(%s)",
            scope -> scope.sight != Scope.Sight.NOTHING));
    String number = name.substring("use".length());
    String same = type instanceof Primitive ? "a == b" : "equal(a, b)";
    return new Code(
        idiom.marcel().replace("#", number).replace("~", type.marcel()),
        idiom.java().replace("#", number).replace("~", type.java()).replace("SAME", same));
  }
}
