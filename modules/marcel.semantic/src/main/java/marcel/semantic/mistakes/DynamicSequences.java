package marcel.semantic.mistakes;

import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.build.Code;
import marcel.semantic.context.FileContext;
import marcel.semantic.lookup.Releases;
import marcel.semantic.report.ForeignNames;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.types.CoreTypes;

/**
 * Warns of a sequence method on a {@code dynobj}. {@code json.items.sum { … }} compiles, but a
 * run-time look-up finds no extension.
 */
public final class DynamicSequences {
  private static final List<ClassType> WRAPPED =
      List.of(CoreTypes.LIST, CoreTypes.MAP, CoreTypes.STRING);

  private DynamicSequences() {}

  public static void check(Qualifier owner, Cst.Call node, Scope scope, FileContext file) {
    Cst.Expression receiver = node.receiver();
    String name = node.name().text();
    if (receiver != null
        && owner.type().equals(CoreTypes.DYNOBJ)
        && isSequenceMethod(name, scope, file)
        && file.candidates.all(owner, name, scope).isEmpty()
        && WRAPPED.stream().allMatch(type -> file.members.methods(type, name).isEmpty())) {
      String iterable = "(" + Snippets.textOf(receiver, file) + " as Iterable<dynobj>)";
      file.report.warn(
          Problem.LIKELY_MISTAKE,
          node.name().span(),
          "a dynobj's list has no '" + name + "' at run time",
          List.of(new Diagnostic.Fix("see it as an Iterable", receiver.span(), iterable)));
    }
  }

  /** {@return whether it is the library's name for one, or another language's} */
  private static boolean isSequenceMethod(String name, Scope scope, FileContext file) {
    Qualifier sequence = new Qualifier.Value(Code.sample(CoreTypes.ITERABLE));
    return ForeignNames.sequenceMethod(name) != null
        || !file.candidates.all(sequence, name, scope.seeing(Releases.LATEST)).isEmpty();
  }
}
