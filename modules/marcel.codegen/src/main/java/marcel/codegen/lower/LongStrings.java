package marcel.codegen.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;

/** Builds from pieces each string that is too long for one entry of the constant pool. */
public final class LongStrings {
  private static final int MAX_BYTES = 65_535;

  // A class file takes at most three bytes for a char, also for half of a surrogate pair.
  private static final int PIECE_LENGTH = MAX_BYTES / 3;

  private LongStrings() {}

  /** {@return whether a class file cannot hold this text in one piece} */
  public static boolean isTooLong(String text) {
    if (text.length() <= PIECE_LENGTH) {
      return false;
    }
    long bytes = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bytes += c >= 0x800 ? 3 : c >= 0x80 || c == 0 ? 2 : 1;
    }
    return bytes > MAX_BYTES;
  }

  static Expression string(String text, Span span) {
    return split(new Constant(text, ClassType.STRING, span));
  }

  static Expression split(Constant constant) {
    if (!(constant.value() instanceof String text && isTooLong(text))) {
      return constant;
    }
    List<Expression> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); start += PIECE_LENGTH) {
      String piece = text.substring(start, Math.min(text.length(), start + PIECE_LENGTH));
      pieces.add(new Constant(piece, ClassType.STRING, constant.span()));
    }
    return Concatenations.join(pieces, constant.span());
  }

  /** The JVM cannot give a static field such a constant, so the static initialiser starts by it. */
  static void initializeFields(ClassDraft draft, List<MethodDefinition> methods) {
    for (FieldInfo field : draft.info().members().fields()) {
      if (field.isStatic() && field.constant() instanceof String text && isTooLong(text)) {
        Expression value = new Constant(text, ClassType.STRING, draft.span());
        runFirst(Nodes.write(null, field, value, draft.span()), draft, methods);
      }
    }
  }

  private static void runFirst(Expression code, ClassDraft draft, List<MethodDefinition> methods) {
    for (int i = 0; i < methods.size(); i++) {
      MethodDefinition method = methods.get(i);
      if (method.info().name().equals(MethodSymbol.STATIC_INITIALIZER)) {
        methods.set(
            i, method.withBody(Nodes.sequence(code, Objects.requireNonNull(method.body()))));
        return;
      }
    }
    MethodInfo initializer =
        MethodInfo.of(
            draft.symbol(),
            MethodSymbol.STATIC_INITIALIZER,
            Flags.of(Flag.STATIC),
            Primitive.VOID,
            List.of());
    methods.add(new MethodDefinition(initializer, List.of(), code, draft.span()));
  }
}
