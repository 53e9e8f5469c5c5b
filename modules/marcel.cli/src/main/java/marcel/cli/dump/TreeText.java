package marcel.cli.dump;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import marcel.cli.terminal.JsonReport;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.Analysis;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.symbol.Type;

/**
 * Shows a tree of records, a node to a line, with plain values on their node's line. It reads the
 * records' components, so a new kind of node needs no change here.
 */
final class TreeText {
  private static final int DEEPEST_INDENT = 100;

  private record Part(String label, Object value) {}

  private final StringBuilder out = new StringBuilder();

  private final Function<Expression, Optional<KnownType>> known;

  private TreeText(Function<Expression, Optional<KnownType>> known) {
    this.known = known;
  }

  /** {@return the typed tree, with the known types that say more than the static ones} */
  static String of(Analysis analysis) {
    Map<Source, KnownNodes> files = new HashMap<>();
    StringBuilder out = new StringBuilder();
    for (ClassDefinition type : analysis.program().classes()) {
      KnownNodes nodes =
          files.computeIfAbsent(type.source(), source -> new KnownNodes(analysis.index(), source));
      out.append(of(List.of(type), nodes::of));
    }
    return out.toString();
  }

  static String of(List<Cst.File> files) {
    return of(files, _ -> Optional.empty());
  }

  private static String of(List<?> roots, Function<Expression, Optional<KnownType>> known) {
    TreeText text = new TreeText(known);
    for (Object root : roots) {
      text.node("", root, 0);
    }
    return text.out.toString();
  }

  private void node(String label, Object value, int depth) {
    if (value instanceof List<?> elements) {
      for (int i = 0; i < elements.size(); i++) {
        node(label + "[" + i + "]", elements.get(i), depth);
      }
      return;
    }
    out.repeat("  ", Math.min(depth, DEEPEST_INDENT)).append(label.isEmpty() ? "" : label + ": ");
    if (isPlain(value)) {
      out.append(plain(value)).append('\n');
      return;
    }
    out.append(value.getClass().getSimpleName());
    List<Part> children = new ArrayList<>();
    for (Part part : partsOf(value)) {
      if (!isPlain(part.value())) {
        children.add(part);
      } else if (!(value instanceof Expression && part.label().equals("type"))) {
        out.append(' ').append(part.label()).append('=').append(plain(part.value()));
      }
    }
    if (value instanceof Expression expression) {
      out.append(" : ").append(expression.type());
      known.apply(expression).ifPresent(type -> out.append(", known as ").append(type));
    }
    out.append('\n');
    for (Part child : children) {
      node(child.label(), child.value(), depth + 1);
    }
  }

  private static List<Part> partsOf(Object node) {
    List<Part> parts = new ArrayList<>();
    for (RecordComponent component : node.getClass().getRecordComponents()) {
      try {
        Object value = component.getAccessor().invoke(node);
        if (value != null && !(value instanceof Span)) {
          parts.add(new Part(component.getName(), value));
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("a node of an exported tree is not public", e);
      }
    }
    return parts;
  }

  private static boolean isPlain(Object value) {
    return value instanceof Symbol
        || value instanceof Type
        || value instanceof Cst.Name
        || !(value instanceof Record || value instanceof List<?>);
  }

  private static String plain(Object value) {
    return switch (value) {
      case Cst.Name name -> name.text();
      case String _, Character _ -> JsonReport.quote(value.toString());
      default -> value.toString();
    };
  }
}
