package marcel.semantic;

import java.util.Map;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.Type;

/**
 * Code to be checked as part of a method that has been checked already. It sees what the method's
 * own body sees at its start, and its {@code return} is the method's.
 *
 * @param code the code, whose spans lie in the method's source
 * @param holes the typed node that stands for each {@link Cst.Hole}, by name
 * @param method a method of a source class
 * @param type what the code's value is converted to; {@code void} to drop it
 */
public record Fragment(
    Cst.Statement code, Map<String, Expression> holes, MethodDefinition method, Type type) {
  /** Copies the holes. */
  public Fragment {
    holes = Map.copyOf(holes);
  }
}
