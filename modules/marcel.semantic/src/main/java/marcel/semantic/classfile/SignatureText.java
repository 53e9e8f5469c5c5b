package marcel.semantic.classfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.types.TypeParameters;

/**
 * Reads the JVM's spelling of generic types, with the additions of {@code @KnownAs}. It throws
 * {@link IllegalArgumentException} for any text that is not well-formed.
 */
final class SignatureText {
  private static final int DEEPEST = 64;

  private final String text;
  private Function<String, KnownType> variables;
  private int position;
  private int depth;
  private Nullness unsaid = Nullness.UNKNOWN;

  /** {@code variables} gives the meaning of a name that the text does not declare. */
  SignatureText(String text, Function<String, KnownType> variables) {
    this.text = text;
    this.variables = variables;
  }

  /** {@return this text, in which a class or an array with no mark is now never null} */
  SignatureText nullMarked() {
    unsaid = Nullness.NON_NULL;
    return this;
  }

  boolean isAtEnd() {
    return position == text.length();
  }

  boolean accept(char expected) {
    boolean found = !isAtEnd() && text.charAt(position) == expected;
    position += found ? 1 : 0;
    return found;
  }

  void expect(char expected) {
    require(accept(expected));
  }

  /**
   * {@return the {@code <T:…>} at the start, if any} They are in scope for the rest of the text.
   */
  List<KnownType.Variable> typeParameters(NullMarks marks) {
    if (!accept('<')) {
      return List.of();
    }
    // A bound may name a later parameter, so the list is read once for its names alone.
    int start = position;
    Function<String, KnownType> outer = variables;
    variables = _ -> KnownType.unknown(null, null);
    Map<String, KnownType.Variable> declared = new LinkedHashMap<>();
    Map<String, List<KnownType>> bounds = new HashMap<>();
    while (!accept('>')) {
      String name = name();
      require(
          declared.put(name, KnownType.variable(name, () -> bounds.getOrDefault(name, List.of())))
              == null);
      bounds(marks, declared.size() - 1);
    }
    position = start;
    variables = name -> Objects.requireNonNullElseGet(declared.get(name), () -> outer.apply(name));
    while (!accept('>')) {
      bounds.put(name(), bounds(marks, bounds.size()));
    }
    for (KnownType.Variable variable : declared.values()) {
      require(TypeParameters.hasValidBounds(variable));
    }
    return List.copyOf(declared.values());
  }

  private List<KnownType> bounds(NullMarks marks, int parameter) {
    List<KnownType> bounds = new ArrayList<>(1);
    expect(':');
    // The place of the class is empty if the first bound is an interface.
    int first = accept(':') ? 1 : 0;
    do {
      bounds.add(marks.bound(parameter, first + bounds.size(), reference()));
    } while (accept(':'));
    return List.copyOf(bounds);
  }

  KnownType type() {
    require(!isAtEnd() && ++depth <= DEEPEST);
    char first = text.charAt(position++);
    KnownType type =
        switch (first) {
          case 'L' -> classType().withNullness(unsaid);
          case 'T' -> variable();
          case '[' -> KnownType.arrayOf(argument(true)).withNullness(unsaid);
          case '~' -> argument(false).asInferred();
          case '&' -> intersection().withNullness(unsaid);
          case '?' -> argument(false).withNullness(Nullness.NULLABLE);
          case '!' -> argument(false).withNullness(Nullness.NON_NULL);
          case '%' -> argument(false).withNullness(Nullness.UNKNOWN);
          default -> KnownType.of(Descriptors.type(String.valueOf(first)));
        };
    depth--;
    return type;
  }

  private KnownType reference() {
    KnownType type = type();
    require(!(type instanceof KnownType.Plain));
    return type;
  }

  private KnownType variable() {
    String name = name();
    expect(';');
    return variables.apply(name);
  }

  private KnownType intersection() {
    List<KnownType> parts = new ArrayList<>();
    do {
      parts.add(reference());
    } while (!accept(';'));
    return KnownType.allOf(parts);
  }

  private KnownType classType() {
    String name = name().replace('/', '.');
    require(!name.startsWith(".") && !name.endsWith(".") && !name.contains(".."));
    KnownType.OfClass type = KnownType.ofClass(new ClassSymbol(name), arguments());
    while (accept('.')) {
      name += "$" + name();
      boolean isGeneric = !type.arguments().isEmpty() || type.outer() != null;
      type = KnownType.ofClass(new ClassSymbol(name), arguments(), isGeneric ? type : null);
    }
    expect(';');
    return type;
  }

  private List<KnownType> arguments() {
    if (!accept('<')) {
      return List.of();
    }
    List<KnownType> arguments = new ArrayList<>(2);
    do {
      arguments.add(argument(false));
    } while (!accept('>'));
    return arguments;
  }

  private KnownType argument(boolean mayBePrimitive) {
    if (accept('*')) {
      return KnownType.unknown(null, null);
    }
    if (accept('+')) {
      return KnownType.unknown(reference(), null);
    }
    if (accept('-')) {
      return KnownType.unknown(null, reference());
    }
    KnownType type = mayBePrimitive ? type() : reference();
    require(!(type instanceof KnownType.Plain && type.erasure() == Primitive.VOID));
    return type;
  }

  private String name() {
    int start = position;
    while (!isAtEnd() && ".;[<>:".indexOf(text.charAt(position)) < 0) {
      position++;
    }
    require(position > start);
    return text.substring(start, position);
  }

  private void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException("bad signature " + text);
    }
  }
}
