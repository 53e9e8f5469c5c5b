package marcel.semantic.scope;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A function or lambda as its {@code return}s see it. It collects the values that they give. */
public final class Frame {
  public enum Kind {
    /** A function or constructor with a block, where each return must match the result type. */
    BLOCK,
    /** A function with an arrow, which drops a value if it is void. */
    ARROW,
    /** A lambda, where a bare return gives null. */
    LAMBDA,
    /** A script's statements, likewise. */
    SCRIPT,
    /** Code in no function at all. */
    INITIALIZER
  }

  private final Kind kind;
  private final Type result;
  private final @Nullable KnownType known;
  private final @Nullable FieldInfo initialized;
  private final List<Expression> returned = new ArrayList<>();

  public Frame(Kind kind, Type result) {
    this(kind, result, null, null);
  }

  /** Makes a frame of whose result more is known than its static type. */
  public Frame(Kind kind, Type result, KnownType known) {
    this(kind, result, known, null);
  }

  private Frame(
      Kind kind, Type result, @Nullable KnownType known, @Nullable FieldInfo initialized) {
    this.known = known;
    this.kind = kind;
    this.result = result;
    this.initialized = initialized;
  }

  public static Frame initializing(FieldInfo field) {
    return new Frame(Kind.INITIALIZER, Primitive.VOID, null, field);
  }

  /** {@return the field whose initialiser this is, if any} */
  public @Nullable FieldInfo initialized() {
    return initialized;
  }

  public Kind kind() {
    return kind;
  }

  /** {@return whether returning with no value gives null} */
  public boolean mayOmitValue() {
    return kind == Kind.LAMBDA || kind == Kind.SCRIPT;
  }

  public Type result() {
    return result;
  }

  public List<Expression> returned() {
    return returned;
  }

  /** {@return what is expected of the body's value, or of a returned one} */
  public Expected expected() {
    if (result == PseudoType.INFERRED) {
      return Expected.Free.ANYTHING;
    }
    if (result == Primitive.VOID) {
      return Expected.Free.DISCARDED;
    }
    Expected.Target target =
        known == null ? Expected.target(result) : Expected.target(result, known);
    // A predicate's result goes through truth, and only `as` takes a number there.
    return kind == Kind.LAMBDA && result == Primitive.BOOL ? target.asExplicit() : target;
  }

  /** {@return a return of a value that was checked against what this frame expects} */
  public Expression returning(Expression value) {
    return returning(value, value.span());
  }

  public Expression returning(Expression value, Span span) {
    if (value.type() == PseudoType.NOTHING) {
      return value;
    }
    if (value.type() == Primitive.VOID || result == Primitive.VOID) {
      return Block.of(List.of(value, new Return(null, span)), span);
    }
    returned.add(value);
    return new Return(value, span);
  }
}
