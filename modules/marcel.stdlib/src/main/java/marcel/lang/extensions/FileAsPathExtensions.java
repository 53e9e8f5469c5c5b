package marcel.lang.extensions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static marcel.lang.extensions.PathExtensions.path;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import marcel.io.Files;
import marcel.io.file.FileTrees;
import marcel.io.file.Listing;
import marcel.io.file.Replacement;
import marcel.io.text.Contents;
import marcel.lang.compile.ExtensionClass;
import marcel.lang.compile.Since;

/**
 * The extension methods of {@link File} that {@link FileExtensions} lacks. Each does what its
 * namesake in {@link PathExtensions} does.
 */
@ExtensionClass
@Since(2)
public final class FileAsPathExtensions {
  private FileAsPathExtensions() {}

  /** {@code folder / name}: the file of this name in the receiver. */
  public static File div(File self, String name) {
    // File's constructor would read an empty parent as the root.
    return self.getPath().isEmpty() ? new File(name) : new File(self, name);
  }

  /** Returns the text after any byte-order mark, as that says or else as UTF-8. */
  public static String getText(File self) throws IOException {
    return FileExtensions.readText(self);
  }

  /** Replaces the content with UTF-8 text: of a regular file, whole or not at all. */
  public static void setText(File self, CharSequence text) throws IOException {
    setBytes(self, Contents.encode(text, UTF_8));
  }

  /** Returns the content. */
  public static byte[] getBytes(File self) throws IOException {
    return FileExtensions.readBytes(self);
  }

  /** Replaces the content: of a regular file, whole or not at all. */
  public static void setBytes(File self, byte[] bytes) throws IOException {
    Replacement.write(path(self), bytes);
  }

  /** Gives each line to the action as it is read, as a byte-order mark says or else as UTF-8. */
  public static void eachLine(File self, Consumer<? super String> action) throws IOException {
    eachLine(self, UTF_8, action);
  }

  /** Gives each line to the action as it is read. */
  public static void eachLine(File self, Charset charset, Consumer<? super String> action)
      throws IOException {
    try (InputStream input = Files.inputStream(self)) {
      InputStreamExtensions.eachLine(input, charset, action);
    }
  }

  /** Gives each line to the action as it is read, in the named charset. */
  public static void eachLine(File self, String charset, Consumer<? super String> action)
      throws IOException {
    eachLine(self, Contents.charsetNamed(charset), action);
  }

  /**
   * Returns what follows the last dot of the name, unless that dot starts it; or else empty text.
   */
  public static String getExtension(File self) {
    return PathExtensions.extensionOf(self.getName());
  }

  /** Returns a sorted, mutable list of all that is under this folder. No link is entered. */
  public static List<File> walk(File self) throws IOException {
    return files(Listing.walk(path(self)));
  }

  /** Returns those of {@link #walk} whose path from this folder matches a glob pattern. */
  public static List<File> glob(File self, String pattern) throws IOException {
    return files(Listing.glob(path(self), pattern));
  }

  /** Deletes this file or link, or this folder with all in it. Returns whether it was there. */
  public static boolean deleteRecursively(File self) throws IOException {
    return FileTrees.delete(path(self));
  }

  /** Copies this file, link or folder to the target, which must not exist, and returns that. */
  public static File copyTo(File self, File target) throws IOException {
    FileTrees.copy(path(self), path(target));
    return target;
  }

  /** Copies this file, link or folder to the target, which must not exist, and returns that. */
  public static Path copyTo(File self, Path target) throws IOException {
    FileTrees.copy(path(self), target);
    return target;
  }

  /** Moves this file, link or folder to the target, which must not exist, and returns that. */
  public static File moveTo(File self, File target) throws IOException {
    FileTrees.move(path(self), path(target));
    return target;
  }

  /** Moves this file, link or folder to the target, which must not exist, and returns that. */
  public static Path moveTo(File self, Path target) throws IOException {
    FileTrees.move(path(self), target);
    return target;
  }

  private static List<File> files(List<Path> paths) {
    List<File> files = new ArrayList<>(paths.size());
    for (Path path : paths) {
      files.add(path.toFile());
    }
    return files;
  }
}
