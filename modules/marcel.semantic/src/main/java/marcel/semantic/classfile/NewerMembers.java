package marcel.semantic.classfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Type;

/**
 * The JDK's methods that Java 17 lacks, as far as they can meet a library extension. The build
 * lists them, because opening the JDK's own record of old releases takes longer than a script.
 */
public final class NewerMembers {
  private static final String LINES = load();

  private NewerMembers() {}

  /** {@return whether the JDK gained this method after Java 17} */
  public static boolean contains(MethodSymbol method) {
    StringBuilder line = new StringBuilder("\n");
    line.append(method.owner().binaryName().replace('.', '/')).append('.').append(method.name());
    line.append('(');
    for (Type parameter : method.parameterTypes()) {
      line.append(Descriptors.of(parameter));
    }
    return LINES.contains(line.append(")\n"));
  }

  private static String load() {
    try (InputStream in = NewerMembers.class.getResourceAsStream("newer-than-17.txt")) {
      Objects.requireNonNull(in, "the build did not write newer-than-17.txt");
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
