package marcel.transform;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.report.Suppressions;
import marcel.transform.quote.Quote;
import marcel.transform.quote.SyntaxTreeValidator;
import org.jspecify.annotations.Nullable;

/**
 * The place that a transformation is called for: one use of its annotation, or else a whole file.
 * It is valid only during that call.
 *
 * <h2>Quotes</h2>
 *
 * <p>Generated code is written as Marcel text in which {@code #name} is a hole. Holes are filled in
 * the tree, never in the text, so a value needs no escaping and no parentheses.
 *
 * <table class="striped">
 *   <caption>What fills a hole</caption>
 *   <tr><th>Where the hole stands<th>Value
 *   <tr><td>expression, argument
 *       <td>such a node; a {@link Cst.Name} of a variable; a string, number, character or boolean,
 *           as a literal; a {@link marcel.semantic.symbol.ClassType}, before a dot; the {@link
 * marcel.semantic.symbol.FieldSymbol} of a static field or enum constant
 *   <tr><td>statement<td>a statement, or as for an expression
 *   <tr><td>name<td>a {@link Cst.Name} or a string
 *   <tr><td>type
 *       <td>a {@link Cst.Type}, a {@link marcel.semantic.symbol.Type}, a {@link
 * marcel.semantic.symbol.KnownType}, a {@link Cst.TypeParameter},
 *           or a name
 *   <tr><td>type parameter<td>a {@link Cst.TypeParameter}, or a name
 *   <tr><td>member, parameter<td>such a node
 *   <tr><td>any of these in a list<td>also a {@link List} of values
 * </table>
 *
 * <p>A plain name in a quote means whatever it means in the user's code. To be safe from the user's
 * names, give variables a {@linkplain #freshName fresh name}, read fields as {@code this.@x}, and
 * put classes in holes. A class under {@code java}, {@code javax} or {@code marcel} fills its own:
 * {@code #java.lang.System.nanoTime()}.
 */
public abstract sealed class Site permits SyntaxSite, TypedSite {
  final TransformationCall call;
  private final NameScope names;
  private @Nullable LintReport lints;

  /** Whether an error was reported here, which drops the changes. */
  boolean hasErrors;

  Site(TransformationCall call) {
    this.call = call;
    this.names =
        call.use() != null && call.use().member() instanceof Cst.ClassDeclaration type
            ? call.scope().inside(type)
            : call.scope();
  }

  // Reading

  /** {@return the text of the file} */
  public final Source source() {
    return call.origin().source;
  }

  /** {@return the file, as it was before this transformation began this phase} */
  public final Cst.File file() {
    return call.scope().file();
  }

  /**
   * {@return the annotation as written}
   *
   * @throws IllegalStateException if this site is a whole file
   */
  public final Cst.Annotation annotation() {
    return use().annotation();
  }

  /**
   * {@return the member that carries the annotation, or whose parameter does} It may be of a kind
   * that the annotation's {@code @Target} forbids, which the checker reports later.
   *
   * @throws IllegalStateException if this site is a whole file
   */
  public final Cst.Member target() {
    return use().member();
  }

  /** {@return the parameter that carries the annotation, if one does} */
  public final Optional<Cst.Parameter> parameter() {
    return call.use() == null ? Optional.empty() : Optional.ofNullable(use().parameter());
  }

  /**
   * {@return the class that declares the target; empty at the top level of a file} An anonymous
   * class has an empty name, and its one supertype as the superclass.
   */
  public final Optional<Cst.ClassDeclaration> enclosingClass() {
    return Optional.ofNullable(call.scope().type());
  }

  /**
   * {@return the literal given for an element of the annotation, or a list of literals; empty if
   * none is given} Any other expression is reported as an error, since constants have no value
   * before names are resolved. Later phases have {@link SymbolSite#values()}, which evaluates all.
   *
   * @param element the element's name; {@code value} for a lone argument
   * @throws IllegalStateException if this site is a whole file
   */
  public final Optional<Object> value(String element) {
    for (Cst.Argument argument : annotation().arguments()) {
      if (element.equals(argument.name() == null ? "value" : argument.name().text())) {
        Object value = LiteralValues.of(argument.value());
        if (value == null && !(argument.value() instanceof Cst.Invalid)) {
          error(
              argument.value().span(),
              "'" + element + "' of @" + annotation().name().text() + " must be a literal");
        }
        return Optional.ofNullable(value);
      }
    }
    return Optional.empty();
  }

  /**
   * {@return whether a name written in or on the target means a given class} It goes by the file's
   * own declarations and imports, as the search for the trigger does.
   *
   * @param name the name of an annotation or type
   * @param binaryName the class, such as {@code marcel.lang.data$Exclude}
   */
  public final boolean means(Cst.QualifiedName name, String binaryName) {
    return names.means(name, binaryName);
  }

  /**
   * {@return the text of a declaration's {@linkplain marcel.parser.DocComments doc comment}}
   *
   * @param declaration a member in this file, or the name of an enum's constant
   */
  public final Optional<String> docComment(Cst declaration) {
    return call.state().docCommentsIn(source()).of(declaration);
  }

  /**
   * {@return the class name of the transformation that generated a node; empty if it was written}
   *
   * @param node a member or any other node of this file
   */
  public final Optional<String> generatorOf(Cst node) {
    return call.state().provenance().generatorOf(source(), node);
  }

  // Writing code

  /**
   * {@return the span for nodes that are built by hand} An error in a node that has it is shown at
   * the annotation, or at the start of the file, and names the transformation.
   */
  public final Span span() {
    return call.state().generated().newSpan(call.origin());
  }

  /**
   * {@return a name that no source can write and no other site of the file gets} The same hint
   * gives this site the same name at every phase.
   *
   * @param hint letters and digits that tell a reader what the name is for
   */
  public final Cst.Name freshName(String hint) {
    SyntaxTreeValidator.requireHint(hint);
    return new Cst.Name("$" + hint + "$" + call.state().numberOf(call.origin()), span());
  }

  /**
   * {@return the class, field, function or constructor that a quote holds}
   *
   * @param quote Marcel text
   * @param holes the value of each hole, by its name without {@code #}
   * @throws IllegalArgumentException if the text does not parse, or a hole has no fitting value
   */
  public final Cst.Member member(String quote, Map<String, ?> holes) {
    return filled(Quote.Kind.MEMBER, Cst.Member.class, quote, holes);
  }

  /**
   * {@return the statement that a quote holds} Several statements go in braces.
   *
   * @param quote Marcel text
   * @param holes the value of each hole, by its name without {@code #}
   * @throws IllegalArgumentException if the text does not parse, or a hole has no fitting value
   */
  public final Cst.Statement statement(String quote, Map<String, ?> holes) {
    return filled(Quote.Kind.STATEMENT, Cst.Statement.class, quote, holes);
  }

  /**
   * {@return the expression that a quote holds}
   *
   * @param quote Marcel text
   * @param holes the value of each hole, by its name without {@code #}
   * @throws IllegalArgumentException if the text does not parse, or a hole has no fitting value
   */
  public final Cst.Expression expression(String quote, Map<String, ?> holes) {
    return filled(Quote.Kind.EXPRESSION, Cst.Expression.class, quote, holes);
  }

  private <T extends Cst> T filled(
      Quote.Kind kind, Class<T> type, String quote, Map<String, ?> holes) {
    T tree = call.state().quote(kind, quote).fill(type, holes, this::span);
    call.origin().trees.add(tree);
    return tree;
  }

  // Reporting

  /**
   * Reports an error, which stops code generation. The changes asked for in this call are dropped.
   *
   * @param span the place in this file
   * @param message what is wrong, in the user's terms
   */
  public final void error(Span span, String message) {
    report(Diagnostic.Severity.ERROR, span, message);
  }

  /**
   * Reports a lint's error, which nothing silences. The changes asked for in this call are dropped.
   *
   * @param code the lint's own name for it, such as {@code empty-catch}
   * @param span the place in this file
   * @param message what is wrong, in the user's terms
   * @param hints advice; {@code marcl fix} applies a {@link Diagnostic.Fix} if it is the only one
   * @throws IllegalArgumentException if the code is the compiler's, or is not one word
   */
  public final void error(String code, Span span, String message, Diagnostic.Hint... hints) {
    lints().add(Diagnostic.Severity.ERROR, code, span, message, List.of(hints));
    hasErrors = true;
  }

  /**
   * Reports a warning.
   *
   * @param span the place in this file
   * @param message what is suspect, in the user's terms
   */
  public final void warning(Span span, String message) {
    report(Diagnostic.Severity.WARNING, span, message);
  }

  /**
   * Reports a lint's warning, unless {@code @SuppressWarnings} names its code, or another
   * transformation generated the place.
   *
   * @param code the lint's own name for it, such as {@code empty-catch}
   * @param span the place in this file
   * @param message what is suspect, in the user's terms
   * @param hints advice; {@code marcl fix} applies a {@link Diagnostic.Fix} if it is the only one
   * @throws IllegalArgumentException if the code is the compiler's, or is not one word
   */
  public final void warning(String code, Span span, String message, Diagnostic.Hint... hints) {
    lints().add(Diagnostic.Severity.WARNING, code, span, message, List.of(hints));
  }

  private LintReport lints() {
    if (lints == null) {
      lints = new LintReport(call);
    }
    return lints;
  }

  private void report(Diagnostic.Severity severity, Span span, String message) {
    call.requireInFile(span);
    Span shown = span.equals(call.origin().mark) ? call.origin().place : span;
    Diagnostic finding =
        new Diagnostic(
            severity,
            Problem.TRANSFORMATION,
            source(),
            shown,
            Objects.requireNonNull(message),
            List.of());
    SiteOrigin cause = call.origin().cause;
    if (cause != null && span.equals(call.origin().mark)) {
      finding = GeneratedCode.attributed(finding, List.of(cause), annotation().span());
    }
    hasErrors |= severity == Diagnostic.Severity.ERROR;
    call.findings().addAll(Suppressions.apply(List.of(finding), call.scope().file()));
  }

  private AnnotationUse use() {
    if (call.use() == null) {
      throw new IllegalStateException("this site is a whole file, and has no annotation");
    }
    return call.use();
  }
}
