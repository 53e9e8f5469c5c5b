package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.STRING;

import java.util.function.Consumer;
import java.util.function.Predicate;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Property;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/** Fields of classes and of the script, and accessors. */
public final class Fields extends Construct {
  Fields(Generator all) {
    super(all);
  }

  /** An instance field with an initialiser; it may be private, with accessors that others use. */
  public Code instance(Declared owner, String name, Type type, Scope scope) {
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

  public void expose(
      Declared owner, String name, Type type, boolean isWritable, Predicate<Scope> isVisible) {
    String store = isWritable ? "%s." + name + " = %s;" : null;
    all.properties.add(new Property(owner, name, type, "%s." + name, store, isVisible));
  }

  /** A private static field, which others reach through its static accessors. */
  public Code sharedWithAccessors(String qualifier) {
    String name = choose().name("s");
    String suffix = "S" + name.substring(1);
    Type type = all.types.any(other -> other.unboxed() != null || other == STRING);
    Expression value = all.literals.of(type, new Scope());
    all.globals.add(
        new Place(
            type,
            qualifier + name,
            "",
            qualifier + "get" + suffix + "()",
            qualifier + "set" + suffix + "(%s);"));
    String marcel =
        """
        private static %1$s %2$s = %4$s
        static fun %1$s get%3$s() { println('get'); return %5$s }
        static fun void set%3$s(%1$s value) { println('set'); %5$s = value }\
        """
            .formatted(
                type.marcel(), name, suffix, value.marcel(), choose().of("", qualifier) + name);
    String java =
        """
        static %1$s %2$s = %4$s;
        static %1$s get%3$s() { println("get"); return %2$s; }
        static void set%3$s(%1$s value) { println("set"); %2$s = value; }
        """
            .formatted(type.java(), name, suffix, value.java());
    return new Code(marcel, java);
  }

  /** Its initialiser has no effects, so it does not matter when the class is initialised. */
  public Code shared(String qualifier, boolean isFinal, Consumer<Place> register) {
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

  /** Now and then {@code volatile} or {@code transient}, which only reflection can see here. */
  public String modifier() {
    return choose().sinceRelease(15)
        ? choose().of("volatile ", "transient ", "transient volatile ")
        : "";
  }

  public Code initialised(String visibility, String name, Type type, Scope scope) {
    String modifiers = visibility + modifier();
    String marcel = modifiers + type.marcel() + " " + name;
    String java = type.java() + " " + name + ";\n";
    if (type instanceof Primitive && choose().percent(15)) {
      return new Code(marcel, java);
    }
    boolean isInferred = choose().percent(15);
    Expression value =
        choose().deeper(3, () -> isInferred ? exact(type, scope) : targeted(type, scope));
    return new Code(
        (isInferred ? modifiers + "def " + name : marcel) + " = " + value.marcel(),
        java + "{\ntick();\n" + value.before() + "this." + name + " = " + value.java() + ";\n}\n");
  }
}
