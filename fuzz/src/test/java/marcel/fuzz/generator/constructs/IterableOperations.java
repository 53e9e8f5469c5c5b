package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Precedence.CONDITIONAL;
import static marcel.fuzz.generator.model.Precedence.LOOSEST;
import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Precedence.RANGE;
import static marcel.fuzz.generator.model.Precedence.SHIFT;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.INT;

import java.util.List;
import java.util.function.Function;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Box;
import marcel.fuzz.generator.model.Type.Functional;
import marcel.fuzz.generator.model.Type.ListOf;
import marcel.fuzz.generator.model.Type.MapOf;

/**
 * {@code [for ...]}, {@code when T x in ...}, their chains, and library methods that do the same.
 */
final class IterableOperations extends Construct {
  IterableOperations(Generator all) {
    super(all);
  }

  /** For a target that is this array or list. */
  Expression comprehension(Type type, Scope scope) {
    Type element = Containers.elementOf(type);
    boolean isErased = type instanceof ListOf list && list.erased() == OBJECT;
    return collect(
        type,
        scope,
        choose().percent(15),
        inner -> isErased ? exact(element, inner) : targeted(element, inner));
  }

  Expression comprehensionWithoutTarget(ListOf type, Scope scope) {
    return collect(type, scope, choose().percent(40), inner -> exact(type.element(), inner));
  }

  Expression quantifier(Scope scope) {
    Sources.Source source = all.sources.any(scope);
    boolean isAny = choose().percent(50);
    Steps steps = steps();
    String result = steps.hold(BOOL, String.valueOf(!isAny));
    Sources.Walk walk = walk(source, steps, scope);
    Expression test = truth(walk.scope());
    steps.add("if (%s == %s) { %s = %2$s; break; }\n}".formatted(steps.use(test), isAny, result));
    String sign = choose().of("", "", "!");
    String marcel = search(sign, source, walk, (isAny ? " |> " : " &> ") + test.marcel());
    return steps.give(BOOL, marcel, LOOSEST, "(" + sign + result + ")");
  }

  Expression find(Type type, Scope scope) {
    Type container = all.types.any(other -> holds(other, type));
    Sources.Source whole =
        type.isNumber()
            ? all.sources.range(INT, scope)
            : container == null ? null : all.sources.of(container, scope);
    if (whole == null) {
      return null;
    }
    Type variable = type instanceof Box box && type.isNumber() ? box.primitive() : type;
    Sources.Source source =
        new Sources.Source(whole.value(), new Sources.Element(whole.element().type(), variable));
    Steps steps = steps();
    String result = steps.result(type);
    Sources.Walk walk = walk(source, steps, scope);
    Expression test = truth(walk.scope());
    steps.add(
        "if (%s) { %s = %s; break; }\n}".formatted(steps.use(test), result, walk.element().load()));
    return steps.give(type, search("", source, walk, " -> " + test.marcel()), LOOSEST, result);
  }

  /** A method of the library that takes a lambda; the twin is a plain loop. */
  Expression sequenceMethod(Type type, Scope scope) {
    boolean maps = type instanceof ListOf list && list.element() instanceof Primitive;
    if (type != INT && !maps) {
      return null;
    }
    Type container =
        all.types.any(
            t ->
                t instanceof ListOf
                    || (t instanceof ArrayOf array
                        && Primitive.listed().contains(array.element())));
    Expression receiver = exact(container == null ? STRING : container, scope);
    Type element = container == null ? CHAR : Containers.elementOf(container);
    Type mapped = maps ? Containers.elementOf(type) : choose().of(BOOL, INT);
    Functional functional =
        new Functional(
            "", "", "Function", "apply", List.of(element), !(element instanceof Primitive), mapped);
    Expression lambda = all.lambdas.literal(functional, scope, true);
    String primitive = mapped.marcel();
    String name =
        maps
            ? "mapTo" + Character.toUpperCase(primitive.charAt(0)) + primitive.substring(1)
            : mapped == BOOL ? "count" : "sumBy";
    String pattern =
        maps ? "mapInto(%s, %s, " + Containers.emptyList(mapped) + ")" : name + "(%s, %s)";
    String marcel = receiver.at(POSTFIX) + "." + name + " " + lambda.marcel();
    return combine(type, marcel, POSTFIX, pattern, receiver, lambda);
  }

  private static boolean holds(Type container, Type element) {
    return !(container instanceof MapOf) && element.equals(Containers.elementOf(container));
  }

  private Expression collect(
      Type type, Scope scope, boolean isChained, Function<Scope, Expression> mapping) {
    Sources.Source source = all.sources.any(scope);
    Steps steps = steps();
    Type element = Containers.elementOf(type);
    String results = steps.hold(new ListOf(element), Containers.emptyList(element));
    Sources.Walk walk = walk(source, steps, scope);
    String filter = "";
    if (choose().percent(35)) {
      Expression test = truth(walk.scope());
      steps.add("if (!" + steps.use(test) + ") continue;");
      filter = " if " + test.at(CONDITIONAL);
    }
    Expression value = mapping.apply(walk.scope());
    steps.add(results + ".add((Object) " + steps.use(value) + ");\n}");
    boolean onlyFilters = !filter.isEmpty() && value.marcel().equals(walk.element().marcel());
    String rest = (onlyFilters ? "" : " -> " + value.at(CONDITIONAL)) + filter + "]";
    String java =
        type instanceof ArrayOf
            ? "((%s) toArray(%s, %s.class))".formatted(type.java(), results, element.java())
            : results;
    String start = "[for " + walk.variable();
    return isChained
        ? steps.give(type, source.value().at(RANGE) + " >> " + start + rest, SHIFT, java)
        : steps.give(type, start + " in " + source.value().at(RANGE) + rest, POSTFIX, java);
  }

  /** The rules do not say what {@code break} would leave here, so there is none. */
  private Sources.Walk walk(Sources.Source source, Steps steps, Scope scope) {
    return all.sources.walk(source, steps, all.temporary(), scope.outsideLoops(), false);
  }

  private String search(String sign, Sources.Source source, Sources.Walk walk, String rest) {
    String start = sign + "when " + walk.variable();
    return choose().percent(25)
        ? source.value().at(RANGE) + " >> " + start + rest
        : start + " in " + source.value().at(RANGE) + rest;
  }
}
