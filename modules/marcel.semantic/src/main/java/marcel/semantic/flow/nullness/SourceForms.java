package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.inheritance.Overriding;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Type;

/**
 * What the source of one file said, where the typed tree no longer shows it: a cast may be the
 * user's or the compiler's. The rules note it as they go. A node is known by its place, since some
 * are rebuilt later.
 */
public final class SourceForms {
  private final List<Form> forms = new ArrayList<>();

  /** One thing that was noted. */
  public sealed interface Form {}

  /** A variable whose type is written. */
  public record Typed(LocalSymbol variable) implements Form {}

  /** The variable of {@code if (T v = e)}, which is used only where it is not null. */
  public record Tested(LocalSymbol variable) implements Form {}

  /** A value whose type is written: {@code x as T}, {@code f<T>()} or {@code new T[n]}. */
  public record Stated(Expression value, KnownType type) implements Form {}

  /** The creation of {@code new T<A>(…)}. */
  public record Created(Expression creation, KnownType.OfClass type) implements Form {}

  /** A value that {@code as} converts, so that a cast of it to this type is the user's. */
  public record Converted(Span value, Type type) implements Form {}

  /** The result of {@code ?.} or {@code ?[}. */
  public record Safe(Span result) implements Form {}

  /** A {@code switch} whose branches cover each case of the type. */
  public record Complete(Span whole, LocalSymbol subject, Type type) implements Form {}

  /** The type after {@code instanceof}. */
  public record TypeTest(Span span, KnownType type) implements Form {}

  /** A read or a write of a script variable. */
  public record Global(Span access, KnownType type, boolean isFirst) implements Form {}

  /** A call of one variant of a method, such as {@code ofLong} for {@code sum}. */
  public record Variant(Span call, MethodSymbol general) implements Form {}

  /** In the class {@code heir}, one method takes the calls of another. */
  public record Overrider(ClassSymbol heir, Overriding overriding) implements Form {}

  public void add(Form form) {
    forms.add(form);
  }

  /** Adds what was noted in another part of the file. */
  public void addAll(SourceForms part) {
    forms.addAll(part.forms);
  }

  /** {@return whether the source wrote the type of this very value} It searches all the forms. */
  @SuppressWarnings("ReferenceEquality") // An equal node may stand elsewhere.
  public boolean isStated(Expression value) {
    return forms.stream()
        .anyMatch(form -> form instanceof Stated stated && stated.value() == value);
  }

  List<Form> all() {
    return forms;
  }
}
