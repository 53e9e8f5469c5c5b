package marcel.fuzz.nulls;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A type, as Marcel writes it. */
record Type(String text) {
  static final List<String> CLASSES =
      List.of("String", "Integer", "Node", "Shape", "Circle", "Object");
  static final List<String> CONTAINERS =
      List.of("List<%s>", "%s[]", "Box<%s>", "Map<String,%s>", "Supplier<%s>");
  static final Type INT = new Type("int");
  static final Type NODE = new Type("Node");

  private static final Pattern ELEMENT =
      Pattern.compile("(?!String,)(" + String.join("|", CLASSES) + ")\\??");

  boolean isNullable() {
    return text.endsWith("?");
  }

  Type nullable() {
    return isNullable() ? this : new Type(text + "?");
  }

  Type nonNull() {
    return isNullable() ? new Type(text.substring(0, text.length() - 1)) : this;
  }

  boolean isClass() {
    return CLASSES.contains(nonNull().text);
  }

  /** {@return the classes that {@code instanceof} can find in a value of this type} */
  List<Type> subclasses() {
    return CLASSES.stream()
        .map(Type::new)
        .filter(other -> !other.equals(nonNull()) && other.fits(this))
        .toList();
  }

  boolean fits(Type wanted) {
    String own = nonNull().text;
    String other = wanted.nonNull().text;
    return (wanted.isNullable() || !isNullable())
        && (own.equals(other)
            || (other.equals("Object") && isClass())
            || (other.equals("Shape") && own.equals("Circle")));
  }

  /** {@return the types that a careless programmer would give for this one} */
  List<Type> nearMisses() {
    if (equals(INT)) {
      return List.of(new Type("Integer?"));
    }
    Matcher element = ELEMENT.matcher(text);
    var _ = element.find();
    Type own = new Type(element.group());
    List<Type> others = new ArrayList<>();
    if (!own.isNullable() || !isClass()) {
      Type toggled = own.isNullable() ? own.nonNull() : own.nullable();
      others.addAll(List.of(toggled, toggled, toggled));
    }
    others.add(
        new Type(own.text.replaceFirst("\\w+", own.text.contains("Circle") ? "Shape" : "Object")));
    if (!isClass()) {
      others.addAll(own.subclasses());
    }
    return others.stream().map(other -> new Type(element.replaceFirst(other.text))).toList();
  }

  @Override
  public String toString() {
    return text;
  }
}
