package marcel.fuzz.generator.constructs;

import static marcel.fuzz.generator.model.Builtin.OBJECT;
import static marcel.fuzz.generator.model.Builtin.STRING;
import static marcel.fuzz.generator.model.Builtin.VOID;
import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.INT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marcel.fuzz.generator.model.Big;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Primitive;
import marcel.fuzz.generator.model.Type;
import marcel.fuzz.generator.model.Type.ArrayOf;
import marcel.fuzz.generator.model.Type.Box;
import marcel.fuzz.generator.model.Type.Functional;
import marcel.fuzz.generator.model.Type.ListOf;
import marcel.fuzz.generator.model.Type.MapOf;

/** Picks types. A program favours a few, so that its variables and functions fit together. */
public final class Types extends Construct {
  private final List<Type> palette = new ArrayList<>(List.of(INT, BOOL, STRING));

  Types(Generator all) {
    super(all);
  }

  public void choosePalette() {
    for (int i = 0; i < 4; i++) {
      add(invent());
    }
  }

  /** From now on, values of this type can be asked for. */
  public void add(Type type) {
    if (!palette.contains(type)) {
      palette.add(type);
      if (type instanceof Functional functional) {
        all.methods.add(Lambdas.invocation(functional));
      }
    }
  }

  Stream<Type> palette() {
    return palette.stream();
  }

  public boolean canMake(Type type) {
    return !(type instanceof Declared) || palette.contains(type);
  }

  public Type any() {
    return any(_ -> true);
  }

  /** A type of the palette, or null if none fits. */
  public Type any(Predicate<Type> fits) {
    return choose().among(palette.stream().filter(fits), Type::marcel);
  }

  public Type anyOrVoid() {
    return choose().percent(20) ? VOID : any();
  }

  /** One of the options, most often one that the palette has. */
  Primitive favourite(List<Primitive> options) {
    Type known = any(type -> type.unboxed() != null && options.contains(type.unboxed()));
    Primitive other = choose().of(options);
    return known != null && choose().percent(60) ? known.unboxed() : other;
  }

  /** The primitive, or now and then its box. */
  Type maybeBoxed(Primitive primitive) {
    Type box = primitive.boxed();
    return choose().percent(palette.contains(box) ? 35 : 4) ? box : primitive;
  }

  private Type invent() {
    return choose()
        .<Type>menu()
        .or(8, () -> choose().of(Primitive.numbers()))
        .or(4, () -> new Box(choose().of(Primitive.values())))
        .or(2, () -> OBJECT)
        .or(3, () -> new ArrayOf(choose().of(Primitive.values())))
        .or(1, () -> new ArrayOf(choose().percent(50) ? reference() : new ArrayOf(INT)))
        .or(3, () -> new ListOf(choose().of(Primitive.listed())))
        .or(3, () -> erased(ListOf::new))
        .or(2, () -> erased(MapOf::new))
        .or(5, () -> choose().of(Lambdas.FUNCTIONALS))
        .orSinceRelease(2, () -> choose().of(Big.values()))
        .choose();
  }

  private Type erased(BiFunction<Type, String, Type> container) {
    Type element = reference();
    return container.apply(element, all.typeArguments.forElements(element));
  }

  private Type reference() {
    return choose().percent(50) ? STRING : new Box(choose().of(Primitive.values()));
  }
}
