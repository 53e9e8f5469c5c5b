package marcel.testkit;

import java.util.Optional;
import java.util.function.Consumer;
import marcel.transform.SymbolSite;
import marcel.transform.SyntaxSite;
import marcel.transform.SyntaxTreeTransformation;
import marcel.transform.TypedSite;

/** A transformation that {@code @Deprecated} triggers, made of one lambda for each phase. */
record Probe(Consumer<SyntaxSite> syntax, Consumer<SymbolSite> symbols, Consumer<TypedSite> typed)
    implements SyntaxTreeTransformation {
  static final String FAILED = "error: the transformation marcel.testkit.Probe failed: ";

  static Probe atSyntax(Consumer<SyntaxSite> step) {
    return new Probe(step, _ -> {}, _ -> {});
  }

  static Probe atTyped(Consumer<TypedSite> step) {
    return new Probe(_ -> {}, _ -> {}, step);
  }

  @Override
  public Optional<String> annotation() {
    return Optional.of("java.lang.Deprecated");
  }

  @Override
  public void transformSyntax(SyntaxSite site) {
    syntax.accept(site);
  }

  @Override
  public void transformSymbols(SymbolSite site) {
    symbols.accept(site);
  }

  @Override
  public void transformTyped(TypedSite site) {
    typed.accept(site);
  }
}
