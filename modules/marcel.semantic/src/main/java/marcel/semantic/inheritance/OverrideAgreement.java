package marcel.semantic.inheritance;

import marcel.lexer.Span;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Visibility;
import org.jspecify.annotations.Nullable;

/** What a method must have in common with one that it overrides, apart from its parameters. */
record OverrideAgreement(Hierarchy hierarchy, MethodResults results) {
  /** The result of an override, and the one that it fails to fit. */
  record Clash(Type given, Type needed) {}

  /** {@return why the method cannot override the inherited one, or null if it can} */
  @Nullable String objection(MethodInfo method, MethodInfo inherited, Span use) {
    if (method.isStatic() != inherited.isStatic()) {
      return "only one of them is static";
    }
    if (inherited.flags().has(Flag.FINAL)) {
      return "that one is final";
    }
    Visibility own = Visibility.of(method.flags());
    Visibility needed = Visibility.of(inherited.flags());
    if (own.isNarrowerThan(needed)) {
      return "that one is " + needed + ", and this one only " + own;
    }
    Clash clash = method.isStatic() ? null : clashOfResults(method, inherited, use);
    return clash == null ? null : "it must give " + clash.needed() + ", not " + clash.given();
  }

  /** Two async functions both return a Future, so their tasks' results are compared instead. */
  @Nullable Clash clashOfResults(MethodInfo method, MethodInfo inherited, Span use) {
    Type given = results.awaited(method, use);
    Type needed = results.awaited(inherited, use);
    if (given == null || needed == null) {
      given = results.result(method, use);
      needed = results.result(inherited, use);
    }
    return given instanceof PseudoType
            || needed instanceof PseudoType
            || hierarchy.isSubtype(given, needed)
        ? null
        : new Clash(given, needed);
  }
}
