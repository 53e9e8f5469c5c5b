package marcel.semantic.known;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Case;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.build.Code;
import marcel.semantic.convert.Containers;
import marcel.semantic.convert.Conversions;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/**
 * A choice between a collection and a {@code […]} is an Object, since the literal is an array.
 * Where an Object will not do, the literal becomes a collection like the other branch.
 *
 * <pre>
 * println(groups['a'] ?: [])    // an Object will do, so this may print an array
 * (groups['a'] ?: []).size()    // Object has no size, so both branches are lists
 * </pre>
 */
public final class ListChoices {
  private final KnownValues known;
  private final KnownCasts casts;
  private final Generics generics;
  private final Containers containers;
  private final Conversions conversions;
  private final Map<LocalSymbol, Supplier<@Nullable Expression>> variables = new HashMap<>();

  public ListChoices(
      KnownValues known,
      KnownCasts casts,
      Generics generics,
      Containers containers,
      Conversions conversions) {
    this.known = known;
    this.casts = casts;
    this.generics = generics;
    this.containers = containers;
    this.conversions = conversions;
  }

  /** {@return whether the value is a choice that has a literal among its branches} */
  public static boolean isOne(Expression value) {
    return value.type().equals(CoreTypes.OBJECT) && hasLiteral(value);
  }

  /**
   * Notes a {@code def} that keeps such a choice. If a use needs the collection, the declaration is
   * replaced among the statements of its block, so that every use sees the same object.
   */
  public void noteVariable(Declare declaration, List<Expression> block) {
    int index = block.lastIndexOf(declaration);
    variables.put(
        declaration.local(),
        () -> {
          Expression value = asCollection(declaration.value());
          if (value != null) {
            block.set(index, new Declare(declaration.local(), value, declaration.span()));
          }
          return value;
        });
  }

  /** {@return such a choice, or a variable that keeps one, as a collection; else null} */
  public @Nullable Expression asCollection(Expression value) {
    if (value instanceof ReadLocal read) {
      Expression kept = variables.getOrDefault(read.local(), () -> null).get();
      return kept == null ? null : known.note(Code.cast(read, kept.type()), known.of(kept));
    }
    if (!isOne(value)) {
      return null;
    }
    List<ArrayOf> literals = new ArrayList<>();
    List<Expression> others = new ArrayList<>();
    addBranches(value, literals, others);
    KnownType common = known.commonTo(others);
    for (Type type :
        List.of(common.erasure(), CoreTypes.LIST, CoreTypes.SET, CoreTypes.COLLECTION)) {
      Containers.Shape shape = containers.shape(type);
      if (shape != null
          && generics.isA(common, type)
          && casts.isVisible(type)
          && literals.stream().allMatch(literal -> fits(literal, shape))) {
        return rebuilt(value, type, branch -> converted(branch, shape, type, common));
      }
    }
    return null;
  }

  private boolean fits(ArrayOf literal, Containers.Shape shape) {
    return literal.elements().isEmpty()
        || shape.element().equals(CoreTypes.OBJECT)
        || generics.hierarchy().isSubtype(literal.type().element(), shape.element());
  }

  private Expression converted(
      Expression branch, Containers.Shape shape, Type type, KnownType others) {
    if (!(branch instanceof ArrayOf literal)) {
      return Objects.requireNonNull(conversions.attempt(branch, type, true));
    }
    List<Expression> elements = new ArrayList<>(literal.elements());
    if (!(shape.element() instanceof Primitive)) {
      elements.replaceAll(Code::box);
    }
    Expression made = Containers.filled(shape, elements, type, literal.span());
    if (elements.isEmpty()) {
      return known.note(made, others);
    }
    KnownType sequence = Known.of(CoreTypes.ITERABLE, known.commonTo(elements).asInferred());
    return shape.kind() == Containers.Kind.ARRAY || shape.element() instanceof Primitive
        ? made
        : known.note(made, known.refine(sequence, KnownType.of(type)));
  }

  private static boolean hasLiteral(Expression value) {
    return value instanceof ArrayOf || branches(value).stream().anyMatch(ListChoices::hasLiteral);
  }

  private static void addBranches(
      Expression value, List<ArrayOf> literals, List<Expression> others) {
    if (value instanceof ArrayOf literal) {
      literals.add(literal);
    } else if (hasLiteral(value)) {
      branches(value).forEach(branch -> addBranches(branch, literals, others));
    } else {
      others.add(value);
    }
  }

  private static List<Expression> branches(Expression value) {
    List<Expression> all = new ArrayList<>();
    withBranches(
        value,
        value.type(),
        branch -> {
          all.add(branch);
          return branch;
        });
    return all;
  }

  private static Expression rebuilt(Expression value, Type type, UnaryOperator<Expression> change) {
    return value instanceof ArrayOf || !hasLiteral(value)
        ? change.apply(value)
        : withBranches(value, type, branch -> rebuilt(branch, type, change));
  }

  private static Expression withBranches(
      Expression value, Type type, UnaryOperator<Expression> change) {
    if (value instanceof Block block && block.result() != null) {
      return Block.of(block.statements(), change.apply(block.result()), block.span());
    }
    if (value instanceof If choice && choice.otherwise() != null) {
      Expression otherwise = change.apply(choice.otherwise());
      return new If(
          choice.condition(), change.apply(choice.then()), otherwise, type, choice.span());
    }
    if (value instanceof Switch table) {
      List<Case> cases =
          table.cases().stream()
              .map(each -> new Case(each.keys(), change.apply(each.body())))
              .toList();
      return new Switch(
          table.subject(), cases, change.apply(table.otherwise()), type, table.span());
    }
    return value;
  }
}
