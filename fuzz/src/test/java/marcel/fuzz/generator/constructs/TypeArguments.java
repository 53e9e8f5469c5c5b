package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.INT;

import java.util.List;
import java.util.stream.Stream;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Box;

/**
 * Type arguments, true and false, beside code that could tell if they counted. They do not count
 * where a program compiles without them: an element is an {@code Object} whatever is written, so
 * the twin needs only the value.
 *
 * <p>In the texts below, {@code %T} is the written argument, {@code %v} the value, {@code %h} the
 * variable that holds it, {@code %e} the value as it is read back, {@code %I} its true type, and
 * {@code %n} a new name.
 */
final class TypeArguments extends Construct {
  /** {@code uses} have a {@code {…}} in the place of the statements that see the element. */
  private record Holder(String declaration, List<String> uses) {
    Holder(String declaration, String... uses) {
      this(declaration, List.of(uses));
    }
  }

  /** Statements that print what they find out about {@code %e}, and the twin's value for that. */
  private record Probe(String marcel, String java) {}

  private static final List<String> NUMBERS =
      List.of("Byte", "Short", "Integer", "Long", "Float", "Double");

  private static final List<String> OTHERS =
      List.of("String", "Boolean", "Object[]", "char[]", "List<String>", "Runnable", "Thread");

  private static final List<String> UNKNOWN =
      List.of("?", "Nonesuch", "no.such.Thing", "T", "String<Long>", "Map<String>");

  private static final String[] LIST_USES = {
    "%h[0]",
    "%h?[0]",
    "%h.get(0)",
    "%h.first",
    "%h.iterator().next()",
    "%h.stream().toList().get(0)",
    "%h.reversed()[0]",
    "%h.filter { true }[0]",
    "%h.map { it }[0]",
    "(true ? %h[0] : %h.last)",
    "Collections.unmodifiableList(%h)[0]",
    "for (def %n in %h) {…}",
    "%h.each { %n -> {…} }",
    "%h.forEach { %n -> {…} }",
  };

  private static final List<Holder> HOLDERS =
      List.of(
          new Holder("List<%T> %h = [%v]", LIST_USES),
          new Holder("def %h = new ArrayList<%T>()\n%h.add(%v)", LIST_USES),
          new Holder("def %h = [%v] as List<%T>", LIST_USES),
          new Holder("def %h = Collections.singletonList(%v)", LIST_USES),
          new Holder("List<%T, %T> %h = [%v]", LIST_USES),
          new Holder(
              "Map<String, %T> %h = [k: %v]",
              "%h['k']",
              "%h.get('k')",
              "%h.getOrDefault('k', null)",
              "%h.values().iterator().next()",
              "%h.forEach { key, %n -> {…} }"),
          new Holder("def %h = [k: %v]", "%h['k']", "%h.remove('k')"),
          new Holder("Optional<%T> %h = Optional.ofNullable(%v)", "%h.orElse(null)"),
          new Holder("java.util.function.Supplier<%T> %h = { -> %v }", "%h.get()"),
          new Holder("Map.Entry<%T, %T> %h = new AbstractMap.SimpleEntry(%v, %v)", "%h.key"),
          new Holder("def %h = new Cell(%v)\nThreadLocal<%T> %h_ = %h", "%h.get()", "%h_.get()"),
          new Holder("List<%T> %h = [%v]", "Cell.head(%h)", "Cell.wrap(%h[0])[0]"));

  private static final String AS_OBJECT = "\"Object \" + simpleName(%v)";

  private static final List<Probe> PROBES =
      List.of(
          new Probe("println(Kinds.kind(%e))", AS_OBJECT),
          new Probe("println(Kinds.kind(x: %e))", AS_OBJECT),
          new Probe("println(%e.kind())", AS_OBJECT),
          new Probe("println(new Cell(%e).chosen)", "\"Object\""),
          new Probe("def %n = %e\nprintln(Kinds.kind(%n))", AS_OBJECT),
          new Probe("def %n = %e\n%n = 0.5f\nprintln(%n)", "0.5f"),
          new Probe("println([%e].getClass().simpleName)", "\"Object[]\""),
          new Probe("println(Arrays.asList(%e).size())", "1"),
          new Probe(
              "List<Integer> %n = [7, 7, 7]\n%n.remove(%e)\nprintln(%n.size())",
              "Integer.valueOf(7).equals(%v) ? 2 : 3"),
          new Probe(
              "def %n = %e\nprintln(%n instanceof %I ? Kinds.kind(%n) : 'no')",
              "%v == null ? \"no\" : " + AS_OBJECT),
          new Probe(
              "Object %n = %e\nif (%n !instanceof %I) println('no') else println(%n.kind())",
              "%v == null ? \"no\" : " + AS_OBJECT));

  TypeArguments(Generator all) {
    super(all);
  }

  /** A type argument for a container that holds such values. It is the true one half the time. */
  String forElements(Type held) {
    return choose()
        .<String>menu()
        .or(10, held::marcel)
        .or(2, () -> choose().of("? extends ", "? super ") + held.marcel())
        .or(5, () -> choose().of(falseFor(held)))
        .or(2, () -> choose().of(UNKNOWN))
        .choose();
  }

  /** Puts a value in a generic holder, reads it back, and prints how that was understood. */
  Code statement(Scope scope) {
    Type held = heldType();
    Expression value = choose().deeper(3, () -> exact(held, scope));
    Steps steps = steps();
    String twinValue = "((Object) " + steps.hold(value) + ")";
    Holder holder = choose().of(HOLDERS);
    String use = choose().of(holder.uses());
    Probe probe = choose().of(PROBES);

    String element = use.contains("{…}") ? choose().name("e") : use;
    String statements = probe.marcel().replace("%n", choose().name("n")).replace("%e", element);
    if (use.contains("{…}")) {
      statements = use.replace("%n", element).replace("{…}", "{\n" + statements.indent(2) + "}");
    }
    String name = choose().name("a");
    String marcel =
        (holder.declaration() + "\n" + statements)
            .replace("%h", choose().name("h"))
            .replace("%v", name)
            .replace("%I", held.marcel())
            .replace("%T", forElements(held));
    all.prelude.useKinds();
    return steps
        .add("println(" + probe.java().replace("%v", twinValue) + ");")
        .finish(held.marcel() + " " + name + " = " + value.marcel() + "\n" + marcel);
  }

  private Type heldType() {
    return choose()
        .<Type>menu()
        .or(3, () -> STRING)
        .or(5, () -> new Box(choose().of(Primitive.values())))
        .or(2, () -> new ArrayOf(choose().of(STRING, CHAR, INT)))
        .or(2, () -> all.types.any(type -> type instanceof Declared))
        .choose();
  }

  /** No wider box than the one held is among them, since a number is widened to such a box. */
  private static List<String> falseFor(Type held) {
    Stream<String> numbers =
        held.unboxed() == null || held.unboxed() == BOOL
            ? NUMBERS.stream()
            : NUMBERS.stream().limit(Math.max(0, NUMBERS.indexOf(held.marcel())));
    return Stream.concat(numbers, OTHERS.stream()).filter(t -> !t.equals(held.marcel())).toList();
  }
}
