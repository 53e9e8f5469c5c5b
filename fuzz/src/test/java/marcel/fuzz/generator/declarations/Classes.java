package marcel.fuzz.generator.declarations;

import static java.util.stream.Collectors.joining;
import static marcel.fuzz.generator.model.Builtin.STRING;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import marcel.fuzz.generator.constructs.Construct;
import marcel.fuzz.generator.constructs.Functions;
import marcel.fuzz.generator.constructs.Generator;
import marcel.fuzz.generator.model.Code;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;

/** Classes: constructors, inheritance, overriding, operators and nested classes. */
final class Classes extends Construct {
  private final Ancestors ancestors;
  private final OperatorMethods operatorMethods;

  Classes(Generator all) {
    super(all);
    ancestors = new Ancestors(all);
    operatorMethods = new OperatorMethods(all);
  }

  Code topLevel() {
    Declared.Kind kind = choose().percent(15) ? Declared.Kind.ABSTRACT_CLASS : Declared.Kind.CLASS;
    Declared parent = parent(null);
    Declared type =
        new Declared(choose().name("K"), parent == null ? kind : Declared.Kind.CLASS, null);
    return new Writer(type, parent, new Scope(), false).write();
  }

  /** The class, with these supertypes and perhaps one more interface. */
  Code below(List<Declared> supertypes, Declared type) {
    Declared parent = null;
    for (Declared supertype : supertypes) {
      if (supertype.kind == Declared.Kind.INTERFACE) {
        type.supertypes.add(supertype);
      } else {
        parent = supertype;
      }
    }
    return new Writer(type, parent, new Scope(), false).write();
  }

  /** An interface to implement, or null. */
  Declared contract(Predicate<Declared> fits) {
    return earlier(other -> other.kind == Declared.Kind.INTERFACE && fits.test(other));
  }

  /** A superclass, or null. The class around this one is not finished, so it cannot be one. */
  private Declared parent(Declared outer) {
    if (choose().percent(15)) {
      return ancestors.type();
    }
    return earlier(
        other ->
            !other.equals(outer)
                && (other.kind == Declared.Kind.CLASS
                    || other.kind == Declared.Kind.ABSTRACT_CLASS));
  }

  private Declared earlier(Predicate<Declared> fits) {
    Stream<Declared> candidates =
        all.declared.stream().filter(other -> other.outer == null && !other.isSealed).filter(fits);
    Declared found = choose().among(candidates, Type::marcel);
    return choose().percent(80) ? found : null;
  }

  /** Writes one class, member by member. */
  private final class Writer {
    private final Declared type;
    private final Declared parent;
    private final boolean isInner;
    private final Scope outside;
    private final Scope inside;
    private final List<String> interfaces = new ArrayList<>();
    private final List<String> shown = new ArrayList<>();
    private Code members = Code.NONE;

    Writer(Declared type, Declared parent, Scope enclosing, boolean isInner) {
      this.type = type;
      this.parent = parent;
      this.isInner = isInner;
      this.outside = enclosing.nested();
      outside.home = type;
      outside.hide("this");
      if (isInner) {
        String outer = type.outer.name + ".this";
        outside.declare(Place.constant(type.outer, outer, outer));
      }
      this.inside = outside.withThis(type, type.name + ".this");
    }

    Code write() {
      inherit();
      all.declared.add(type);
      for (int count = choose().between(1, 2); count > 0; count--) {
        optional(this::field);
      }
      constructors();
      if (type.kind == Declared.Kind.CLASS && !isInner) {
        makeUsable(type);
      }
      add(all.overrides.in(type, inside));
      optional(this::method);
      for (int count = choose().below(3); count > 0; count--) {
        optional(this::extra);
      }
      String text = shown.stream().map(name -> " ${this.@" + name + "}").collect(joining());
      String twin = shown.stream().map(name -> " + \" \" + " + name).collect(joining());
      add(
          new Code(
              "fun String toString() -> \"" + type.name + text + "\"",
              "public String toString() { return \"" + type.name + "\"" + twin + "; }\n"));
      String header =
          (type.kind == Declared.Kind.ABSTRACT_CLASS ? "abstract class " : "class ")
              + type.name
              + (parent == null ? "" : " extends " + parent.name)
              + (interfaces.isEmpty() ? "" : " implements " + String.join(", ", interfaces));
      String modifier = isInner ? "" : "static ";
      return members.under(
          (type.isSealed ? "sealed " : "") + (type.outer == null ? "" : modifier) + header,
          modifier + header);
    }

    private void add(Code member) {
      members = members.then(member);
    }

    private void optional(Supplier<Code> member) {
      add(choose().part("member", member, () -> Code.NONE));
    }

    private void makeUsable(Declared made) {
      all.types.add(made);
      made.supertypes.stream()
          .filter(other -> !ancestors.isAncestor(other))
          .forEach(this::makeUsable);
    }

    private void inherit() {
      type.supertypes.forEach(given -> interfaces.add(given.name));
      if (parent != null) {
        type.supertypes.add(parent);
      }
      Declared contract = contract(other -> !type.isSubtypeOf(other));
      if (contract != null && type.outer == null) {
        type.supertypes.add(contract);
        interfaces.add(contract.name);
      }
    }

    private Code field() {
      String name = choose().name("a");
      Type held = all.types.any();
      if (held instanceof Primitive || held == STRING) {
        shown.add(name);
      }
      // Its methods are not all written yet, and its later fields not set.
      Scope scope = inside.inBody(null);
      scope.hide("this");
      return all.fields.instance(type, name, held, scope);
    }

    /** One with a field as a parameter, and perhaps a second that hands over to it. */
    private void constructors() {
      String field = choose().name("a");
      Method.Parameter stored =
          all.functions.parameter(field, all.types.any(), choose().percent(20));
      List<Method.Parameter> parameters = new ArrayList<>(all.functions.parameters(1, false));
      parameters.add(stored);
      boolean isFinal = choose().percent(30);
      String declaration = " " + field;
      add(
          new Code(
              (isFinal ? "final " : "") + stored.type().marcel() + declaration,
              stored.type().java() + declaration + ";\n"));
      Method first = creator(parameters);
      Scope early = outside.inBody(null);
      early.receivers.clear();
      String entry = all.functions.bind(parameters, early);
      Expression call =
          parent == null ? null : delegation("super", choose().of(parent.creators), early);
      Scope scope = inside.inBody(null);
      scope.hide("this");
      early.variables.forEach(scope::declare);
      Code body = choose().deeper(3, () -> all.statements.some(0, 1, scope));
      List<String> written =
          new ArrayList<>(parameters.stream().map(Method.Parameter::marcel).toList());
      written.set(written.size() - 1, "this." + field + stored.defaultClause());
      add(
          new Code(
              "constructor("
                  + String.join(", ", written)
                  + ")"
                  + (call == null ? "" : ": " + call.marcel())
                  + (body.marcel().isEmpty() ? "" : " " + body.inBraces().marcel()),
              type.name
                  + Functions.javaList(parameters)
                  + " {\ntick();\n"
                  + entry
                  + (call == null ? "" : call.before() + call.java() + ";\n")
                  + "this."
                  + field
                  + " = "
                  + early.variables.getLast().load()
                  + ";\n"
                  + body.java()
                  + "}\n"));
      all.fields.expose(type, field, stored.type(), !isFinal, _ -> true);
      type.creators.add(first);
      if (stored.fallback() == null && !isInner && choose().percent(40)) {
        Expression handover = delegation("this", first, new Scope());
        add(
            new Code(
                "constructor(): " + handover.marcel(),
                type.name + "() {\ntick();\n" + handover.before() + handover.java() + ";\n}\n"));
        type.creators.add(creator(List.of()));
      }
    }

    private Expression delegation(String keyword, Method constructor, Scope scope) {
      return choose().deeper(3, () -> all.calls.delegation(keyword, constructor, scope));
    }

    private Method creator(List<Method.Parameter> parameters) {
      String name = "new " + (isInner ? type.name : type.marcel());
      return new Method(
          null, name, parameters, type, Method.Form.PLAIN, "(" + name + "(%s))", _ -> true);
    }

    private Code method() {
      String modifier = choose().of("", "", "", "protected ", "private ", "final ");
      boolean isOpen = modifier.isEmpty() && choose().percent(75);
      String name = choose().name("m");
      Method method =
          new Method(
              type,
              name,
              all.functions.parameters(2, !isOpen),
              all.types.anyOrVoid(),
              Method.Form.PLAIN,
              "%s." + name + "(%s)",
              modifier.equals("private ") ? scope -> scope.isWithin(type) : _ -> true);
      Code code;
      if (isOpen && type.kind == Declared.Kind.ABSTRACT_CLASS) {
        code = Functions.abstractMethod("abstract ", method);
        type.unimplemented.add(method);
      } else {
        code = all.functions.define(modifier + all.locks.modifier(), name, method, inside, !isOpen);
        if (isOpen) {
          type.overridable.add(method);
        }
      }
      all.methods.add(method);
      return code;
    }

    private Code extra() {
      boolean isRoot = parent == null && type.kind == Declared.Kind.CLASS && !isInner;
      Scope statics = new Scope();
      statics.home = type;
      String qualifier = type.marcel() + ".";
      return choose()
          .<Code>menu()
          .or(2, this::method)
          .or(1, !isInner, () -> all.fields.sharedWithAccessors(qualifier))
          .or(
              2,
              !isInner,
              () -> all.fields.shared(qualifier, choose().percent(30), all.globals::add))
          .or(
              1,
              !isInner,
              () ->
                  all.functions.declare(
                      "static " + all.locks.modifier(),
                      qualifier,
                      Method.Form.PLAIN,
                      statics,
                      _ -> true))
          .or(6, isRoot, () -> operatorMethods.declare(type, inside, interfaces))
          .or(3, type.outer == null && all.types.canMake(type), this::inner)
          .or(
              1,
              type.outer == null,
              () ->
                  new Writer(
                          new Declared(choose().name("N"), Declared.Kind.CLASS, type),
                          parent(type),
                          new Scope(),
                          false)
                      .write())
          .choose();
    }

    /** An inner class, and a method through which others get an instance of it. */
    private Code inner() {
      Declared nested = new Declared(choose().name("N"), Declared.Kind.CLASS, type);
      Code code = new Writer(nested, parent(type), inside, true).write();
      Expression created =
          choose().deeper(3, () -> all.calls.call(nested.creators.getFirst(), inside));
      String name = choose().name("make");
      nested.creators.set(
          0,
          new Method(
              type, name, List.of(), nested, Method.Form.PLAIN, "%s." + name + "()", _ -> true));
      all.types.add(nested);
      return code.then(
          new Code(
              "fun " + nested.name + " " + name + "() -> " + created.marcel(),
              nested.name
                  + " "
                  + name
                  + "() {\ntick();\n"
                  + created.before()
                  + "return "
                  + created.java()
                  + ";\n}\n"));
    }
  }
}
