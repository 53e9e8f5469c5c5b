package marcel.json.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import java.io.IOException;

/** Spells infinity and NaN as YAML and TOML do. Java's spellings would not read back as numbers. */
public class SpecialNumbers extends JsonGeneratorDelegate {
  private final String prefix;

  /** Takes what the format puts before {@code inf} and {@code nan}. */
  public SpecialNumbers(JsonGenerator generator, String prefix) {
    super(generator, false);
    this.prefix = prefix;
  }

  @Override
  public void writeNumber(double value) throws IOException {
    if (Double.isFinite(value)) {
      super.writeNumber(value);
    } else {
      writeNumber((value < 0 ? "-" : "") + prefix + (Double.isNaN(value) ? "nan" : "inf"));
    }
  }

  @Override
  public void writeNumber(float value) throws IOException {
    if (Float.isFinite(value)) {
      writeNumber(Float.toString(value));
    } else {
      writeNumber((double) value);
    }
  }

  @Override
  public void writeArray(double[] array, int offset, int length) throws IOException {
    writeStartArray();
    for (int i = offset; i < offset + length; i++) {
      writeNumber(array[i]);
    }
    writeEndArray();
  }
}
