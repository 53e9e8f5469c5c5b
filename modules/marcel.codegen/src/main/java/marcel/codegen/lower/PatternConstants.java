package marcel.codegen.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.PatternConstant;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import org.jspecify.annotations.Nullable;

/**
 * Moves a class's patterns into the constants of a holder class. The JVM initialises that on first
 * use, once, and no user code can run in between and see a constant unset.
 */
final class PatternConstants {
  // Keeps a holder's initialiser far below the largest method.
  private static final int PATTERNS_PER_HOLDER = 1000;

  private final ClassDraft owner;
  private final Map<String, FieldInfo> fields = new HashMap<>();
  private final List<Expression> initializers = new ArrayList<>();
  private @Nullable ClassDraft holder;

  PatternConstants(ClassDraft owner) {
    this.owner = owner;
  }

  Expression read(PatternConstant pattern) {
    String key = pattern.flags() + "/" + pattern.pattern();
    FieldInfo field = fields.get(key);
    if (field == null) {
      field = add(pattern);
      fields.put(key, field);
    }
    return Nodes.read(null, field, pattern.span());
  }

  private FieldInfo add(PatternConstant pattern) {
    Span span = pattern.span();
    if (initializers.size() == PATTERNS_PER_HOLDER) {
      finish();
    }
    if (holder == null) {
      holder = owner.addClass("Patterns", List.of(), span);
    }
    ClassType type = (ClassType) pattern.type();
    FieldInfo field =
        holder.addField("pattern$" + fields.size(), Flags.of(Flag.STATIC, Flag.FINAL), type);
    Expression compiled =
        Nodes.call(
            null,
            Nodes.method(type, "compile", ClassType.STRING, Primitive.INT),
            List.of(
                LongStrings.string(pattern.pattern(), span), Nodes.integer(pattern.flags(), span)),
            type,
            span);
    initializers.add(Nodes.write(null, field, compiled, span));
    return field;
  }

  /** Completes the holder that is being filled, if any. */
  void finish() {
    if (holder != null) {
      holder.addMethod(
          MethodSymbol.STATIC_INITIALIZER,
          Flags.of(Flag.STATIC),
          Primitive.VOID,
          List.of(),
          Block.of(initializers, holder.span()),
          holder.span());
      initializers.clear();
      holder = null;
    }
  }
}
