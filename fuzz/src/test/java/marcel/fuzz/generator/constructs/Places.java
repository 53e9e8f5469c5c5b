package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Precedence.POSTFIX;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;

import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import marcel.fuzz.generator.model.Big;
import marcel.fuzz.generator.model.Builtin;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Expression;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Property;
import marcel.fuzz.generator.model.Scope;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Box;
import marcel.fuzz.generator.model.Type.Functional;
import marcel.fuzz.generator.model.Type.ListOf;
import marcel.fuzz.generator.model.Type.MapOf;

/** Variables, properties and elements, to read or to assign. */
final class Places extends Construct {
  private record Candidate(String key, Type type, Supplier<Place> place) {}

  Places(Generator all) {
    super(all);
  }

  Place variable(Scope scope, Predicate<Place> fits) {
    Stream<Place> variables = Stream.concat(scope.variables.stream(), all.globals.stream());
    return choose().among(variables.filter(fits), Place::marcel);
  }

  Expression read(Type type, Scope scope) {
    Place place = member(scope, type::equals, false);
    return place == null ? null : place.read();
  }

  Place writable(Scope scope, Predicate<Type> fits) {
    return choose()
        .<Place>menu()
        .or(3, () -> variable(scope, place -> place.store() != null && fits.test(place.type())))
        .or(2, () -> member(scope, fits, true))
        .choose();
  }

  /** {@code receiver?.property} or {@code receiver?[index]}. */
  Expression safely(Type type, Scope scope) {
    Property property = onNullable(scope, other -> other.type().boxed().equals(type));
    Steps steps = steps();
    if (property != null) {
      Expression receiver = nullable(property.owner(), scope);
      String held = steps.hold(receiver);
      String value = "(" + type.java() + ") " + property.load().formatted(held);
      String marcel = receiver.at(POSTFIX) + "?." + property.name();
      return steps.give(type, marcel, POSTFIX, "(" + held + " == null ? null : " + value + ")");
    }
    Type container =
        all.types.any(other -> element(other) != null && element(other).boxed().equals(type));
    if (container == null || container instanceof Declared) {
      return null;
    }
    Expression receiver = exact(container, scope);
    Expression index = exact(INT, scope);
    String marcel = receiver.at(POSTFIX) + "?[" + index.marcel() + "]";
    String pattern = "((" + type.java() + ") elementOrNull(%s, %s))";
    return combine(type, marcel, POSTFIX, pattern, receiver, index);
  }

  /** A visible property whose receiver can be null, or null. */
  Property onNullable(Scope scope, Predicate<Property> fits) {
    return choose()
        .among(
            all.properties.stream()
                .filter(property -> property.isVisible().test(scope) && fits.test(property))
                .filter(property -> property.owner().isNullable())
                .filter(property -> all.types.canMake(property.owner())),
            Property::name);
  }

  /** A value of this type that is null fairly often. */
  Expression nullable(Type type, Scope scope) {
    return choose().percent(25) ? Conversions.as(Literals.nothing(type), type) : exact(type, scope);
  }

  /** An index that is mostly within the two or three elements that a container tends to have. */
  Expression index(Scope scope) {
    return choose()
        .<Expression>menu()
        .or(4, () -> Literals.of(choose().below(2)))
        .or(5, () -> all.operators.apply(exact(INT, scope), "&", Literals.of(1)))
        .or(1, () -> exact(INT, scope))
        .choose();
  }

  private Place member(Scope scope, Predicate<Type> fits, boolean isWritten) {
    Stream<Candidate> properties =
        all.properties.stream()
            .filter(property -> property.isVisible().test(scope))
            .filter(property -> !isWritten || property.store() != null)
            .filter(p -> all.types.canMake(p.owner()) || scope.receiverFor(p.owner()) != null)
            .map(p -> new Candidate(p.name(), p.type(), () -> property(p, scope)));
    Stream<Candidate> elements =
        all.types
            .palette()
            .filter(type -> element(type) != null)
            .map(type -> new Candidate(type.marcel(), element(type), () -> indexed(type, scope)));
    Candidate chosen =
        choose()
            .among(
                Stream.concat(properties, elements).filter(other -> fits.test(other.type())),
                Candidate::key);
    return chosen == null ? null : chosen.place().get();
  }

  private Place property(Property property, Scope scope) {
    Place self = scope.receiverFor(property.owner());
    if (self != null && (choose().percent(80) || !all.types.canMake(property.owner()))) {
      boolean isThis = self.equals(scope.receivers.getFirst());
      boolean isQualified = isThis && (choose().percent(30) || property.name().startsWith("@"));
      if (isQualified || !property.name().startsWith("@")) {
        return property.on((isQualified ? "this." : "") + property.name(), "", self.load());
      }
    }
    if (!all.types.canMake(property.owner())) {
      return null;
    }
    Expression receiver = all.calls.receiver(property.owner(), scope);
    Steps steps = steps();
    String held = steps.hold(receiver);
    return property.on(receiver.at(POSTFIX) + "." + property.name(), steps.finish("").java(), held);
  }

  private Place indexed(Type container, Scope scope) {
    Expression receiver = exact(container, scope);
    Expression narrow = index(scope);
    Expression index =
        container instanceof ArrayOf && choose().percent(10)
            ? Conversions.as(narrow, LONG).meaning(INT, "((int) %s)")
            : narrow;
    Steps steps = steps();
    String held = steps.hold(receiver);
    String at = steps.hold(index);
    Type type = element(container);
    String marcel = receiver.at(POSTFIX) + "[" + index.marcel() + "]";
    String before = steps.finish("").java();
    if (container instanceof ArrayOf) {
      String java = held + "[" + at + "]";
      return new Place(type, marcel, before, java, java + " = %s;");
    }
    String get = container instanceof ListOf ? ".get(" : ".getAt(";
    String put = container instanceof ListOf ? ".set(" : ".putAt(";
    String load = "((" + type.java() + ") " + held + get + at + "))";
    return new Place(type, marcel, before, load, held + put + at + ", %s);");
  }

  /** The static type of {@code container[index]} if the generator may assign it freely, or null. */
  private static Type element(Type container) {
    return switch (container) {
      case ArrayOf array -> array.element();
      case ListOf list -> list.element() instanceof Primitive ? list.element() : null;
      case Declared declared -> declared.indexed;
      case Primitive _, Builtin _, Big _, Box _, MapOf _, Functional _ -> null;
    };
  }
}
