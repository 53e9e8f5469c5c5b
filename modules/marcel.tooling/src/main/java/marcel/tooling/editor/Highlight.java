package marcel.tooling.editor;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import marcel.parser.reading.AnonymousReading;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import org.jspecify.annotations.Nullable;

/** A stretch of text that deserves a colour. It may span lines. */
public record Highlight(Span span, Kind kind, Set<Trait> traits) {
  /** What the text is. */
  public enum Kind {
    CLASS,
    INTERFACE,
    ENUM,
    ANNOTATION,
    CONSTANT,
    PROPERTY,
    METHOD,
    PARAMETER,
    VARIABLE,
    KEYWORD,
    COMMENT,
    STRING,
    NUMBER,
    PATTERN,
    TYPE_PARAMETER,
    LABEL
  }

  /** What else is known of a name. */
  public enum Trait {
    DECLARATION,
    STATIC,
    FINAL,
    LIBRARY
  }

  /** {@return the highlights of a file, in order and without overlaps} */
  public static List<Highlight> in(CheckedFile checked) {
    FileMentions file = checked.mentionsIn(checked.source());
    NavigableMap<Integer, Highlight> found = new TreeMap<>();
    for (List<Mention> word : file.byName()) {
      Mention mention = Navigation.mainMention(word).orElseThrow();
      if (!mention.meaning().isConstructor()) {
        Span span = mention.place().span();
        found.put(span.start(), new Highlight(span, kindOf(mention), traitsOf(mention)));
      }
    }
    Set<Span> softKeywords = new HashSet<>();
    addSoftKeywords(checked.treeOf(checked.source()).items(), file.tokens(), softKeywords);
    for (Token token : file.tokens()) {
      Kind kind = softKeywords.contains(token.span()) ? Kind.KEYWORD : kindOf(token);
      if (kind != null) {
        found.putIfAbsent(token.span().start(), new Highlight(token.span(), kind, Set.of()));
      }
    }
    return List.copyOf(found.values());
  }

  /** Words such as {@code override} and {@code enum} are keywords only in a declaration. */
  private static void addSoftKeywords(
      List<? extends Cst> nodes, List<Token> tokens, Set<Span> found) {
    for (Cst node : nodes) {
      if (node instanceof Cst.Modifier) {
        found.add(node.span());
      } else if (node instanceof Cst.ClassDeclaration type) {
        found.add(wordBefore(type.name().span(), tokens));
      }
      if (node instanceof Cst.Member member) {
        member.children().stream()
            .filter(Cst.Modifiers.class::isInstance)
            .forEach(modifiers -> addSoftKeywords(modifiers.children(), tokens, found));
      }
      addSoftKeywords(AnonymousReading.membersInside(node), tokens, found);
    }
  }

  private static Span wordBefore(Span name, List<Token> tokens) {
    int index =
        Collections.binarySearch(
            tokens,
            new Token(TokenKind.NAME, name, null),
            Comparator.comparingInt(it -> it.span().start()));
    do {
      index--;
    } while (index >= 0 && tokens.get(index).kind().isTrivia());
    return index < 0 ? name : tokens.get(index).span();
  }

  private static @Nullable Kind kindOf(Token token) {
    return switch (token.kind().category()) {
      case KEYWORD -> Kind.KEYWORD;
      case COMMENT -> Kind.COMMENT;
      case NUMBER -> Kind.NUMBER;
      case STRING -> token.kind() == TokenKind.REGEX ? Kind.PATTERN : Kind.STRING;
      case SPACE, NAME, INTERPOLATION, PUNCTUATION, OPERATOR, ERROR -> null;
    };
  }

  private static Kind kindOf(Mention mention) {
    return switch (mention.meaning()) {
      case Meaning.OfVariable variable ->
          variable.role() == Meaning.Role.PARAMETER ? Kind.PARAMETER : Kind.VARIABLE;
      case Meaning.OfTypeParameter _ -> Kind.TYPE_PARAMETER;
      case Meaning.OfLabel _ -> Kind.LABEL;
      case Meaning.OfField field ->
          field.info().flags().has(Flag.ENUM_CONSTANT) ? Kind.CONSTANT : Kind.PROPERTY;
      case Meaning.OfMethod method ->
          mention.place().text().equals(method.name()) ? Kind.METHOD : Kind.PROPERTY;
      case Meaning.OfClass type ->
          switch (type.info().kind()) {
            case CLASS -> Kind.CLASS;
            case INTERFACE -> Kind.INTERFACE;
            case ENUM -> Kind.ENUM;
            case ANNOTATION -> Kind.ANNOTATION;
          };
    };
  }

  private static Set<Trait> traitsOf(Mention mention) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (mention.declares()) {
      traits.add(Trait.DECLARATION);
    }
    if (mention.origin() instanceof Origin.Library) {
      traits.add(Trait.LIBRARY);
    }
    if (mention.meaning() instanceof Meaning.OfField(FieldInfo field)) {
      if (field.isStatic()) {
        traits.add(Trait.STATIC);
      }
      if (field.flags().has(Flag.FINAL)) {
        traits.add(Trait.FINAL);
      }
    }
    return traits;
  }
}
