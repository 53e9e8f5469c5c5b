package marcel.tooling.fix.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Diagnostic;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.parser.Cst;
import marcel.semantic.Analysis;
import marcel.semantic.Index;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/** A file to fix, with all that the compiler made of it. */
public final class FileToFix {
  private final Cst.File tree;
  private final Analysis analysis;
  private final List<Diagnostic> findings;
  private final List<Token> tokens;
  private final Map<Integer, Symbol> symbols = new HashMap<>();
  private final Map<Span, KnownType> types = new HashMap<>();

  /** Of the findings, only those in this file are given. */
  public FileToFix(Cst.File tree, Analysis analysis, List<Diagnostic> findings) {
    this.tree = tree;
    this.analysis = analysis;
    this.findings = findings;
    tokens = Lexer.lex(source()).artifact().all();
    Index index = analysis.index();
    index.references(source()).forEach(name -> symbols.put(name.span().start(), name.symbol()));
    index.expressions(source()).forEach(it -> types.put(it.span(), KnownType.of(it.type())));
    index.knownExpressions(source()).forEach(it -> types.put(it.span(), it.type()));
  }

  public Source source() {
    return tree.source();
  }

  public Cst.File tree() {
    return tree;
  }

  public List<Token> tokens() {
    return tokens;
  }

  public List<Diagnostic> findings() {
    return findings;
  }

  public List<Diagnostic> errors() {
    return findings.stream().filter(it -> it.severity() == Diagnostic.Severity.ERROR).toList();
  }

  public SymbolTable symbols() {
    return analysis.program().symbols();
  }

  public String text(Cst node) {
    return source().text(node.span());
  }

  /** {@return what the name that starts at an offset stands for, if anything} */
  public @Nullable Symbol symbolAt(int offset) {
    return symbols.get(offset);
  }

  /** {@return the type of the expression that is exactly this stretch, if it was checked} */
  public @Nullable KnownType typeOf(Span span) {
    return types.get(span);
  }

  /** {@return the type of an expression, if it was checked} */
  public @Nullable KnownType typeOf(Cst.Expression value) {
    KnownType type = typeOf(value.span());
    return type == null && value instanceof Cst.Parenthesized inner
        ? typeOf(inner.expression())
        : type;
  }

  public boolean isA(Cst.Expression value, ValueKind kind) {
    KnownType type = typeOf(value);
    return type != null && ValueKind.of(type, symbols()).contains(kind);
  }

  /** {@return the nodes that hold a stretch, innermost first} */
  public List<Cst> around(Span span) {
    List<Cst> path = new ArrayList<>();
    for (Cst node = tree; node != null; node = childAround(node, span)) {
      path.add(node);
    }
    return path.reversed();
  }

  private static @Nullable Cst childAround(Cst node, Span span) {
    // The statement "println x" is also the declaration of an x, in which nothing is to fix.
    for (Cst child :
        node instanceof Cst.LocalOrCall both ? List.of(both.call()) : node.children()) {
      if (child.span().start() <= span.start() && span.end() <= child.span().end()) {
        return child;
      }
    }
    return null;
  }

  /** {@return the line break that the file uses at an offset} */
  public String lineBreakAt(int offset) {
    return LineEndings.at(source(), offset);
  }

  /** {@return a name that the file does not use: the wanted one, or that with a number} */
  public String freshName(String wanted) {
    String name = wanted;
    for (int number = 2; hasWord(name); number++) {
      name = wanted + number;
    }
    return name;
  }

  private boolean hasWord(String word) {
    return tokens.stream()
        .anyMatch(
            token ->
                token.span().length() == word.length()
                    && source().text().startsWith(word, token.span().start()));
  }
}
