package marcel.semantic.symbol;

/** What a name in the source stands for. */
public sealed interface Symbol permits ClassSymbol, FieldSymbol, MethodSymbol, LocalSymbol {}
