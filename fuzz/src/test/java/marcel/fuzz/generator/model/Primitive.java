package marcel.fuzz.generator.model;

import static marcel.fuzz.generator.model.Primitive.BOOL;
import static marcel.fuzz.generator.model.Primitive.BYTE;
import static marcel.fuzz.generator.model.Primitive.CHAR;
import static marcel.fuzz.generator.model.Primitive.DOUBLE;
import static marcel.fuzz.generator.model.Primitive.FLOAT;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;
import static marcel.fuzz.generator.model.Primitive.SHORT;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The primitive types, narrowest first. */
public enum Primitive implements Type {
  BOOL("Boolean"),
  BYTE("Byte"),
  SHORT("Short"),
  CHAR("Character"),
  INT("Integer"),
  LONG("Long"),
  FLOAT("Float"),
  DOUBLE("Double");

  public final String box;

  Primitive(String box) {
    this.box = box;
  }

  public static List<Primitive> numbers() {
    return List.of(BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE);
  }

  /** Those that have lists of their own. */
  public static List<Primitive> listed() {
    return List.of(CHAR, INT, LONG, FLOAT, DOUBLE);
  }

  /** This and the numbers that widen to it. */
  public List<Primitive> andNarrower() {
    return this == CHAR || this == BOOL
        ? List.of(this)
        : numbers().stream().filter(number -> number.compareTo(this) <= 0).toList();
  }

  /** Whether arithmetic can have this type. */
  public boolean isPromoted() {
    return compareTo(INT) >= 0;
  }

  public boolean isIntegral() {
    return this != BOOL && compareTo(LONG) <= 0;
  }

  public Primitive promotedWith(Primitive other) {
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
