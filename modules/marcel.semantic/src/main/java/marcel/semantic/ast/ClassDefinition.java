package marcel.semantic.ast;

import java.util.List;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.semantic.symbol.ClassSymbol;

/**
 * The code of one class. Its header and fields are in the symbol table.
 *
 * @param symbol the class
 * @param isScript whether it is a file's script, and so has a {@code main}
 * @param methods every method, with constructors, bridges and the static initialiser; field
 *     initialisers are part of those
 * @param source the file that all its spans lie in
 * @param span its name in that file
 */
public record ClassDefinition(
    ClassSymbol symbol,
    boolean isScript,
    List<MethodDefinition> methods,
    Source source,
    Span span) {
  /** Copies the methods. */
  public ClassDefinition {
    methods = List.copyOf(methods);
  }

  /** {@return this class with other methods} */
  public ClassDefinition withMethods(List<MethodDefinition> methods) {
    return new ClassDefinition(symbol, isScript, methods, source, span);
  }
}
