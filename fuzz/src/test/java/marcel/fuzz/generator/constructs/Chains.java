package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.INT;

import java.util.List;
import java.util.regex.Matcher;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Functional;
import marcel.fuzz.generator.model.Type.ListOf;

/**
 * Chains of library methods on ints, which the compiler may run as one loop. The twin finishes each
 * stage before it starts the next.
 */
final class Chains extends Construct {
  private static final Type INTS = new ListOf(INT);

  /** These read the same in both languages. Some throw, and not all the same exception. */
  private static final List<String> QUIET_NUMBERS =
      List.of(
          "it + %s",
          "it * it",
          "it - 1",
          "12 / it",
          "%s %% it",
          "\"abcde\".charAt(it) - 97",
          "Math.multiplyExact(it, 600000000)",
          "it > %s ? it : -it");

  Chains(Generator all) {
    super(all);
  }

  Code statement(Scope scope) {
    boolean isQuiet = choose().percent(60);
    Expression chain = source(scope);
    for (int stages = choose().between(1, 3); stages > 0; stages--) {
      chain = stage(chain, isQuiet, scope);
    }
    return all.statements.show(ending(chain, isQuiet, scope));
  }

  private Expression source(Scope scope) {
    if (choose().percent(35)) {
      return exact(choose().of(INTS, new ArrayOf(INT)), scope);
    }
    int from = choose().between(-2, 6);
    int to = choose().between(-2, 6);
    return Expression.atom(
        INTS,
        "(%d..%d)".formatted(from, to) + choose().of("", ".toList()"),
        "range(%d, %d, false, false, false)".formatted(from, to));
  }

  private Expression stage(Expression input, boolean isQuiet, Scope scope) {
    if (choose().percent(20)) {
      String byKey =
          choose().sinceRelease(33) ? "sortedByDescending" : choose().of("unique", "sortedBy");
      return call(input, byKey, INTS, exactlyInt(scope));
    }
    String name = choose().of("filter", "filter", "takeWhile", "dropWhile", "mapToInt", "mapToInt");
    return call(input, name, INTS, lambda(name.equals("mapToInt") ? INT : BOOL, isQuiet, scope));
  }

  private Expression ending(Expression input, boolean isQuiet, Scope scope) {
    return choose()
        .<Expression>menu()
        .or(1, () -> input)
        .or(1, () -> input.meaning(INT, "%s.size()").spelled(input.marcel() + ".size()", POSTFIX))
        .or(
            2,
            () ->
                input.meaning(INT, "sumBy(%s, x -> x)").spelled(input.marcel() + ".sum()", POSTFIX))
        .or(1, () -> call(input, "sumBy", INT, lambda(INT, isQuiet, scope)))
        .or(1, () -> call(input, "count", INT, lambda(BOOL, isQuiet, scope)))
        .orSinceRelease(1, () -> call(input, "indexOf", INT, lambda(BOOL, isQuiet, scope)))
        .or(1, () -> call(input, "joinToString", STRING, exactlyInt(scope)))
        .or(3, () -> call(input, choose().of("any", "all"), BOOL, lambda(BOOL, isQuiet, scope)))
        .choose();
  }

  private Expression call(Expression input, String name, Type result, Expression lambda) {
    String marcel = input.at(POSTFIX) + "." + name + " " + lambda.marcel();
    return combine(result, marcel, POSTFIX, name + "(%s, %s)", input, lambda);
  }

  /** For a method that takes any result, and so would not convert {@code c ? 1 : 4.25}. */
  private Expression exactlyInt(Scope scope) {
    return lambda(INT, /* isQuiet= */ true, scope);
  }

  /** Unless the chain is to be quiet, half of its lambdas may do anything. */
  private Expression lambda(Type result, boolean isQuiet, Scope scope) {
    Functional type = new Functional("", "", "Function", "apply", List.of(INT), false, result);
    if (!isQuiet && choose().percent(50)) {
      return all.lambdas.literal(type, scope, true);
    }
    String text = choose().of(QUIET_NUMBERS).formatted(choose().between(0, 5));
    if (result == BOOL) {
      text = "(%s) %s".formatted(text, choose().of("> 1", "< 4", "!= 3", "% 2 == 0"));
    }
    String parameter = all.temporary();
    String java =
        text.replaceAll("\\bit\\b", Matcher.quoteReplacement("((int) " + parameter + ")"));
    return Expression.atom(
        type, "{ " + text + " }", "((%s) %s -> %s)".formatted(type.java(), parameter, java));
  }
}
