package marcel.yaml.parse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import marcel.data.Document;

/** Splits a text into its documents, and reads the directives before each. */
public final class StreamParser {
  private final Cursor cursor;

  private StreamParser(Cursor cursor) {
    this.cursor = cursor;
  }

  /** {@return the documents, the empty ones included} */
  public static List<ParsedDocument> parse(Document document) throws IOException {
    checkCharacters(document);
    return new StreamParser(new Cursor(document)).documents();
  }

  private static void checkCharacters(Document document) throws IOException {
    String text = document.text();
    for (int index = 0; index < text.length(); ) {
      int code = text.codePointAt(index);
      if (!isPrintable(code)) {
        throw document
            .placeAt(index)
            .refuse(String.format("YAML does not allow the character U+%04X", code));
      }
      index += Character.charCount(code);
    }
  }

  private static boolean isPrintable(int code) {
    return Character.isISOControl(code)
        ? code == '\n' || code == '\t' || code == 0x85
        : code < 0xD800 || (code > 0xDFFF && code != 0xFFFE && code != 0xFFFF);
  }

  private List<ParsedDocument> documents() throws IOException {
    List<ParsedDocument> documents = new ArrayList<>();
    for (cursor.skipSeparation(); cursor.peek() != Cursor.END; cursor.skipSeparation()) {
      if (cursor.isAtMarker("...")) {
        cursor.advance(3);
        endLine("'...'");
      } else {
        documents.add(document());
      }
    }
    return documents;
  }

  private ParsedDocument document() throws IOException {
    int start = cursor.position();
    Tags tags = new Tags(cursor);
    directives(tags);
    if (cursor.isAtMarker("---")) {
      cursor.advance(3);
    } else if (cursor.position() > start) {
      throw cursor.refuse("expected '---' after the directives");
    }
    Node node = new BlockParser(cursor, new NodeProperties(cursor, tags)).root();
    return new ParsedDocument(start, node);
  }

  /** A directive with another name is reserved, and is to be passed over. */
  private void directives(Tags tags) throws IOException {
    boolean hasVersion = false;
    for (; cursor.column() == 0 && cursor.peek() == '%'; cursor.skipSeparation()) {
      int start = cursor.position();
      switch (cursor.takeWord()) {
        case "%YAML" -> {
          if (hasVersion) {
            throw cursor.refuseAt(start, "the %YAML directive is repeated");
          } else if (!parameter().matches("1\\.[0-9]+")) {
            throw cursor.refuseAt(start, "expected a version of YAML 1, as in %YAML 1.2");
          }
          hasVersion = true;
        }
        case "%TAG" -> tags.define(parameter(), parameter(), start);
        case "%" -> throw cursor.refuseAt(start, "text that starts with '%' needs quotes");
        default -> cursor.skipRestOfLine();
      }
      endLine("the directive");
    }
  }

  private String parameter() {
    cursor.skipBlanks();
    return cursor.takeWord();
  }

  private void endLine(String subject) throws IOException {
    cursor.skipBlanks();
    if (!cursor.isAtCommentOrLineEnd()) {
      throw cursor.refuse("only a comment may follow " + subject + " on its line");
    }
  }
}
