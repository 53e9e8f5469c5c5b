package marcel.lang.extensions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import marcel.io.Files;
import marcel.io.file.FileTrees;
import marcel.io.file.Listing;
import marcel.io.file.Replacement;
import marcel.io.text.ByteOrderMark;
import marcel.io.text.Contents;
import marcel.lang.compile.ExtensionClass;
import marcel.lang.compile.Since;

/**
 * The extension methods of {@link Path}, which are those of {@link File}. Text is treated as {@link
 * Files} describes.
 */
@ExtensionClass
@Since(2)
public final class PathExtensions {
  private PathExtensions() {}

  /** Returns the text after any byte-order mark, as that says or else as UTF-8. */
  public static String readText(Path self) throws IOException {
    return ByteOrderMark.decode(readBytes(self));
  }

  /** Returns the exact content as text, line breaks included. */
  public static String readText(Path self, Charset charset) throws IOException {
    return new String(readBytes(self), charset);
  }

  /** Returns the exact content as text in the named charset, line breaks included. */
  public static String readText(Path self, String charset) throws IOException {
    return readText(self, Contents.charsetNamed(charset));
  }

  /** Returns a mutable list of the lines, as a byte-order mark says or else as UTF-8. */
  public static List<String> readLines(Path self) throws IOException {
    return Files.readLines(self);
  }

  /** Returns a mutable list of the lines. */
  public static List<String> readLines(Path self, Charset charset) throws IOException {
    return Files.readLines(self, charset);
  }

  /** Returns a mutable list of the lines, in the named charset. */
  public static List<String> readLines(Path self, String charset) throws IOException {
    return Files.readLines(self, charset);
  }

  /** Returns the content. */
  public static byte[] readBytes(Path self) throws IOException {
    return Files.readBytes(self);
  }

  /** Replaces the content with UTF-8 text. */
  public static void writeText(Path self, CharSequence text) throws IOException {
    Files.write(self, text);
  }

  /** Replaces the content with text. */
  public static void writeText(Path self, CharSequence text, Charset charset) throws IOException {
    Files.write(self, text, charset);
  }

  /** Replaces the content with text in the named charset. */
  public static void writeText(Path self, CharSequence text, String charset) throws IOException {
    Files.write(self, text, charset);
  }

  /** Adds UTF-8 text at the end. */
  public static void appendText(Path self, CharSequence text) throws IOException {
    Files.append(self, text);
  }

  /** Adds text at the end. */
  public static void appendText(Path self, CharSequence text, Charset charset) throws IOException {
    Files.append(self, text, charset);
  }

  /** Adds text in the named charset at the end. */
  public static void appendText(Path self, CharSequence text, String charset) throws IOException {
    Files.append(self, text, charset);
  }

  /** Replaces the content. */
  public static void writeBytes(Path self, byte[] bytes) throws IOException {
    Files.write(self, bytes);
  }

  /** Adds bytes at the end. */
  public static void appendBytes(Path self, byte[] bytes) throws IOException {
    Files.write(self, bytes, /* append= */ true);
  }

  /** {@code file << text}: adds UTF-8 text at the end and returns the file. */
  public static Path leftShift(Path self, CharSequence text) throws IOException {
    appendText(self, text);
    return self;
  }

  /** {@code file << bytes}: adds bytes at the end and returns the file. */
  public static Path leftShift(Path self, byte[] bytes) throws IOException {
    appendBytes(self, bytes);
    return self;
  }

  /**
   * Returns the path of this name in the receiver, a folder, even if the name starts with a slash.
   */
  public static Path child(Path self, String name) {
    return self.getFileSystem().getPath(self.toString(), name);
  }

  /** {@code folder / name}: the same as {@link #child}. */
  public static Path div(Path self, String name) {
    return child(self, name);
  }

  /** {@code folder / relative}: the same as {@link #child}. */
  public static Path div(Path self, Path relative) {
    return child(self, relative.toString());
  }

  /** Returns the last name of the path, or empty text for a root. */
  public static String getName(Path self) {
    Path name = self.getFileName();
    return name == null ? "" : name.toString();
  }

  /** Returns whether a file or folder is there. */
  public static boolean exists(Path self) {
    return Files.exists(self);
  }

  /** Returns the text after any byte-order mark, as that says or else as UTF-8. */
  public static String getText(Path self) throws IOException {
    return readText(self);
  }

  /** Replaces the content with UTF-8 text: of a regular file, whole or not at all. */
  public static void setText(Path self, CharSequence text) throws IOException {
    setBytes(self, Contents.encode(text, UTF_8));
  }

  /** Returns the content. */
  public static byte[] getBytes(Path self) throws IOException {
    return readBytes(self);
  }

  /** Replaces the content: of a regular file, whole or not at all. */
  public static void setBytes(Path self, byte[] bytes) throws IOException {
    Replacement.write(self, bytes);
  }

  /** Gives each line to the action as it is read, as a byte-order mark says or else as UTF-8. */
  public static void eachLine(Path self, Consumer<? super String> action) throws IOException {
    eachLine(self, UTF_8, action);
  }

  /** Gives each line to the action as it is read. */
  public static void eachLine(Path self, Charset charset, Consumer<? super String> action)
      throws IOException {
    try (InputStream input = Files.inputStream(self)) {
      InputStreamExtensions.eachLine(input, charset, action);
    }
  }

  /** Gives each line to the action as it is read, in the named charset. */
  public static void eachLine(Path self, String charset, Consumer<? super String> action)
      throws IOException {
    eachLine(self, Contents.charsetNamed(charset), action);
  }

  /**
   * Returns what follows the last dot of the name, unless that dot starts it; or else empty text.
   */
  public static String getExtension(Path self) {
    return extensionOf(getName(self));
  }

  /** Returns a sorted, mutable list of all that is under this folder. No link is entered. */
  public static List<Path> walk(Path self) throws IOException {
    return Listing.walk(self);
  }

  /** Returns those of {@link #walk} whose path from this folder matches a glob pattern. */
  public static List<Path> glob(Path self, String pattern) throws IOException {
    return Listing.glob(self, pattern);
  }

  /** Deletes this file or link, or this folder with all in it. Returns whether it was there. */
  public static boolean deleteRecursively(Path self) throws IOException {
    return FileTrees.delete(self);
  }

  /** Copies this file, link or folder to the target, which must not exist, and returns that. */
  public static Path copyTo(Path self, Path target) throws IOException {
    FileTrees.copy(self, target);
    return target;
  }

  /** Copies this file, link or folder to the target, which must not exist, and returns that. */
  public static File copyTo(Path self, File target) throws IOException {
    FileTrees.copy(self, path(target));
    return target;
  }

  /** Moves this file, link or folder to the target, which must not exist, and returns that. */
  public static Path moveTo(Path self, Path target) throws IOException {
    FileTrees.move(self, target);
    return target;
  }

  /** Moves this file, link or folder to the target, which must not exist, and returns that. */
  public static File moveTo(Path self, File target) throws IOException {
    FileTrees.move(self, path(target));
    return target;
  }

  static String extensionOf(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : name.substring(dot + 1);
  }

  /** Every failure of a file is an {@code IOException}, also a name that no file can have. */
  static Path path(File file) throws IOException {
    try {
      return file.toPath();
    } catch (InvalidPathException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
