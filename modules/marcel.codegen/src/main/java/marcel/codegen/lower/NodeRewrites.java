package marcel.codegen.lower;

import java.util.List;
import java.util.function.UnaryOperator;
import marcel.codegen.lower.loops.LibraryLoops;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Concatenate;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.PatternConstant;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.Truth;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.ClassType;
import org.jspecify.annotations.Nullable;

/** The rewrites that look at one node at a time. They share a single walk, children first. */
final class NodeRewrites {
  private final ClassDraft draft;
  private final PatternConstants patterns;
  private final ProtectedAccess access;
  private boolean sawLambda;

  NodeRewrites(ClassDraft draft) {
    this.draft = draft;
    this.patterns = new PatternConstants(draft);
    this.access = new ProtectedAccess(draft);
  }

  Expression expand(Expression body, MethodDefinition method) {
    sawLambda = false;
    return new Walk(new OuterInstances(draft, method), body).apply(body);
  }

  /** Whether the last body that was expanded holds a lambda. */
  boolean sawLambda() {
    return sawLambda;
  }

  void finish() {
    patterns.finish();
  }

  private final class Walk implements UnaryOperator<Expression> {
    private final OuterInstances links;
    private final Expression body;
    private @Nullable LibraryLoops loops;

    /** Takes the body of a method or of a lambda. */
    Walk(OuterInstances links, Expression body) {
      this.links = links;
      this.body = body;
    }

    @Override
    public Expression apply(Expression original) {
      Expression whole = withLoops(original);
      Expression node =
          Trees.mapChildren(
              whole, whole instanceof Lambda lambda ? new Walk(links, lambda.body()) : this);
      sawLambda |= node instanceof Lambda;
      return switch (node) {
        case Constant constant -> LongStrings.split(constant);
        case Call call -> access.route(call);
        case This self -> links.reach(self);
        case ReadField read -> access.route(read);
        case WriteField write -> access.route(write);
        case Concatenate concatenation -> Concatenations.expand(concatenation, draft.symbols());
        case Truth truth -> TruthTests.expand(truth, draft.symbols());
        case Delegate delegate -> links.storeBefore(delegate);
        case ArrayOf array -> LargeArrays.outline(array, draft);
        case Switch choice -> StringSwitches.expand(choice);
        case PatternConstant pattern -> patterns.read(pattern);
        default -> node;
      };
    }

    /** These come before the node's parts are rewritten, since a chain is seen from its end. */
    private Expression withLoops(Expression node) {
      if (node instanceof Call call && isNearLambda(call)) {
        return loops().expand(call);
      }
      if (!(node instanceof Block block)) {
        return node;
      }
      if (fillsNewObject(block)) {
        return loops().presize(block);
      }
      return declaresPrimitiveList(block) ? loops().fillArrays(block) : node;
    }

    private LibraryLoops loops() {
      if (loops == null) {
        loops = new LibraryLoops(body, draft.symbol(), draft.nest().sources(), draft.symbols());
      }
      return loops;
    }
  }

  /** Whether it has the outline of a {@code [for …]}. */
  private static boolean fillsNewObject(Block block) {
    return block.statements().size() == 2
        && block.statements().getFirst() instanceof Declare start
        && start.local().isTemporary()
        && start.value() instanceof New creation
        && creation.arguments().isEmpty();
  }

  private static boolean declaresPrimitiveList(Block block) {
    for (Expression statement : block.statements()) {
      if (statement instanceof Declare start
          && !start.local().isTemporary()
          && start.local().type() instanceof ClassType type
          && type.symbol().binaryName().startsWith("marcel.util.primitives.collections.lists.")) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is like {@code xs.map { }} or {@code xs.map { }.sum()}. */
  private static boolean isNearLambda(Call call) {
    List<Expression> arguments = call.arguments();
    Expression operand = arguments.isEmpty() ? call.receiver() : arguments.getLast();
    if (operand instanceof Call earlier && !earlier.arguments().isEmpty()) {
      operand = earlier.arguments().getLast();
    }
    return operand instanceof Lambda;
  }
}
