package marcel.fuzz.generator.declarations;

import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Builtin.VOID;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.INT;

import java.util.Arrays;
import java.util.List;
import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/** Methods that give a class its operators, indexing, order and truth. */
final class OperatorMethods extends Construct {
  OperatorMethods(Generator all) {
    super(all);
  }

  /** One that the class lacks, or null. An interface that it needs is added to the list. */
  Code declare(Declared type, Scope scope, List<String> interfaces) {
    return choose()
        .<Code>menu()
        .or(4, () -> binary(type, scope))
        .or(2, () -> negation(type, scope))
        .or(3, type.indexed == null, () -> indexing(type, scope))
        .or(2, !type.isComparable, () -> order(type, scope, interfaces))
        .or(1, !interfaces.contains("MarcelTruth"), () -> ownTruth(type, scope, interfaces))
        .choose();
  }

  private Code binary(Declared type, Scope scope) {
    String name = choose().of("plus", "minus", "multiply", "div", "mod", "leftShift", "rightShift");
    if (all.methods.stream().anyMatch(other -> other.name().equals(name))) {
      return null;
    }
    // With a String on its right, + would concatenate.
    Method method =
        method(type, name, all.types.anyOrVoid(), all.types.any(other -> other != STRING));
    Code code = all.functions.define("", name, method, scope, true);
    all.methods.add(method);
    return code;
  }

  private Code negation(Declared type, Scope scope) {
    if (all.methods.stream().anyMatch(other -> other.name().equals("negate"))) {
      return null;
    }
    Method method = method(type, "negate", all.types.any());
    Code code = all.functions.define("", "negate", method, scope, true);
    all.methods.add(method);
    return code;
  }

  private Code indexing(Declared type, Scope scope) {
    Type element = all.types.any(other -> other.unboxed() != null || other == STRING);
    Code get = all.functions.define("", "getAt", method(type, "getAt", element, INT), scope, false);
    Code put =
        all.functions.define("", "putAt", method(type, "putAt", VOID, INT, element), scope, false);
    type.indexed = element;
    return get.then(put);
  }

  private Code order(Declared type, Scope scope, List<String> interfaces) {
    Code code =
        all.functions.define("", "compareTo", method(type, "compareTo", INT, type), scope, false);
    interfaces.add("Comparable<" + type.marcel() + ">");
    type.isComparable = true;
    return code;
  }

  private Code ownTruth(Declared type, Scope scope, List<String> interfaces) {
    interfaces.add("MarcelTruth");
    return all.functions.define("", "isTruthy", method(type, "isTruthy", BOOL), scope, false);
  }

  private Method method(Declared owner, String name, Type result, Type... types) {
    List<Method.Parameter> parameters =
        Arrays.stream(types).map(type -> Method.Parameter.of(choose().name("p"), type)).toList();
    return new Method(
        owner, name, parameters, result, Method.Form.OPERATOR, "%s." + name + "(%s)", _ -> true);
  }
}
