package marcel.tooling;

import java.util.List;
import java.util.function.Predicate;
import marcel.lexer.TokenKind;
import marcel.semantic.Analysis;
import marcel.semantic.Index;
import marcel.semantic.index.Offer;
import marcel.semantic.index.Viewpoint;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Symbol;
import org.jspecify.annotations.Nullable;

/** What the tokens before the caret mean, by the index of the mended text. */
final class CompletionContext {
  private final Caret caret;
  private final Analysis analysis;
  private final Viewpoint view;

  CompletionContext(Caret caret, Analyzer analyzer) {
    this.caret = caret;
    this.analysis = analyzer.analyze(caret.mended());
    this.view = Viewpoint.at(analysis, caret.mended(), caret.word().start());
  }

  /** The parser drops a construct that is half typed, and with it the receiver before a dot. */
  static CompletionContext afterDot(Caret caret, Analyzer analyzer) {
    CompletionContext plain = new CompletionContext(caret, analyzer);
    for (Caret ended : plain.hasMembers() ? List.<Caret>of() : caret.withEndings()) {
      CompletionContext mended = new CompletionContext(ended, analyzer);
      if (mended.hasMembers()) {
        return mended;
      }
    }
    return plain;
  }

  private boolean hasMembers() {
    int last = caret.previous() - 1;
    return typeOfValueEndingAt(last) != null
        || classEndingAt(last) != null
        || !after(caret.previous(), _ -> true).isEmpty();
  }

  Viewpoint view() {
    return view;
  }

  /** {@return what may follow the dot that has this index} */
  List<Offer> after(int dot, Predicate<String> wanted) {
    int last = dot - 1;
    if (caret.token(last).kind() == TokenKind.SUPER) {
      return view.onSuper(wanted);
    }
    KnownType value = typeOfValueEndingAt(last);
    if (value != null) {
      return view.onValue(value, wanted);
    }
    ClassSymbol type = classEndingAt(last);
    if (type != null) {
      return view.onClass(type, wanted);
    }
    return caret.token(last).kind() == TokenKind.NAME
        ? view.inPackage(pathEndingAt(last), wanted)
        : List.of();
  }

  /** {@return the class that stands before the token with this index; null if a value does} */
  @Nullable ClassSymbol classBefore(int index) {
    return typeOfValueEndingAt(index - 1) == null ? classEndingAt(index - 1) : null;
  }

  /** Whatever ends just before a dot is part of its receiver, so the receiver is the longest. */
  private @Nullable KnownType typeOfValueEndingAt(int last) {
    int end = caret.token(last).span().end();
    Index.Typed longest = null;
    for (Index.Typed typed : analysis.index().expressions(caret.mended())) {
      if (typed.span().end() == end
          && (longest == null || typed.span().length() >= longest.span().length())) {
        longest = typed;
      }
    }
    return longest == null || longest.type() == PseudoType.ERROR
        ? null
        : ExpressionTypes.of(longest, analysis.index(), caret.mended());
  }

  /** {@return the class whose name ends with this token, or null} */
  @Nullable ClassSymbol classEndingAt(int last) {
    for (Index.Reference reference : analysis.index().references(caret.mended())) {
      Symbol symbol = reference.symbol();
      if (reference.span().equals(caret.token(last).span())) {
        if (symbol instanceof ClassSymbol type) {
          return type;
        }
        if (symbol instanceof MethodSymbol method && method.isConstructor()) {
          return method.owner();
        }
      }
    }
    // An import that fails leaves no references.
    ClassSymbol named = new ClassSymbol(pathEndingAt(last));
    return analysis.program().symbols().find(named) == null ? null : named;
  }

  private String pathEndingAt(int last) {
    StringBuilder path = new StringBuilder();
    for (int i = caret.startOfPath(last); i <= last; i++) {
      path.append(caret.text(i));
    }
    return path.toString();
  }
}
