package marcel.semantic.check.members;

import marcel.lexer.Span;
import marcel.semantic.check.Rules;
import marcel.semantic.inheritance.Inheritance;
import marcel.semantic.inheritance.MethodResults;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What methods give, with the omitted types inferred as they are asked for. */
record InferredResults(Rules rules, Inheritance inheritance) implements MethodResults {
  @Override
  public Type result(MethodInfo method, Span use) {
    return rules.signatures.result(inheritance.declarationOfResult(method), rules.report, use);
  }

  @Override
  public @Nullable Type awaited(MethodInfo method, Span use) {
    return rules.signatures.awaited(method, rules.report, use);
  }
}
