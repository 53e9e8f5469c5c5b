package marcel.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.LongSummaryStatistics;
import marcel.lang.extensions.FileAsPathExtensions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class LargeInputTest {
  private static final int LINE = 1 << 20;
  private static final int LINES = 1 << 10;

  static final class Counting {
    public static void main(String[] arguments) throws Exception {
      Path file = Path.of(arguments[0]);
      LongSummaryStatistics read = new LongSummaryStatistics();
      FileAsPathExtensions.eachLine(file.toFile(), line -> read.accept(line.length() + 1));
      LongSummaryStatistics piped = new LongSummaryStatistics();
      Command.of("sh", "-c", "head -c 100000000 \"$0\" >&2; head -c 134217728 \"$0\"", file)
          .eachLine(line -> piped.accept(line.length() + 1));
      System.out.print(read.getCount() + " " + read.getSum() + " " + piped.getSum());
    }
  }

  @Test
  void eachLinePassesAGigabyteThroughASmallHeap(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("sparse");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      for (long line = 1; line <= LINES; line++) {
        sparse.seek(line * LINE - 1);
        sparse.write('\n');
      }
    }
    assertThat(Command.of(OwnJvm.words(Counting.class, file)).output())
        .isEqualTo("1024 1073741824 134217728");
  }
}
