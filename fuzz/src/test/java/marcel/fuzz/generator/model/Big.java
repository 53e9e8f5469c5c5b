package marcel.fuzz.generator.model;

import static marcel.fuzz.generator.model.Primitive.BYTE;
import static marcel.fuzz.generator.model.Primitive.DOUBLE;
import static marcel.fuzz.generator.model.Primitive.FLOAT;
import static marcel.fuzz.generator.model.Primitive.INT;
import static marcel.fuzz.generator.model.Primitive.LONG;
import static marcel.fuzz.generator.model.Primitive.SHORT;

import java.util.List;

/** The numbers without a limit. The release has no operators for them. */
public enum Big implements Type {
  INTEGER("BigInteger"),
  DECIMAL("BigDecimal");

  private final String spelling;

  Big(String spelling) {
    this.spelling = spelling;
  }

  /** The primitives that convert to this type. */
  public List<Primitive> sources() {
    return this == INTEGER
        ? List.of(BYTE, SHORT, INT, LONG)
        : List.of(BYTE, SHORT, INT, LONG, FLOAT, DOUBLE);
  }

  @Override
  public String marcel() {
    return spelling;
  }

  @Override
  public String java() {
    return spelling;
  }
}
