package marcel.transform;

import java.util.List;
import java.util.Optional;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.symbol.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The place that a transformation is called for: one use of its annotation, or else a whole file.
 * It is valid only during that call.
 */
public final class Site {
  private final String transformation;
  private final Cst.File file;
  private final @Nullable AnnotationUse use;
  private final @Nullable Symbol symbol;
  private final List<Diagnostic> findings;

  Site(
      String transformation,
      Cst.File file,
      @Nullable AnnotationUse use,
      @Nullable Symbol symbol,
      List<Diagnostic> findings) {
    this.transformation = transformation;
    this.file = file;
    this.use = use;
    this.symbol = symbol;
    this.findings = findings;
  }

  /** {@return the text of the file} */
  public Source source() {
    return file.source();
  }

  /** {@return the span for generated nodes: the annotation's, or the start of the file} */
  public Span span() {
    return use == null ? new Span(0, 0) : use.annotation().span();
  }

  /** {@return the annotation as written; empty for a whole file} */
  public Optional<Cst.Annotation> annotation() {
    return use == null ? Optional.empty() : Optional.of(use.annotation());
  }

  /** {@return the member that carries the annotation, or whose parameter does} */
  public Optional<Cst.Member> member() {
    return use == null ? Optional.empty() : Optional.of(use.member());
  }

  /** {@return the parameter that carries the annotation, if one does} */
  public Optional<Cst.Parameter> parameter() {
    return use == null ? Optional.empty() : Optional.ofNullable(use.parameter());
  }

  /** {@return the symbol of the member; empty at {@link Phase#SYNTAX}, or if it was rejected} */
  public Optional<Symbol> symbol() {
    return Optional.ofNullable(symbol);
  }

  /**
   * {@return the file with these members in place of {@link #member()}}
   *
   * @throws IllegalStateException if this site is a whole file
   */
  public Cst.File replaceMember(List<? extends Cst.Member> replacements) {
    if (use == null) {
      throw new IllegalStateException("a whole file has no annotated member to replace");
    }
    return use.replaceMember(file, replacements);
  }

  /** Reports an error in this file, which stops code generation. */
  public void error(Span span, String message) {
    if (span.end() > source().text().length()) {
      throw new IllegalArgumentException("the span ends outside " + source().name());
    }
    findings.add(Diagnostic.error(Problem.TRANSFORMATION, source(), span, message));
  }

  void fail(String reason) {
    findings.add(
        Diagnostic.error(
            Problem.TRANSFORMATION,
            source(),
            span(),
            "the transformation " + transformation + " failed: " + reason));
  }

  Site movedTo(Cst.File changedFile, @Nullable AnnotationUse changedUse) {
    return new Site(transformation, changedFile, changedUse, symbol, findings);
  }
}
