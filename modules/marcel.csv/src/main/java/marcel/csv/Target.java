package marcel.csv;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import marcel.data.Utf8;

/** Where rows go. A caller's stream gets each at once, so none is lost if it is never closed. */
interface Target {
  void write(String row) throws IOException;

  void close(boolean isWhole) throws IOException;

  static Target of(Writer writer) {
    return new Target() {
      @Override
      public void write(String row) throws IOException {
        writer.write(row);
      }

      @Override
      public void close(boolean isWhole) throws IOException {
        writer.close();
      }
    };
  }

  static Target of(OutputStream stream) {
    return new Target() {
      @Override
      public void write(String row) throws IOException {
        stream.write(Utf8.encode(row));
      }

      @Override
      public void close(boolean isWhole) throws IOException {
        stream.close();
      }
    };
  }

  /** A pipe or a device has no contents to lose. */
  static Target of(File file) throws IOException {
    return file.exists() && !file.isFile()
        ? of(new FileOutputStream(file))
        : new TemporaryOutput(file);
  }
}
