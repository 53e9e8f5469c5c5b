package marcel.transform;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import marcel.lexer.Diagnosed;
import marcel.parser.Cst;
import marcel.semantic.Checker;
import marcel.semantic.Fragment;
import marcel.semantic.Index;
import marcel.semantic.SyntaxLinks;
import marcel.semantic.Types;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;
import marcel.transform.quote.SyntaxTreeValidator;

/**
 * A site at which the bodies of methods can change. Signatures cannot, so the rest of the program
 * stays valid. Each new body is verified when the transformation's method returns.
 *
 * {@snippet :
 * for (MethodDefinition method : site.methods()) {
 *   String quote = "{ println('entering'); #body }";
 *   site.setBody(method, site.code(method, Primitive.VOID, quote, Map.of("body", method.body())));
 * }
 * }
 *
 * @see marcel.semantic.ast.Trees
 */
public final class TypedSite extends Site {
  private final MethodBodies bodies;
  final Map<MethodSymbol, Expression> newBodies = new LinkedHashMap<>();

  TypedSite(TransformationCall call, MethodBodies bodies) {
    super(call);
    this.bodies = bodies;
  }

  /** {@return the completed table, with inferred types, constants and retained annotations} */
  public SymbolTable symbols() {
    return bodies.analysis().program().symbols();
  }

  /** {@return the rules of subtyping and inheritance, applied to {@link #symbols}} */
  public Types types() {
    return bodies.types();
  }

  /**
   * {@return the elements of the site's annotation, evaluated and with their defaults} If the user
   * wrote a wrong one, that is reported, and this call of the transformation ends here.
   *
   * @throws IllegalStateException if this site is a whole file
   */
  public AnnotationValues values() {
    return bodies.symbols().valuesAt(this);
  }

  /**
   * {@return the same of an annotation on any declaration; empty if it has none of that class} A
   * compiled declaration shows only those that it keeps at run time.
   *
   * @param declaration a class, field or method
   * @param annotation the binary name of the annotation's class
   */
  public Optional<AnnotationValues> valuesOn(Symbol declaration, String annotation) {
    return bodies.symbols().valuesOn(declaration, annotation, this);
  }

  /** {@return what each name and expression of the program means} */
  public Index index() {
    return bodies.analysis().index();
  }

  /** {@return the way between this file's syntax and its typed tree, as that was checked} */
  public SyntaxLinks links() {
    return bodies.linksOf(source());
  }

  /**
   * {@return the class name of the transformation that generated a node; empty if it was written}
   *
   * @param node a typed node of this file
   */
  public Optional<String> generatorOf(Expression node) {
    return call.state().provenance().generatorOf(source(), node);
  }

  /**
   * {@return the class name of the transformation that added a member; empty if none did}
   *
   * @param member a class, field or method of this file
   */
  public Optional<String> generatorOf(Symbol member) {
    return links().declarationOf(member).flatMap(this::generatorOf);
  }

  /**
   * {@return the symbol that a member of the source declares; empty if the table has none for it}
   *
   * @param member the target, or any other class, field, function or constructor
   */
  public Optional<Symbol> symbolOf(Cst.Member member) {
    return bodies.symbols().symbolOf(member);
  }

  /**
   * {@return the code of the target: one function or constructor, or every method of a class or
   * file, or none for a field} Bridges and abstract methods are left out, so each has a body.
   */
  public List<MethodDefinition> methods() {
    if (call.use() == null) {
      return bodies.in(source());
    }
    Symbol target = symbolOf(target()).orElse(null);
    if (target instanceof ClassSymbol type) {
      return bodies.in(type);
    }
    MethodDefinition method = target instanceof MethodSymbol symbol ? bodies.find(symbol) : null;
    return method == null ? List.of() : List.of(method);
  }

  /** {@return the methods that this site added or declared at earlier phases, in that order} */
  public List<MethodDefinition> addedMethods() {
    List<MethodDefinition> methods = new ArrayList<>();
    for (Cst.Name name : call.origin().added) {
      MethodSymbol symbol = bodies.symbols().methodNamed(name);
      MethodDefinition method = symbol == null ? null : bodies.find(symbol);
      if (method != null) {
        methods.add(method);
      }
    }
    return List.copyOf(methods);
  }

  /**
   * {@return the typed tree of a quoted statement} It sees what the method's body sees at its
   * start, and its {@code return} is the method's. In an anonymous class it sees nothing that is
   * captured. Its errors are reported at the annotation.
   *
   * @param method the method that the code is for
   * @param type what the statement's value is converted to; {@code void} to drop it
   * @param quote Marcel text
   * @param holes the value of each hole, which here may also be one typed {@link Expression}
   * @throws IllegalArgumentException if the text does not parse, or a hole has no fitting value
   */
  public Expression code(MethodDefinition method, Type type, String quote, Map<String, ?> holes) {
    requireOwn(method);
    Map<String, Expression> typed = Quotes.typedAmong(holes);
    Cst.Statement statement = statement(quote, holes);
    new SyntaxTreeValidator(source(), false).validate(statement);
    Diagnosed<Expression> checked =
        Checker.check(bodies.analysis(), new Fragment(statement, typed, method, type));
    call.findings().addAll(checked.diagnostics());
    hasErrors |= checked.hasErrors();
    return checked.artifact();
  }

  /**
   * Gives a method of this file another body.
   *
   * @param method the method
   * @param body code whose value is dropped, so it must return unless the method is {@code void}
   * @throws IllegalArgumentException if the method is abstract, or is not in this file
   */
  public void setBody(MethodDefinition method, Expression body) {
    requireOwn(method);
    newBodies.put(method.info().symbol(), Objects.requireNonNull(body));
  }

  /**
   * Puts advice around a method's body. The advice is a quote in which {@code #proceed} runs the
   * body and gives its result, however the body returns. It may do so many times, or never. It must
   * end in {@code return} or {@code throw}, and what it returns is the method's result.
   *
   * {@snippet :
   * site.around(method, "{ def result = #proceed; println(result); return result }", Map.of());
   * }
   *
   * <p>In a void method {@code #proceed} gives null, and what the advice returns is dropped. In an
   * async function the advice runs inside the task, and sees what the task gives. In a constructor
   * it runs after the call of {@code this} or {@code super}. Each run of the body gets the
   * parameters as the advice has them, whatever an earlier run assigned.
   *
   * @param method the method
   * @param advice Marcel text, in which {@code #function} is also the method's name, and {@code
   *     #arguments} a list of its parameters
   * @param holes the values of its other holes, as for {@link #code}
   * @throws IllegalArgumentException as {@link #code} does, or if the advice can reach its end
   */
  public void around(MethodDefinition method, String advice, Map<String, ?> holes) {
    requireOwn(method);
    Expression earlier = newBodies.get(method.info().symbol());
    MethodDefinition current = earlier == null ? method : method.withBody(earlier);
    setBody(method, new AroundAdvice(this, current, advice, holes).apply());
  }

  /**
   * Puts advice around the target if it is a function or constructor. Of a class or file, it
   * advises each function that is declared with a body. Where that leaves nothing, it reports an
   * error at the annotation.
   *
   * @param advice as for {@link #around(MethodDefinition, String, Map)}
   * @param holes the values of its other holes
   */
  public void around(String advice, Map<String, ?> holes) {
    boolean isOne = call.use() != null && MemberSymbols.isMethod(target());
    List<MethodDefinition> advised = new ArrayList<>(methods());
    advised.removeIf(method -> !isOne && !bodies.symbols().isFunction(method.info().symbol()));
    if (advised.isEmpty() && call.use() != null) {
      error(
          annotation().span(), "@" + annotation().name().text() + " needs a function with a body");
    }
    advised.forEach(method -> around(method, advice, holes));
  }

  private void requireOwn(MethodDefinition method) {
    MethodSymbol symbol = method.info().symbol();
    if (bodies.find(symbol) == null || !bodies.classOf(symbol).source().equals(source())) {
      throw new IllegalArgumentException(symbol + " has no body in " + source().name());
    }
  }
}
