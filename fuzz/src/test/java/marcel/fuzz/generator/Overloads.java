package marcel.fuzz.generator;

import static marcel.fuzz.generator.Builtin.OBJECT;
import static marcel.fuzz.generator.Builtin.STRING;
import static marcel.fuzz.generator.Precedence.POSTFIX;
import static marcel.fuzz.generator.Primitive.CHAR;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A family of functions with one name. The first three phases of resolution are Java's, so javac
 * chooses for the twin; only a {@code char} differs, since Marcel would rather box than widen it.
 */
final class Overloads extends Construct {
  private record Family(String name, Set<String> parameters) {}

  private static final List<String> PARAMETERS =
      List.of(
          "byte",
          "short",
          "char",
          "int",
          "long",
          "float",
          "double",
          "Integer",
          "Long",
          "Character",
          "Number",
          "String");

  private final List<Family> families = new ArrayList<>();

  Overloads(Generator all) {
    super(all);
  }

  Code declare() {
    String owner = choose().name("O");
    Set<String> parameters = new LinkedHashSet<>();
    for (int count = choose().between(2, 4); count > 0; count--) {
      parameters.add(choose().of(PARAMETERS));
    }
    all.declared.stream()
        .filter(type -> type.kind != Declared.Kind.INTERFACE && choose().percent(60))
        .forEach(type -> parameters.add(type.marcel()));
    parameters.add(choose().of("Object", "Object", "Object..."));
    Code members = Code.NONE;
    for (String type : parameters) {
      String result = '"' + type + " \" + x" + (type.endsWith("...") ? "[0]" : "");
      members =
          members.then(
              new Code(
                  "static fun String pick(" + type + " x) -> " + result,
                  "static String pick(" + type + " x) { return " + result + "; }\n"));
    }
    families.add(new Family(owner + ".pick", parameters));
    return members.under("class " + owner, "static class " + owner);
  }

  Expression call(Scope scope) {
    Family family = choose().among(families.stream(), Family::name);
    if (family == null) {
      return null;
    }
    Type type =
        choose().percent(70)
            ? all.types.maybeBoxed(choose().of(Primitive.values()))
            : all.types.any(other -> other.hasText() && other != OBJECT);
    boolean avoidsWidening = type.unboxed() == CHAR && !family.parameters().contains("char");
    if (avoidsWidening && !family.parameters().contains("Object")) {
      return null;
    }
    Expression value = exact(type, scope);
    String argument = avoidsWidening ? "(Character) %s" : "%s";
    return value
        .meaning(STRING, family.name() + "(" + argument + ")")
        .spelled(family.name() + "(" + value.marcel() + ")", POSTFIX);
  }
}
