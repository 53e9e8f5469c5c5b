package marcel.lang.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RuntimeSupportTest {
  @Test
  void arraysBecomeMutableBoxedCopies() {
    String[] names = {"a", null};
    List<Object> list = ArrayConversions.toList(names);
    list.set(0, 1);
    list.add(2);
    assertThat(list).containsExactly(1, null, 2);
    assertThat(names).containsExactly("a", null);
    assertThat(ArrayConversions.toList(new byte[] {1, 2})).containsExactly((byte) 1, (byte) 2);
    assertThat(ArrayConversions.toList(new boolean[0])).isEmpty();
    assertThat(ArrayConversions.toSet(new char[] {'a', 'b', 'a'}))
        .containsExactlyInAnyOrder('a', 'b');
  }

  @Test
  void optionalsOpenOneLevel() {
    assertThat(
            Stream.of(
                    Optional.of("a"),
                    OptionalInt.of(1),
                    OptionalLong.of(2),
                    OptionalDouble.of(3),
                    "plain",
                    Optional.of(Optional.empty()))
                .map(Optionals::unwrap))
        .containsExactly("a", 1, 2L, 3.0, "plain", Optional.empty());
    assertThat(
            Stream.of(
                    Optional.empty(),
                    OptionalInt.empty(),
                    OptionalLong.empty(),
                    OptionalDouble.empty(),
                    null)
                .map(Optionals::unwrap))
        .containsOnlyNulls();
  }

  @Test
  void printingWritesToTheCurrentStream() {
    PrintStream original = System.out;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, UTF_8));
    try {
      Printing.print(true);
      Printing.print('c');
      Printing.print(1);
      Printing.print(2L);
      Printing.print(0.1f);
      Printing.print(0.2);
      Printing.println();
      Printing.println(false);
      Printing.println('d');
      Printing.println(3);
      Printing.println(4L);
      Printing.println(0.3f);
      Printing.println(0.4);
    } finally {
      System.setOut(original);
    }
    assertThat(out.toString(UTF_8).lines())
        .containsExactly("truec120.10.2", "false", "d", "3", "4", "0.3", "0.4");
  }
}
