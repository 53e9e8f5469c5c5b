package marcel.csv;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import marcel.data.Input;
import marcel.lang.compile.BooleanDefaultValue;
import marcel.lang.compile.CharDefaultValue;
import marcel.lang.compile.NullDefaultValue;
import org.jspecify.annotations.Nullable;

/**
 * Opens CSV for reading and writing. Marcel may name or leave out any parameter after the first;
 * Java passes them all, with {@code '\0'} for no {@code separator} or {@code escapeChar} and null
 * for no {@code skipLines} or {@code charset}.
 *
 * <ul>
 *   <li>{@code separator}: a comma, unless a header has none and has one of {@code ;} and tab.
 *   <li>{@code quoteChar}: {@code "}.
 *   <li>{@code escapeChar}: none, so a backslash is data and a quote in a cell is doubled.
 *   <li>{@code withHeader}: whether the first line names the columns.
 *   <li>{@code strictQuotes}: whether to drop the characters outside quotes.
 *   <li>{@code skipLines}: how many lines to pass over first, such as a title. Unless it is given,
 *       what looks like a title above the header, or a header of two lines, is refused.
 *   <li>{@code charset}: a {@link java.nio.charset.Charset} or its name, for bytes that have no
 *       byte-order mark and are not UTF-8.
 *   <li>{@code applyQuotesToAll}: whether to quote the cells that do not need it.
 *   <li>{@code escapeFormulas}: whether to put {@code '} before a cell that a spreadsheet would
 *       run.
 * </ul>
 */
public final class DynamicCsv {
  private DynamicCsv() {}

  /** Reads the text itself. */
  public static CsvReader reader(
      String source,
      @CharDefaultValue(Dialect.NONE) char separator,
      @CharDefaultValue('"') char quoteChar,
      @CharDefaultValue(Dialect.NONE) char escapeChar,
      @BooleanDefaultValue(false) boolean withHeader,
      @BooleanDefaultValue(false) boolean strictQuotes,
      @NullDefaultValue @Nullable Integer skipLines)
      throws IOException {
    Dialect dialect = new Dialect(separator, quoteChar, escapeChar);
    return CsvReader.open(Input.of(source), dialect, withHeader, strictQuotes, skipLines);
  }

  /** Reads text, which closing the result closes. */
  public static CsvReader reader(
      Reader source,
      @CharDefaultValue(Dialect.NONE) char separator,
      @CharDefaultValue('"') char quoteChar,
      @CharDefaultValue(Dialect.NONE) char escapeChar,
      @BooleanDefaultValue(false) boolean withHeader,
      @BooleanDefaultValue(false) boolean strictQuotes,
      @NullDefaultValue @Nullable Integer skipLines)
      throws IOException {
    Dialect dialect = new Dialect(separator, quoteChar, escapeChar);
    return CsvReader.open(Input.of(source), dialect, withHeader, strictQuotes, skipLines);
  }

  /** Reads the bytes. */
  public static CsvReader reader(
      byte[] source,
      @CharDefaultValue(Dialect.NONE) char separator,
      @CharDefaultValue('"') char quoteChar,
      @CharDefaultValue(Dialect.NONE) char escapeChar,
      @BooleanDefaultValue(false) boolean withHeader,
      @BooleanDefaultValue(false) boolean strictQuotes,
      @NullDefaultValue @Nullable Integer skipLines,
      @NullDefaultValue @Nullable Object charset)
      throws IOException {
    Dialect dialect = new Dialect(separator, quoteChar, escapeChar);
    return CsvReader.open(Input.of(source, charset), dialect, withHeader, strictQuotes, skipLines);
  }

  /** Reads a stream, which closing the result closes. */
  public static CsvReader reader(
      InputStream source,
      @CharDefaultValue(Dialect.NONE) char separator,
      @CharDefaultValue('"') char quoteChar,
      @CharDefaultValue(Dialect.NONE) char escapeChar,
      @BooleanDefaultValue(false) boolean withHeader,
      @BooleanDefaultValue(false) boolean strictQuotes,
      @NullDefaultValue @Nullable Integer skipLines,
      @NullDefaultValue @Nullable Object charset)
      throws IOException {
    Dialect dialect = new Dialect(separator, quoteChar, escapeChar);
    return CsvReader.open(Input.of(source, charset), dialect, withHeader, strictQuotes, skipLines);
  }

  /** Reads the file. */
  public static CsvReader reader(
      File source,
      @CharDefaultValue(Dialect.NONE) char separator,
      @CharDefaultValue('"') char quoteChar,
      @CharDefaultValue(Dialect.NONE) char escapeChar,
      @BooleanDefaultValue(false) boolean withHeader,
      @BooleanDefaultValue(false) boolean strictQuotes,
      @NullDefaultValue @Nullable Integer skipLines,
      @NullDefaultValue @Nullable Object charset)
      throws IOException {
    Dialect dialect = new Dialect(separator, quoteChar, escapeChar);
    OpenRewrite.Reading reading = new OpenRewrite.Reading(source);
    reading.advance();
    return CsvReader.open(Input.of(source, charset), dialect, withHeader, strictQuotes, skipLines)
        .reportingTo(reading);
  }

  /** Reads the file at this path. */
  public static CsvReader fileReader(
      String path,
      @CharDefaultValue(Dialect.NONE) char separator,
      @CharDefaultValue('"') char quoteChar,
      @CharDefaultValue(Dialect.NONE) char escapeChar,
      @BooleanDefaultValue(false) boolean withHeader,
      @BooleanDefaultValue(false) boolean strictQuotes,
      @NullDefaultValue @Nullable Integer skipLines,
      @NullDefaultValue @Nullable Object charset)
      throws IOException {
    return reader(
        new File(path),
        separator,
        quoteChar,
        escapeChar,
        withHeader,
        strictQuotes,
        skipLines,
        charset);
  }

  /** Writes text, and closes the target when it is closed. */
  public static CsvWriter writer(
      Writer target,
      @CharDefaultValue(',') char separator,
      @CharDefaultValue('"') char quoteChar,
      @CharDefaultValue(Dialect.NONE) char escapeChar,
      @BooleanDefaultValue(false) boolean applyQuotesToAll,
      @BooleanDefaultValue(false) boolean escapeFormulas)
      throws IOException {
    Dialect dialect = new Dialect(separator, quoteChar, escapeChar).orSeparatedBy(',');
    return new CsvWriter(new RowText(dialect, applyQuotesToAll, escapeFormulas), Target.of(target));
  }

  /** Writes UTF-8, and closes the stream when it is closed. */
  public static CsvWriter writer(
      OutputStream target,
      @CharDefaultValue(',') char separator,
      @CharDefaultValue('"') char quoteChar,
      @CharDefaultValue(Dialect.NONE) char escapeChar,
      @BooleanDefaultValue(false) boolean applyQuotesToAll,
      @BooleanDefaultValue(false) boolean escapeFormulas)
      throws IOException {
    Dialect dialect = new Dialect(separator, quoteChar, escapeChar).orSeparatedBy(',');
    return new CsvWriter(new RowText(dialect, applyQuotesToAll, escapeFormulas), Target.of(target));
  }

  /** Writes UTF-8, which replaces the file's contents when the writer is closed. */
  public static CsvWriter writer(
      File target,
      @CharDefaultValue(',') char separator,
      @CharDefaultValue('"') char quoteChar,
      @CharDefaultValue(Dialect.NONE) char escapeChar,
      @BooleanDefaultValue(false) boolean applyQuotesToAll,
      @BooleanDefaultValue(false) boolean escapeFormulas)
      throws IOException {
    Dialect dialect = new Dialect(separator, quoteChar, escapeChar).orSeparatedBy(',');
    return new CsvWriter(new RowText(dialect, applyQuotesToAll, escapeFormulas), Target.of(target));
  }

  /**
   * Writes UTF-8, which replaces the contents of the file at this path when the writer is closed.
   */
  public static CsvWriter fileWriter(
      String path,
      @CharDefaultValue(',') char separator,
      @CharDefaultValue('"') char quoteChar,
      @CharDefaultValue(Dialect.NONE) char escapeChar,
      @BooleanDefaultValue(false) boolean applyQuotesToAll,
      @BooleanDefaultValue(false) boolean escapeFormulas)
      throws IOException {
    return writer(
        new File(path), separator, quoteChar, escapeChar, applyQuotesToAll, escapeFormulas);
  }
}
