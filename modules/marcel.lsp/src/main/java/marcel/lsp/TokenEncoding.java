package marcel.lsp;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.tooling.editor.Highlight;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Highlights as semantic tokens: five numbers each, counted from the token before. */
final class TokenEncoding {
  private static final List<Highlight.Kind> KINDS = List.of(Highlight.Kind.values());
  private static final List<Highlight.Trait> TRAITS = List.of(Highlight.Trait.values());

  private TokenEncoding() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        KINDS.stream().map(TokenEncoding::typeOf).toList(),
        TRAITS.stream().map(TokenEncoding::modifierOf).toList());
  }

  static SemanticTokens of(List<Highlight> highlights, Source source) {
    List<Integer> data = new ArrayList<>();
    int lastLine = 1;
    int lastColumn = 0;
    for (Highlight highlight : highlights) {
      Span span = highlight.span();
      int modifiers =
          highlight.traits().stream().mapToInt(trait -> 1 << TRAITS.indexOf(trait)).sum();
      // Few editors take a token of several lines.
      for (int line = source.line(span.start()); line <= source.line(span.end()); line++) {
        Span whole = source.lineSpan(line);
        int start = Math.max(span.start(), whole.start());
        int length = Math.min(span.end(), whole.end()) - start;
        if (length > 0) {
          int column = start - whole.start();
          int step = line == lastLine ? column - lastColumn : column;
          data.addAll(
              List.of(line - lastLine, step, length, KINDS.indexOf(highlight.kind()), modifiers));
          lastLine = line;
          lastColumn = column;
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String typeOf(Highlight.Kind kind) {
    return switch (kind) {
      case CLASS -> SemanticTokenTypes.Class;
      case INTERFACE -> SemanticTokenTypes.Interface;
      case ENUM -> SemanticTokenTypes.Enum;
      case ANNOTATION -> SemanticTokenTypes.Decorator;
      case CONSTANT -> SemanticTokenTypes.EnumMember;
      case PROPERTY -> SemanticTokenTypes.Property;
      case METHOD -> SemanticTokenTypes.Method;
      case PARAMETER -> SemanticTokenTypes.Parameter;
      case VARIABLE -> SemanticTokenTypes.Variable;
      case TYPE_PARAMETER -> SemanticTokenTypes.TypeParameter;
      case LABEL -> "label";
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case COMMENT -> SemanticTokenTypes.Comment;
      case STRING -> SemanticTokenTypes.String;
      case NUMBER -> SemanticTokenTypes.Number;
      case PATTERN -> SemanticTokenTypes.Regexp;
    };
  }

  private static String modifierOf(Highlight.Trait trait) {
    return switch (trait) {
      case DECLARATION -> SemanticTokenModifiers.Declaration;
      case STATIC -> SemanticTokenModifiers.Static;
      case FINAL -> SemanticTokenModifiers.Readonly;
      case LIBRARY -> SemanticTokenModifiers.DefaultLibrary;
    };
  }
}
