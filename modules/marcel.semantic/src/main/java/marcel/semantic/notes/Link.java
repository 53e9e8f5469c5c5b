package marcel.semantic.notes;

import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Symbol;

/** What the index knows of a file beyond its references, for a tool that must find every use. */
public sealed interface Link {

  /** The name of an argument, which is that of one of this method's parameters. */
  record NamedArgument(Span span, MethodSymbol method) implements Link {}

  /** A variable in the script's binding, which has a name but no symbol. */
  record ScriptVariable(Span span, KnownType type, boolean declares) implements Link {}

  /** The name of a type parameter, where it is declared or used. It has no symbol. */
  record TypeParameter(Span span, Cst.TypeParameter declaration) implements Link {}

  /** The label of a loop, on that loop or on a jump. It has no symbol. */
  record Label(Span span, Cst.Name declaration) implements Link {}

  /** In one of the file's classes, calls of {@code inherited} reach {@code method}. */
  record Overriding(MethodSymbol method, MethodSymbol inherited) implements Link {}

  /** A name that no code depends on, such as a part of an import. */
  record Inert(Span span, Symbol symbol) implements Link {}
}
