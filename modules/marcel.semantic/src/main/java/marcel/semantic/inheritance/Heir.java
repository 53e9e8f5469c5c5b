package marcel.semantic.inheritance;

import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.MethodInfo;

/**
 * A class of the source, as the rules of overriding need it.
 *
 * @param span its name
 * @param isComplete false if a supertype or member was rejected
 * @param report takes its errors
 */
public record Heir(
    ClassInfo info,
    Span span,
    boolean isScript,
    boolean isComplete,
    List<Heir.Method> functions,
    Report report) {
  /**
   * A function that the class declares, and whether it says {@code override}, which could stand at
   * {@code start}.
   */
  public record Method(MethodInfo info, Cst.Name name, Span start, boolean saysOverride) {}

  ClassType type() {
    return info.symbol().type();
  }

  boolean isConcrete() {
    return !info.flags().has(Flag.ABSTRACT);
  }

  boolean declares(MethodInfo method) {
    return method.owner().equals(info.symbol());
  }

  /** {@return whether a supertype's method passes to this class, which may then override it} */
  boolean inherits(MethodInfo method) {
    Flags flags = method.flags();
    return !declares(method)
        && !flags.has(Flag.SYNTHETIC)
        && !flags.has(Flag.PRIVATE)
        && (flags.has(Flag.PUBLIC)
            || (flags.has(Flag.PROTECTED) && !info.isInterface())
            || method.owner().packageName().equals(info.symbol().packageName()));
  }
}
