package marcel.semantic.scope;

import java.util.List;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Symbol;

/**
 * What a test has shown of a value.
 *
 * @param path a local, a class for its {@code this}, or a static field; then any fields from there
 */
public record Fact(List<Symbol> path, KnownType type) {}
