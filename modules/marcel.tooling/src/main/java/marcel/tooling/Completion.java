package marcel.tooling;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.semantic.index.Offer;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;

/**
 * The ways to finish the word at a caret.
 *
 * @param replaced the word, which is empty if none has been started
 * @param proposals those that start as it does, nearest first; each overload is one
 */
public record Completion(Span replaced, List<Proposal> proposals) {
  private static final List<String> UNRESERVED_WORDS =
      List.of(
          "abstract",
          "assert",
          "await",
          "enum",
          "interface",
          "override",
          "sealed",
          "synchronized",
          "transient",
          "volatile");

  /** Copies the proposals. */
  public Completion {
    proposals = List.copyOf(proposals);
  }

  /** {@return the completion at an offset of a text, which may be broken or unfinished} */
  public static Completion at(Source source, int offset, Analyzer analyzer) {
    return Caret.at(source, offset)
        .map(caret -> new Completion(caret.word(), propose(caret, analyzer)))
        .orElseGet(() -> new Completion(new Span(offset, offset), List.of()));
  }

  private static List<Proposal> propose(Caret caret, Analyzer analyzer) {
    // Names with a dollar sign are the compiler's own.
    Predicate<String> wanted = name -> name.startsWith(caret.prefix()) && !name.contains("$");
    int previous = caret.previous();
    TokenKind lead = caret.token(previous).kind();
    if (caret.isDot(previous)) {
      return proposals(CompletionContext.afterDot(caret, analyzer).after(previous, wanted));
    }
    if (lead == TokenKind.COLON_COLON) {
      return references(CompletionContext.afterDot(caret, analyzer), previous, wanted);
    }
    CompletionContext context = new CompletionContext(caret, analyzer);
    if ((lead == TokenKind.BREAK || lead == TokenKind.CONTINUE) && caret.isOnLineOf(previous)) {
      return proposals(context.view().labels(wanted));
    }
    if (caret.token(isImportWord(lead) ? previous - 1 : previous).kind() == TokenKind.IMPORT) {
      return proposals(context.view().inPackage("", wanted));
    }
    if (isBeforeClass(lead)) {
      return proposals(context.view().classes(wanted));
    }
    Set<Proposal> all = new LinkedHashSet<>(ArgumentNames.at(caret, context, wanted));
    all.addAll(proposals(context.view().inScope(wanted)));
    // With no letter to go by, hundreds of classes and keywords would bury the rest.
    if (!caret.prefix().isEmpty()) {
      all.addAll(proposals(context.view().typeParameters(wanted)));
      all.addAll(proposals(context.view().classes(wanted)));
      all.addAll(keywords(wanted));
    } else if (lead == TokenKind.AT) {
      all.addAll(proposals(context.view().classes(wanted)));
    }
    return List.copyOf(all);
  }

  /** After a class, a reference names a static method, one of its instances', or a constructor. */
  private static List<Proposal> references(
      CompletionContext context, int colons, Predicate<String> wanted) {
    List<Offer> offers = new ArrayList<>(context.after(colons, wanted));
    ClassSymbol type = context.classBefore(colons);
    if (type != null) {
      offers.removeIf(offer -> !(offer instanceof Offer.Method));
      offers.addAll(0, context.view().onValue(KnownType.of(type.type()), wanted));
    }
    Set<Proposal> all = new LinkedHashSet<>(proposals(offers));
    if (type != null && wanted.test("new") && !context.view().constructors(type).isEmpty()) {
      all.add(new Proposal("new", Proposal.Kind.KEYWORD, ""));
    }
    return List.copyOf(all);
  }

  private static boolean isImportWord(TokenKind kind) {
    return kind == TokenKind.STATIC || kind == TokenKind.EXTENSION;
  }

  private static boolean isBeforeClass(TokenKind kind) {
    return switch (kind) {
      case EXTENDS, IMPLEMENTS, INSTANCEOF, NEW, NOT_INSTANCEOF, THROWS -> true;
      default -> false;
    };
  }

  private static List<Proposal> proposals(List<Offer> offers) {
    return offers.stream().map(Proposal::of).toList();
  }

  private static List<Proposal> keywords(Predicate<String> wanted) {
    List<Proposal> proposals = new ArrayList<>();
    for (String word : UNRESERVED_WORDS) {
      if (wanted.test(word)) {
        proposals.add(new Proposal(word, Proposal.Kind.KEYWORD, ""));
      }
    }
    for (TokenKind kind : TokenKind.values()) {
      if (kind.category() == TokenKind.Category.KEYWORD && wanted.test(kind.spelling())) {
        proposals.add(new Proposal(kind.spelling(), Proposal.Kind.KEYWORD, ""));
      }
    }
    return proposals;
  }
}
