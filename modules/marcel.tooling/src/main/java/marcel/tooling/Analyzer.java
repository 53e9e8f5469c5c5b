package marcel.tooling;

import marcel.lexer.Source;
import marcel.semantic.Analysis;

/** Checks a buffer among whatever else its owner knows: earlier inputs, siblings, libraries. */
@FunctionalInterface
public interface Analyzer {
  /** {@return an analysis that includes this source, whatever errors it has} */
  Analysis analyze(Source source);
}
