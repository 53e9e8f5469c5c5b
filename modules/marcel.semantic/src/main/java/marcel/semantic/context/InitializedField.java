package marcel.semantic.context;

import marcel.semantic.ast.Expression;
import marcel.semantic.known.HeldLambda;
import marcel.semantic.symbol.FieldInfo;
import org.jspecify.annotations.Nullable;

/**
 * A completed field.
 *
 * @param store the statement that gives it its first value, if it needs one
 * @param lambda what a {@code final def} holds, if that is a lambda
 */
public record InitializedField(
    FieldInfo info, @Nullable Expression store, @Nullable HeldLambda lambda) {}
