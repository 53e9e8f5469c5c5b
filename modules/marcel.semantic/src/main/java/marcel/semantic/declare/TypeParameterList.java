package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.TypeParameters;

/**
 * The type parameters of one class or function. A bound may name any of them, so it comes later.
 */
final class TypeParameterList {
  private final Map<String, Cst.TypeParameter> nodes = new LinkedHashMap<>();
  private final Map<String, List<KnownType>> bounds = new HashMap<>();
  private final List<KnownType.Variable> variables = new ArrayList<>();
  private final Report report;

  TypeParameterList(List<Cst.TypeParameter> written, Report report) {
    this.report = report;
    for (Cst.TypeParameter node : written) {
      String name = node.name().text();
      Cst.TypeParameter earlier = nodes.putIfAbsent(name, node);
      if (earlier != null) {
        report.duplicate(
            node.name().span(), "'" + name + "' is already declared", earlier.name().span());
      } else {
        variables.add(KnownType.variable(name, () -> bounds.getOrDefault(name, List.of())));
      }
    }
  }

  List<KnownType.Variable> variables() {
    return List.copyOf(variables);
  }

  /** Reads the bounds, in a scope that has these variables. */
  void bind(WrittenTypes types, TypeScope scope, Hierarchy hierarchy) {
    for (KnownType.Variable variable : variables) {
      Cst.TypeParameter node = Objects.requireNonNull(nodes.get(variable.name()));
      List<KnownType> found = new ArrayList<>();
      for (Cst.Type written : node.bounds()) {
        KnownType bound = types.valueType(written, scope);
        if (bound.erasure() != PseudoType.ERROR
            && isAllowed(bound, found, node.bounds().size(), hierarchy, written.span())) {
          found.add(bound);
        }
      }
      bounds.put(variable.name(), List.copyOf(found));
      if (!TypeParameters.hasValidBounds(variable)) {
        report.error(Problem.CYCLE, node.span(), variable + " would extend itself");
        bounds.remove(variable.name());
      }
    }
  }

  private boolean isAllowed(
      KnownType bound, List<KnownType> earlier, int count, Hierarchy hierarchy, Span span) {
    String objection = null;
    if (bound instanceof KnownType.Variable) {
      objection = count > 1 ? "a type parameter can only be the sole bound" : null;
    } else if (!(bound instanceof KnownType.OfClass)) {
      objection = "a bound is a class or an interface, and " + bound + " is neither";
    } else if (!earlier.isEmpty() && !hierarchy.isInterface(bound.erasure())) {
      objection = "only the first bound can be a class, and " + bound + " is no interface";
    } else if (earlier.stream().anyMatch(other -> other.erasure().equals(bound.erasure()))) {
      objection = bound.erasure() + " is repeated";
    }
    if (objection != null) {
      report.error(Problem.INVALID_SUPERTYPE, span, objection);
    }
    return objection == null;
  }
}
