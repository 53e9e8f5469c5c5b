package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.flow.typing.Nulls;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** What a few library methods promise of null, beyond what a signature can say. */
final class LibraryContract {
  private static final Set<String> FILTERS = Set.of("filter", "findAll", "takeWhile");
  private static final ClassType OPTIONAL = ClassType.of("java.util.Optional");

  private final MethodInfo method;
  private final BodyFlow flow;
  private final boolean isLibrary;

  private LibraryContract(MethodInfo method, BodyFlow flow) {
    this.method = method;
    this.flow = flow;
    String owner = method.owner().binaryName();
    this.isLibrary =
        (owner.startsWith("java.") || owner.startsWith("marcel."))
            && !flow.program.table.isSource(method.owner());
  }

  static LibraryContract of(MethodInfo method, BodyFlow flow) {
    return new LibraryContract(method, flow);
  }

  /** {@code map.getOrDefault(k, d)} gives null only if the map holds null, or {@code d} is. */
  private boolean givesItsLastArgument() {
    return isLibrary
        && !method.isStatic()
        && !method.parameters().isEmpty()
        && (method.name().equals("getOrDefault")
            || (method.name().equals("orElse") && method.owner().equals(OPTIONAL.symbol())));
  }

  MethodSignature adjust(MethodSignature signature, Map<KnownType.Variable, KnownType> settled) {
    if (!givesItsLastArgument()) {
      return signature;
    }
    List<KnownType> parameters = new ArrayList<>(signature.parameters());
    KnownType held = Nulls.substitute(parameters.removeLast(), settled);
    parameters.add(Nulls.nullable(flow.typing.wildcards().released(held)));
    return new MethodSignature(
        List.of(), parameters, signature.result().withNullness(Nullness.UNKNOWN));
  }

  boolean takesTarget() {
    return CompiledForms.splicedVariable(method) == null;
  }

  /** {@return the result of the call, whose arguments are now checked} */
  KnownType result(Call call, Arguments arguments, KnownType pattern, @Nullable KnownType target) {
    String spliced = CompiledForms.splicedVariable(method);
    KnownType result =
        arguments.finish(
            spliced == null
                ? pattern
                : Known.substitute(
                    pattern,
                    variable ->
                        variable.name().equals(spliced)
                            ? spliced(arguments.solver().solve(variable))
                            : variable));
    if (givesItsLastArgument()) {
      return arguments.isLastNullable() ? Nulls.nullable(result) : result;
    }
    if (isLibrary
        && FILTERS.contains(method.name())
        && !call.arguments().isEmpty()
        && flow.lambdas.rejectsNull(call.arguments().getLast())) {
      KnownType without =
          Known.map(result, element -> flow.typing.inferredFrom(Nulls.present(element)));
      return target == null || flow.typing.subtyping().objection(without, target) == null
          ? without
          : result;
    }
    return result;
  }

  /** {@code flatten} takes the elements of a sequence, and anything else as it is. */
  private KnownType spliced(KnownType type) {
    KnownType element = flow.typing.element(type);
    if (element == null) {
      return type;
    }
    KnownType kept = flow.typing.inferredFrom(Known.boxed(element));
    return Nulls.mayBeNull(type) ? Nulls.nullable(kept) : kept;
  }
}
