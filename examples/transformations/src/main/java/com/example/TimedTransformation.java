package com.example;

import java.util.Map;
import java.util.Optional;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.Primitive;
import marcel.transform.SyntaxTreeTransformation;
import marcel.transform.TypedSite;

/** Wraps a body. It is typed already, so the variable {@code start} cannot capture its names. */
public final class TimedTransformation implements SyntaxTreeTransformation {
  private static final String WRAPPER =
      """
      {
        long start = #java.lang.System.nanoTime()
        try {
          #body
        } finally {
          long millis = (#java.lang.System.nanoTime() - start) / 1000000
          #java.lang.System.err.println("${#label} took $millis ms")
        }
      }""";

  @Override
  public Optional<String> annotation() {
    return Optional.of("com.example.timed");
  }

  @Override
  public void transformTyped(TypedSite site) {
    if (site.methods().isEmpty()) {
      site.error(site.span(), "an abstract function has no body to time");
    }
    for (MethodDefinition method : site.methods()) {
      Object label = site.value("value").orElse(method.info().name());
      Map<String, Object> holes = Map.of("body", method.body(), "label", label);
      site.setBody(method, site.code(method, Primitive.VOID, WRAPPER, holes));
    }
  }
}
