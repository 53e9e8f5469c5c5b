package marcel.fuzz.generator;

import static marcel.fuzz.generator.Builtin.STRING;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** Fields of classes and of the script, and accessors. */
final class Fields extends Construct {
  Fields(Generator all) {
    super(all);
  }

  /** An instance field with an initialiser; it may be private, with accessors that others use. */
  Code instance(Declared owner, String name, Type type, Scope scope) {
    boolean hasAccessors = choose().percent(30);
    String modifier =
        hasAccessors ? "private " : choose().of("", "", "private ", "protected ", "internal ");
    Code field = initialised(modifier, name, type, scope);
    if (!hasAccessors) {
      expose(
          owner,
          name,
          type,
          true,
          modifier.equals("private ") ? inner -> inner.isWithin(owner) : _ -> true);
      return field;
    }
    String suffix = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    all.properties.add(
        new Property(
            owner, name, type, "%s.get" + suffix + "()", "%s.set" + suffix + "(%s);", _ -> true));
    all.properties.add(
        new Property(
            owner,
            "@" + name,
            type,
            "%s." + name,
            "%s." + name + " = %s;",
            inner -> inner.isWithin(owner)));
    String marcel =
        """
        fun %1$s get%2$s() { println('get'); return %3$s }
        fun void set%2$s(%1$s value) { println('set'); %4$s = value }\
        """
            .formatted(
                type.marcel(),
                suffix,
                choose().of(name, "this.@" + name),
                choose().of(name, "this." + name, "@" + name));
    String java =
        """
        %1$s get%2$s() { println("get"); return %3$s; }
        void set%2$s(%1$s value) { println("set"); %3$s = value; }
        """
            .formatted(type.java(), suffix, name);
    return field.then(new Code(marcel, java));
  }

  void expose(
      Declared owner, String name, Type type, boolean isWritable, Predicate<Scope> isVisible) {
    String store = isWritable ? "%s." + name + " = %s;" : null;
    all.properties.add(new Property(owner, name, type, "%s." + name, store, isVisible));
  }

  /** Its initialiser has no effects, so it does not matter when the class is initialised. */
  Code shared(String qualifier, boolean isFinal, Consumer<Place> register) {
    String name = choose().name("s");
    Type type = all.types.any(other -> other.unboxed() != null || other == STRING);
    Expression value = all.literals.of(type, new Scope());
    String full = qualifier + name;
    register.accept(isFinal ? Place.constant(type, full, full) : Place.variable(type, full, full));
    return new Code(
        (isFinal ? "static final " : "static ")
            + type.marcel()
            + " "
            + name
            + " = "
            + value.marcel(),
        "static " + type.java() + " " + name + " = " + value.java() + ";\n");
  }

  Code initialised(String modifiers, String name, Type type, Scope scope) {
    String marcel = modifiers + type.marcel() + " " + name;
    String java = type.java() + " " + name + ";\n";
    if (type instanceof Primitive && choose().percent(15)) {
      return new Code(marcel, java);
    }
    Expression value = choose().deeper(3, () -> targeted(type, scope));
    return new Code(
        marcel + " = " + value.marcel(),
        java + "{\ntick();\n" + value.before() + "this." + name + " = " + value.java() + ";\n}\n");
  }
}
