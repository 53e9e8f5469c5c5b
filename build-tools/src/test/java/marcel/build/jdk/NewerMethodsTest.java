package marcel.build.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewerMethodsTest {
  private static String text;
  private static List<String> entries;

  @BeforeAll
  static void writeList(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("new/folder/list.txt");
    NewerMethods.main(new String[] {file.toString()});
    text = Files.readString(file);
    entries = text.strip().lines().toList();
  }

  @Test
  void listsNewMethodsAndNewOverloads() {
    assertThat(entries)
        .contains(
            "java/util/List.getFirst()",
            "java/util/ArrayList.addLast(Ljava/lang/Object;)",
            "java/lang/String.indexOf(III)",
            "java/lang/CharSequence.getChars(II[CI)");
  }

  @Test
  void listsTheMethodsOfNewTypes() {
    assertThat(entries).contains("java/util/SequencedCollection.reversed()");
  }

  @Test
  void leavesOutWhatJava17Declared() {
    assertThat(entries)
        .doesNotContain("java/util/Deque.getFirst()", "java/lang/String.indexOf(II)");
  }

  @Test
  void leavesOutWhatJava17Inherited() {
    assertThat(entries)
        .doesNotContain(
            "java/util/ArrayList.toString()", "java/lang/StringBuilder.getChars(II[CI)");
  }

  @Test
  void leavesOutStaticMethodsAndTypesThatTheLibraryDoesNotExtend() {
    assertThat(entries)
        .doesNotContain("java/util/HashMap.newHashMap(I)", "java/lang/Thread.isVirtual()");
  }

  @Test
  void isSortedWithEachEntryBetweenLineBreaks() {
    assertThat(entries).isSorted().doesNotHaveDuplicates();
    assertThat(text).startsWith("\njava/").endsWith(")\n");
  }
}
