package marcel.semantic.classfile;

import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The binary names of the top-level classes in a jar or a folder, for suggestions. */
public final class ClassListing {
  /** A folder on the class path may be someone's whole home. */
  private static final int MOST_FOLDERS = 2_000;

  private static final String SUFFIX = ".class";

  private ClassListing() {}

  public static List<String> of(ZipFile jar) {
    return classesAmong(jar.stream().map(ZipEntry::getName).toList());
  }

  public static List<String> of(File root) {
    List<String> files = new ArrayList<>();
    Deque<String> folders = new ArrayDeque<>(List.of(""));
    for (int read = 0; read < MOST_FOLDERS && !folders.isEmpty(); read++) {
      String folder = folders.remove();
      String[] listed = new File(root, folder).list();
      String[] names = listed == null ? new String[0] : listed;
      Arrays.sort(names);
      for (String name : names) {
        if (name.endsWith(SUFFIX)) {
          files.add(folder + name);
        } else if (isName(name) && new File(root, folder + name).isDirectory()) {
          folders.add(folder + name + "/");
        }
      }
    }
    return classesAmong(files);
  }

  private static List<String> classesAmong(List<String> files) {
    return files.stream()
        .filter(file -> file.endsWith(SUFFIX))
        .map(file -> file.substring(0, file.length() - SUFFIX.length()))
        .filter(path -> isName(path.replace("/", "")))
        .map(path -> path.replace('/', '.'))
        .toList();
  }

  private static boolean isName(String text) {
    return text.codePoints().allMatch(c -> c == '_' || Character.isLetterOrDigit(c));
  }
}
