package marcel.semantic.context;

import marcel.semantic.ast.Expression;
import marcel.semantic.symbol.FieldInfo;
import org.jspecify.annotations.Nullable;

/** A completed field, and the statement that gives it its first value if it needs one. */
public record InitializedField(FieldInfo info, @Nullable Expression store) {}
