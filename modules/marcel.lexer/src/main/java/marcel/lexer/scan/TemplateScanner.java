package marcel.lexer.scan;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.TokenKind;

/** Reads strings in double quotes, piece by piece. They nest on a list, not on the call stack. */
final class TemplateScanner {
  private static final String TRIPLE_QUOTE = "\"\"\"";

  private static final class Template {
    final Tape.Mark start;
    final boolean isTriple;

    /** The braces open in its current interpolation, that one's own included; 0 in its text. */
    int braces;

    Template(Tape.Mark start, boolean isTriple) {
      this.start = start;
      this.isTriple = isTriple;
    }

    int quoteLength() {
      return isTriple ? TRIPLE_QUOTE.length() : 1;
    }
  }

  private final Tape tape;
  private final List<Template> open = new ArrayList<>();

  /** The index of the outermost open string that must end on its line, or -1. */
  private int oneLine = -1;

  TemplateScanner(Tape tape) {
    this.tape = tape;
  }

  boolean isOpen() {
    return !open.isEmpty();
  }

  boolean isInText() {
    return isOpen() && open.getLast().braces == 0;
  }

  void open() {
    Template template = new Template(tape.mark(), tape.has(TRIPLE_QUOTE, tape.position()));
    if (!template.isTriple && oneLine < 0) {
      oneLine = open.size();
      tape.limitToLine();
    }
    open.add(template);
    tape.emit(TokenKind.TEMPLATE_START, tape.position() + template.quoteLength());
  }

  void leftBrace() {
    if (isOpen()) {
      open.getLast().braces++;
    }
    tape.emit(TokenKind.LEFT_BRACE, tape.position() + 1);
  }

  void rightBrace() {
    boolean endsInterpolation = isOpen() && --open.getLast().braces == 0;
    tape.emit(
        endsInterpolation ? TokenKind.INTERPOLATION_END : TokenKind.RIGHT_BRACE,
        tape.position() + 1);
  }

  void piece() {
    Template template = open.getLast();
    int start = tape.position();
    if (closesAt(template, start)) {
      tape.emit(TokenKind.TEMPLATE_END, start + template.quoteLength());
      dropFrom(open.size() - 1);
    } else if (tape.has("${", start)) {
      template.braces = 1;
      tape.emit(TokenKind.INTERPOLATION_START, start + 2);
    } else if (interpolatesAt(start)) {
      int end = nameEnd(start + 1);
      tape.emit(TokenKind.DOLLAR, start + 1);
      tape.emit(Words.kind(tape.text(start + 1, end)), end);
    } else {
      text(template);
    }
  }

  private void text(Template template) {
    LiteralText text = new LiteralText(tape);
    int end = tape.position();
    while (end < tape.limit() && !closesAt(template, end) && !interpolatesAt(end)) {
      end = template.isTriple ? text.addRaw(end) : text.add(end);
    }
    if (text.isMalformed()) {
      tape.emit(TokenKind.MALFORMED, end);
    } else {
      tape.emit(TokenKind.TEMPLATE_TEXT, end, text.value());
    }
  }

  /** Of a longer run of quotes the last three close, so the text may end with a quote. */
  private boolean closesAt(Template template, int offset) {
    return template.isTriple
        ? tape.has(TRIPLE_QUOTE, offset) && tape.at(offset + TRIPLE_QUOTE.length()) != '"'
        : tape.at(offset) == '"';
  }

  private boolean interpolatesAt(int offset) {
    if (tape.at(offset) != '$') {
      return false;
    }
    if (!Words.isStart(tape.codePointAt(offset + 1))) {
      return tape.at(offset + 1) == '{';
    }
    TokenKind kind = Words.kind(tape.text(offset + 1, nameEnd(offset + 1)));
    return kind == TokenKind.NAME || kind == TokenKind.THIS;
  }

  private int nameEnd(int start) {
    int end = start;
    while (tape.at(end) != '$' && Words.isPart(tape.codePointAt(end))) {
      end += Character.charCount(tape.codePointAt(end));
    }
    return end;
  }

  /** At the limit, makes one token of the string that should have ended, and all within it. */
  void abandon() {
    int index = Math.max(oneLine, 0);
    Template template = open.get(index);
    String help;
    if (template.braces > 0) {
      help = "a '${' in it has no '}'; write \\$ for a dollar sign";
    } else if (template.isTriple) {
      help = "end it with " + TRIPLE_QUOTE;
    } else if (tape.text(template.start.position(), tape.limit()).indexOf('”') >= 0) {
      help = "a smart quote ” cannot end it; use the plain quote \"";
    } else {
      help = "end it with \" on this line, or use " + TRIPLE_QUOTE + " for several lines";
    }
    tape.rewind(template.start);
    tape.unclosed(template.quoteLength(), tape.limit(), "this string is never closed", help);
    dropFrom(index);
  }

  void forget() {
    dropFrom(0);
  }

  private void dropFrom(int index) {
    open.subList(index, open.size()).clear();
    if (oneLine >= index) {
      oneLine = -1;
      tape.liftLimit();
    }
  }
}
