package marcel.csv;

import java.math.BigDecimal;
import java.util.Iterator;
import marcel.data.Input;
import marcel.lang.DynamicObject;
import marcel.lang.runtime.ValueText;
import org.jspecify.annotations.Nullable;

/** Spells a row. Commons CSV's printer quotes more cells than need it, such as {@code #1}. */
record RowText(Dialect dialect, boolean quotesAll, boolean escapesFormulas) {
  /** Beyond this many zeros, an exponent is the kinder spelling. */
  private static final int LARGEST_PLAIN_SCALE = 1000;

  private static final int LARGEST_PLAIN_BINARY_SCALE = 24;

  String of(Iterable<?> row) {
    StringBuilder text = new StringBuilder(128);
    boolean isFirst = true;
    for (Iterator<?> elements = row.iterator(); elements.hasNext(); isFirst = false) {
      if (!isFirst) {
        text.append(dialect.separator());
      }
      String cell = cellOf(elements.next());
      // Without quotes, a lone blank cell would be a blank line, which readers skip.
      append(cell, quotesAll || (isFirst && !elements.hasNext() && cell.isBlank()), text);
    }
    return text.append('\n').toString();
  }

  private String cellOf(@Nullable Object element) {
    Object value = element instanceof DynamicObject dynamic ? dynamic.getValue() : element;
    if (value instanceof BigDecimal exact
        && Math.abs((long) exact.scale()) <= LARGEST_PLAIN_SCALE) {
      return exact.toPlainString();
    }
    String cell = textOf(value);
    return escapesFormulas && !(value instanceof Number) && Formulas.isOne(cell)
        ? "'" + cell
        : cell;
  }

  private static String textOf(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    String text = ValueText.of(value);
    // Java gives an exponent to amounts as ordinary as 12345678.9 and 0.0005.
    if ((value instanceof Double || value instanceof Float) && text.indexOf('E') > 0) {
      BigDecimal digits = new BigDecimal(text).stripTrailingZeros();
      return Math.abs(digits.scale()) <= LARGEST_PLAIN_BINARY_SCALE ? digits.toPlainString() : text;
    }
    return text;
  }

  private void append(String cell, boolean mustQuote, StringBuilder text) {
    boolean isQuoted = mustQuote;
    boolean hasEscapes = false;
    for (int i = 0; i < cell.length(); i++) {
      char next = cell.charAt(i);
      hasEscapes |= next == dialect.quote() || dialect.escapes(next);
      isQuoted |=
          next == dialect.separator()
              || next == dialect.quote()
              || Dialect.isLineBreak(next)
              || (i == 0 && next == Input.BYTE_ORDER_MARK);
    }
    if (isQuoted) {
      text.append(dialect.quote());
    }
    text.append(hasEscapes ? escaped(cell) : cell);
    if (isQuoted) {
      text.append(dialect.quote());
    }
  }

  private String escaped(String cell) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char next = cell.charAt(i);
      if (next == dialect.quote() || dialect.escapes(next)) {
        text.append(dialect.escape() == Dialect.NONE ? next : dialect.escape());
      }
      text.append(next);
    }
    return text.toString();
  }
}
