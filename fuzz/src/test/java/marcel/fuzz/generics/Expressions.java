package marcel.fuzz.generics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Fills the holes of forms. Most of what it writes is valid Java, and javac drops the rest. */
final class Expressions {
  /** Begins the name of a lambda's parameter that may be given the lambda's own result. */
  static final String FED_BACK = "fed";

  private static final int DEEPEST = 3;

  /** How often to look for a way from a lambda's parameter to the type that is wanted. */
  private static final int SEARCHES = 4;

  private static final int WEIGHT_OF_INFERENCE = 4;

  private static final List<Type> STARTS =
      Type.parseAll(
          "String, String, Integer, Integer, Long, Double, Text, Number, List<T>, List<T>, Set<K>,"
              + " Map<K, V>, Stream<T>, Stream<T>, Map.Entry<A, B>, Optional<T>, CompletableFuture<T>, Link<T>");

  private final Random random;
  private final List<Form> forms;
  private final List<Type> starts = new ArrayList<>(STARTS);
  private int names;

  private record Value(Type type, Code code) {}

  Expressions(Random random, List<Form> forms) {
    this.random = random;
    this.forms = forms;
    forms.stream()
        .filter(form -> form.pieces().getFirst().startsWith("new Box"))
        .forEach(form -> starts.add(form.result()));
  }

  /** Declares {@code value}, with a written type or without one. */
  Code declaration() {
    names = 0;
    int depth = 1 + random.nextInt(DEEPEST);
    Value value = of(anyType(2), List.of(), 0);
    for (int steps = 1 + random.nextInt(4); steps > 0; steps--) {
      value = step(value, List.of(), depth);
    }
    if (random.nextInt(3) > 0) {
      return new Code("var value = ", "def value = ").plus(value.code());
    }
    Value given = random.nextBoolean() ? value : of(value.type(), List.of(), depth);
    String type = given.type().toString();
    return Code.of((random.nextInt(4) > 0 ? type : type.replace("<", "<? extends ")) + " value = ")
        .plus(given.code());
  }

  private Type anyType(int depth) {
    return depth == 0 ? pick(Type.KEYS) : complete(pick(starts), new HashMap<>(), depth - 1);
  }

  /** The pattern's type, with a random one for each variable that has none yet. */
  private Type complete(Type pattern, Map<Type, Type> values, int depth) {
    if (pattern.isVariable()) {
      return values.computeIfAbsent(
          pattern, _ -> pattern.range().isEmpty() ? anyType(depth) : pick(pattern.range()));
    }
    return new Type(
        pattern.name(),
        pattern.arguments().stream().map(each -> complete(each, values, depth)).toList());
  }

  private Value of(Type type, List<Value> scope, int depth) {
    for (int i = 0; !scope.isEmpty() && i < SEARCHES; i++) {
      Value found = from(scope, Math.min(depth, 1));
      if (found.type().equals(type)) {
        return found;
      }
    }
    List<Form> fitting =
        forms.stream().filter(form -> form.result().matches(type, new HashMap<>())).toList();
    List<Form> own = fitting.stream().filter(form -> !form.result().isVariable()).toList();
    Form form = depth <= 0 ? simplest(own) : pick(random.nextInt(4) == 0 ? fitting : own);
    Map<Type, Type> values = new HashMap<>();
    var _ = form.result().matches(type, values);
    return fill(form, values, null, scope, depth);
  }

  private Form simplest(List<Form> own) {
    List<Form> constants = own.stream().takeWhile(form -> form.pieces().size() == 1).toList();
    return constants.isEmpty() ? own.getFirst() : pick(constants);
  }

  /** A value of any type that uses a lambda's parameter. */
  private Value from(List<Value> scope, int depth) {
    Value value = random.nextBoolean() ? scope.getLast() : pick(scope);
    for (int steps = depth < 0 ? 0 : random.nextInt(3); steps > 0; steps--) {
      value = step(value, scope, depth);
    }
    return value;
  }

  /** A form whose first hole is this value. */
  private Value step(Value value, List<Value> scope, int depth) {
    boolean takesAnything = random.nextInt(5) == 0;
    List<Form> fitting = new ArrayList<>();
    for (Form form : forms) {
      Type first = form.firstHole();
      if (first != null
          && (takesAnything || !first.isVariable() || !first.range().isEmpty())
          && first.matches(value.type(), new HashMap<>())) {
        fitting.addAll(Collections.nCopies(form.needsInference() ? WEIGHT_OF_INFERENCE : 1, form));
      }
    }
    if (fitting.isEmpty()) {
      return value;
    }
    Form form = pick(fitting);
    Map<Type, Type> values = new HashMap<>();
    var _ = form.firstHole().matches(value.type(), values);
    return fill(form, values, value, scope, depth);
  }

  private Value fill(Form form, Map<Type, Type> values, Value first, List<Value> scope, int depth) {
    Code code = Code.of(form.pieces().getFirst());
    for (int i = 1; i < form.pieces().size(); i += 2) {
      String hole = form.pieces().get(i);
      Code part =
          i == 1 && first != null
              ? first.code()
              : hole.contains("->")
                  ? lambda(hole, values, scope, depth - 1)
                  : of(complete(Type.parse(hole), values, 1), scope, depth - 1).code();
      code = code.plus(part).plus(Code.of(form.pieces().get(i + 1)));
    }
    return new Value(complete(form.result(), values, 1), code);
  }

  private Code lambda(String hole, Map<Type, Type> values, List<Value> outer, int depth) {
    String[] sides = hole.split("->", 2);
    Type result = Type.parse(sides[1]);
    List<Value> scope = new ArrayList<>(outer);
    List<String> parameters = new ArrayList<>();
    for (Type parameter : Type.parseAll(sides[0])) {
      parameters.add((parameter.equals(result) ? FED_BACK : "x") + names++);
      scope.add(new Value(complete(parameter, values, 1), Code.of(parameters.getLast())));
    }
    Value body = scope.isEmpty() ? null : from(scope, depth);
    if (body == null || !result.matches(body.type(), new HashMap<>(values))) {
      body = of(complete(result, values, 1), scope, depth);
    }
    var _ = result.matches(body.type(), values);
    String list = String.join(", ", parameters);
    return new Code(
        "(" + list + ") -> " + body.code().java(),
        "{ " + list + " -> " + body.code().marcel() + " }");
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
