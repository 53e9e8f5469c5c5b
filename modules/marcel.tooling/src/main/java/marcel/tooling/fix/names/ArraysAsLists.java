package marcel.tooling.fix.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.compiler.program.SyntaxWalk;
import marcel.lexer.Diagnostic;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.parser.BinaryOperator;
import marcel.parser.Cst;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Symbol;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.ValueKind;
import org.jspecify.annotations.Nullable;

/** {@code def xs = []} makes an array. Where that is used as a list, it is declared as one. */
public final class ArraysAsLists {
  private static final Set<String> LIST_METHODS =
      Set.of(
          ("add addAll addFirst addLast remove removeAt removeAll removeIf removeFirst removeLast"
                  + " retainAll clear get set subList containsAll iterator push pop sortedAdd")
              .split(" "));

  private record Declaration(Span keyword, Cst.ListLiteral value) {}

  private final FileToFix file;
  private final List<Cst> nodes;
  private final Map<Symbol, Declaration> declarations = new HashMap<>();

  private ArraysAsLists(FileToFix file) {
    this.file = file;
    nodes = SyntaxWalk.nodesOf(file.tree());
    for (Cst node : nodes) {
      if (node instanceof Cst.Local local && local.variable().type() == null) {
        note(local.variable().name(), local.initializer());
      } else if (node instanceof Cst.Field field && field.inferred()) {
        note(field.name(), field.initializer());
      }
    }
  }

  private void note(Cst.Name name, Cst.@Nullable Expression value) {
    Symbol symbol = file.symbolAt(name.span().start());
    if (symbol != null && value instanceof Cst.ListLiteral literal) {
      file.tokens().stream()
          .filter(it -> it.kind() == TokenKind.DEF && it.span().end() <= name.span().start())
          .map(Token::span)
          .reduce((_, later) -> later)
          .ifPresent(keyword -> declarations.put(symbol, new Declaration(keyword, literal)));
    }
  }

  public static List<Change> in(FileToFix file) {
    ArraysAsLists arrays = new ArraysAsLists(file);
    List<Change> changes = new ArrayList<>();
    for (Diagnostic error : file.errors()) {
      for (Symbol variable : arrays.usedAsLists(error)) {
        Declaration declaration = arrays.declarations.get(variable);
        if (declaration != null) {
          List<Cst.Expression> elements = new ArrayList<>(declaration.value().elements());
          elements.addAll(arrays.addedTo(variable));
          String type = arrays.listOf(elements, 0);
          Rewrite rewrite = Rewrite.titled("declare it as '" + type + "'");
          changes.add(Change.of(error, rewrite.replace(declaration.keyword(), type)));
        }
      }
    }
    return changes;
  }

  /** {@return the variables for which the error may be that they are no lists} */
  private List<Symbol> usedAsLists(Diagnostic error) {
    List<Cst.@Nullable Expression> suspects = new ArrayList<>();
    CallSite site = CallSite.of(error, file);
    List<Cst> path = file.around(error.span());
    switch (error.problem()) {
      case UNKNOWN_MEMBER, WRONG_ARGUMENTS -> {
        if (site != null && LIST_METHODS.contains(site.name().text())) {
          suspects.add(site.receiver());
        }
      }
      case UNDEFINED_OPERATOR, TYPE_MISMATCH -> {
        for (Cst node : path.subList(0, Math.min(2, path.size()))) {
          if (node instanceof Cst.Binary binary && changesLists(binary.operator())) {
            suspects.add(binary.left());
          } else if (node instanceof Cst.Assignment assignment) {
            suspects.add(assignment.target());
          }
        }
      }
      default -> {}
    }
    List<Symbol> variables = new ArrayList<>();
    for (Cst.Expression suspect : suspects) {
      KnownType type = suspect == null ? null : file.typeOf(suspect.span());
      Symbol variable = variableOf(suspect instanceof Cst.Index row ? row.receiver() : suspect);
      boolean isArray = type != null && type.erasure() instanceof ArrayType;
      if (variable != null && (isArray || !(suspect instanceof Cst.Index))) {
        variables.add(variable);
      }
    }
    return variables;
  }

  private static boolean changesLists(BinaryOperator operator) {
    return Set.of("<<", "+", "-").contains(operator.symbol());
  }

  private @Nullable Symbol variableOf(Cst.@Nullable Expression value) {
    return switch (value) {
      case Cst.Identifier name -> file.symbolAt(name.span().start());
      case Cst.Select field -> file.symbolAt(field.name().span().start());
      case null, default -> null;
    };
  }

  private List<Cst.Expression> addedTo(Symbol variable) {
    List<Cst.Expression> added = new ArrayList<>();
    for (Cst node : nodes) {
      switch (node) {
        case Cst.Binary shift when isShiftInto(variable, shift) -> added.add(shift.right());
        case Cst.Call call
            when call.name().text().matches("add|addFirst|addLast|push")
                && !call.arguments().isEmpty()
                && variable.equals(variableOf(call.receiver())) ->
            added.add(call.arguments().getLast().value());
        case Cst.Assignment sum
            when sum.operator() != null && variable.equals(variableOf(sum.target())) -> {
          if (sum.value() instanceof Cst.ListLiteral more) {
            added.addAll(more.elements());
          } else if (!hasElements(sum.value())) {
            added.add(sum.value());
          }
        }
        default -> {}
      }
    }
    return added;
  }

  private boolean isShiftInto(Symbol variable, Cst.Binary last) {
    Cst.Expression first = last;
    while (first instanceof Cst.Binary shift && shift.operator().symbol().equals("<<")) {
      first = shift.left();
    }
    return variable.equals(variableOf(first));
  }

  private boolean hasElements(Cst.Expression value) {
    KnownType type = file.typeOf(value.span());
    return type != null && ValueKind.of(type, file.symbols()).contains(ValueKind.ITEMS);
  }

  /** {@return {@code List<T>} if all the elements that have a type have the same, or else raw} */
  private String listOf(List<Cst.Expression> elements, int depth) {
    Set<String> types = new HashSet<>();
    List<Cst.Expression> inner = new ArrayList<>();
    boolean hasLists = false;
    for (Cst.Expression element : elements) {
      KnownType type = file.typeOf(element.span());
      if (element instanceof Cst.ListLiteral list) {
        hasLists = true;
        inner.addAll(list.elements());
      } else if (type != null && !(type.erasure() instanceof PseudoType)) {
        types.add(
            type.erasure() instanceof Primitive plain ? plain.box().toString() : type.toString());
      }
    }
    if (hasLists && depth < 3) {
      types.add(listOf(inner, depth + 1));
    }
    String only = types.size() == 1 ? types.iterator().next() : "";
    return only.matches("[\\p{L}\\d_.,<>\\[\\] ]+") ? "List<" + only + ">" : "List";
  }
}
