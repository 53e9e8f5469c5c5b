package marcel.fuzz.generator;

import static marcel.fuzz.generator.Primitive.BOOL;
import static marcel.fuzz.generator.Primitive.BYTE;
import static marcel.fuzz.generator.Primitive.CHAR;
import static marcel.fuzz.generator.Primitive.DOUBLE;
import static marcel.fuzz.generator.Primitive.FLOAT;
import static marcel.fuzz.generator.Primitive.INT;
import static marcel.fuzz.generator.Primitive.LONG;
import static marcel.fuzz.generator.Primitive.SHORT;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The primitive types, narrowest first. */
enum Primitive implements Type {
  BOOL("Boolean"),
  BYTE("Byte"),
  SHORT("Short"),
  CHAR("Character"),
  INT("Integer"),
  LONG("Long"),
  FLOAT("Float"),
  DOUBLE("Double");

  final String box;

  Primitive(String box) {
    this.box = box;
  }

  static List<Primitive> numbers() {
    return List.of(BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE);
  }

  /** Those that have lists of their own. */
  static List<Primitive> listed() {
    return List.of(CHAR, INT, LONG, FLOAT, DOUBLE);
  }

  /** This and the numbers that widen to it. */
  List<Primitive> andNarrower() {
    return this == CHAR || this == BOOL
        ? List.of(this)
        : numbers().stream().filter(number -> number.compareTo(this) <= 0).toList();
  }

  /** Whether arithmetic can have this type. */
  boolean isPromoted() {
    return compareTo(INT) >= 0;
  }

  boolean isIntegral() {
    return this != BOOL && compareTo(LONG) <= 0;
  }

  Primitive promotedWith(Primitive other) {
    return Collections.max(List.of(this, other, INT));
  }

  @Override
  public String marcel() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String java() {
    return this == BOOL ? "boolean" : marcel();
  }
}
