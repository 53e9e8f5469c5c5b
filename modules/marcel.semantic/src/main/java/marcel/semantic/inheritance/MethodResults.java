package marcel.semantic.inheritance;

import marcel.lexer.Span;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What methods give. The checker infers the types that the source leaves out. */
public interface MethodResults {
  /** The types as they are declared, some of them still to be inferred. */
  MethodResults DECLARED =
      new MethodResults() {
        @Override
        public Type result(MethodInfo method, Span use) {
          return method.result();
        }

        @Override
        public @Nullable Type awaited(MethodInfo method, Span use) {
          return CompiledForms.awaited(method);
        }
      };

  Type result(MethodInfo method, Span use);

  /** {@return the type that an async function's task gives, or null for another method} */
  @Nullable Type awaited(MethodInfo method, Span use);
}
