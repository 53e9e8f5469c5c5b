package com.example;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.parser.Cst;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.PseudoType;
import marcel.transform.SymbolSite;
import marcel.transform.SyntaxTreeTransformation;

/** Adds members: a builder with one function for each field that can be assigned. */
public final class BuilderTransformation implements SyntaxTreeTransformation {
  private static final String SETTER =
      "fun Builder #name(#Type value) { this.@#made.@#name = value; return this }";
  private static final String BUILDER =
      """
      static class Builder {
        private final #Self #made = new #Self()
        #setters
        fun #Self build() -> this.@#made
      }""";

  @Override
  public Optional<String> annotation() {
    return Optional.of("com.example.builder");
  }

  @Override
  public void transformSymbols(SymbolSite site) {
    if (!(site.symbolOf(site.target()).orElse(null) instanceof ClassSymbol self)) {
      return; // The checker reports an annotation that is not on a class.
    }
    Cst.Name made = site.freshName("made");
    List<Cst.Member> setters = new ArrayList<>();
    for (FieldInfo field : requireNonNull(site.symbols().find(self)).members().fields()) {
      if (field.isStatic() || field.flags().has(Flag.FINAL) || field.name().startsWith("$")) {
        continue;
      }
      if (field.type() == PseudoType.INFERRED) {
        site.warning(site.span(), "'" + field.name() + "' has no written type, so is left out");
      } else {
        setters.add(
            site.member(SETTER, Map.of("name", field.name(), "Type", field.type(), "made", made)));
      }
    }
    site.addMember(
        site.member(BUILDER, Map.of("Self", self.type(), "made", made, "setters", setters)));
    site.addMember(site.member("static fun Builder builder() -> new Builder()", Map.of()));
  }
}
