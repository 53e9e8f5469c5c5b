package marcel.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import marcel.lexer.Span;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a syntax tree one level at a time, so a pass names only its own nodes. What does not
 * change is shared with the old tree.
 *
 * {@snippet :
 * Cst shout(Cst node) {
 *   return node instanceof Cst.Literal(String text, Span span)
 *       ? new Cst.Literal(text.toUpperCase(Locale.ROOT), span)
 *       : Rewriter.mapChildren(node, this::shout);
 * }
 * }
 */
@SuppressWarnings("ReferenceEquality") // An unchanged child is the very same node.
public final class Rewriter {
  private final Function<Cst, List<? extends Cst>> rewrite;
  private boolean changed;

  private Rewriter(Function<Cst, List<? extends Cst>> rewrite) {
    this.rewrite = rewrite;
  }

  /**
   * {@return the node with each child replaced; the node itself if no child changed}
   *
   * @param <T> the kind of node
   * @param node the parent
   * @param rewrite gives what stands in place of a child
   * @throws IllegalArgumentException if a replacement is of a kind that cannot stand there
   */
  public static <T extends Cst> T mapChildren(T node, UnaryOperator<Cst> rewrite) {
    return spliceChildren(node, node.span(), child -> List.of(rewrite.apply(child)));
  }

  /**
   * {@return the node with each child replaced by any number of others; the node itself if nothing
   * changed}
   *
   * @param <T> the kind of node
   * @param node the parent
   * @param span the span of the result
   * @param rewrite gives what stands in place of a child: exactly one node, unless the child is in
   *     a list, and none to drop an optional one
   * @throws IllegalArgumentException if the replacements cannot stand there
   */
  @SuppressWarnings("unchecked") // Each node is rebuilt as its own record class.
  public static <T extends Cst> T spliceChildren(
      T node, Span span, Function<Cst, List<? extends Cst>> rewrite) {
    Rewriter rewriter = new Rewriter(rewrite);
    Cst rebuilt = rewriter.rebuild(node, span);
    return rewriter.changed || span != node.span() ? (T) rebuilt : node;
  }

  private Cst rebuild(Cst node, Span span) {
    return switch (node) {
      case Cst.File n ->
          new Cst.File(
              n.source(),
              optional(n.packageName(), Cst.QualifiedName.class),
              all(n.dumbbells(), Cst.Dumbbell.class),
              all(n.imports(), Cst.Import.class),
              all(n.items(), Cst.Item.class),
              span);
      case Cst.Dumbbell n -> new Cst.Dumbbell(n.coordinate(), span);
      case Cst.Import n ->
          new Cst.Import(
              n.kind(),
              one(n.name(), Cst.QualifiedName.class),
              optional(n.alias(), Cst.Name.class),
              span);
      case Cst.Name n -> new Cst.Name(n.text(), span);
      case Cst.QualifiedName n -> new Cst.QualifiedName(all(n.parts(), Cst.Name.class), span);
      case Cst.Invalid _ -> new Cst.Invalid(span);
      case Cst.KeywordType n -> new Cst.KeywordType(n.keyword(), span);
      case Cst.NamedType n ->
          new Cst.NamedType(
              one(n.name(), Cst.QualifiedName.class), all(n.arguments(), Cst.Type.class), span);
      case Cst.ArrayType n -> new Cst.ArrayType(one(n.element(), Cst.Type.class), span);
      case Cst.NullableType n -> new Cst.NullableType(one(n.type(), Cst.Type.class), span);
      case Cst.WildcardType n ->
          new Cst.WildcardType(
              optional(n.upper(), Cst.Type.class), optional(n.lower(), Cst.Type.class), span);
      case Cst.GenericResult n ->
          new Cst.GenericResult(
              all(n.parameters(), Cst.TypeParameter.class),
              optional(n.result(), Cst.Type.class),
              span);
      case Cst.TypeParameter n ->
          new Cst.TypeParameter(
              one(n.name(), Cst.Name.class), all(n.bounds(), Cst.Type.class), span);
      case Cst.Modifiers n ->
          new Cst.Modifiers(
              all(n.annotations(), Cst.Annotation.class),
              all(n.keywords(), Cst.Modifier.class),
              span);
      case Cst.Modifier n -> new Cst.Modifier(n.keyword(), span);
      case Cst.Annotation n ->
          new Cst.Annotation(
              one(n.name(), Cst.QualifiedName.class), all(n.arguments(), Cst.Argument.class), span);
      case Cst.ClassDeclaration n ->
          new Cst.ClassDeclaration(
              one(n.modifiers(), Cst.Modifiers.class),
              n.kind(),
              one(n.name(), Cst.Name.class),
              optional(n.superclass(), Cst.Type.class),
              all(n.interfaces(), Cst.Type.class),
              optional(n.extended(), Cst.Type.class),
              all(n.constants(), Cst.Name.class),
              all(n.members(), Cst.Member.class),
              span);
      case Cst.ConstantAnnotations n ->
          new Cst.ConstantAnnotations(
              n.constant(), all(n.annotations(), Cst.Annotation.class), span);
      case Cst.ConstantArguments n ->
          new Cst.ConstantArguments(n.constant(), all(n.arguments(), Cst.Argument.class), span);
      case Cst.Function n ->
          new Cst.Function(
              one(n.modifiers(), Cst.Modifiers.class),
              optional(n.result(), Cst.Type.class),
              one(n.name(), Cst.Name.class),
              all(n.parameters(), Cst.Parameter.class),
              all(n.thrown(), Cst.Type.class),
              optional(n.body(), Cst.Body.class),
              span);
      case Cst.ArrowBody n -> new Cst.ArrowBody(one(n.statement(), Cst.Statement.class), span);
      case Cst.Constructor n ->
          new Cst.Constructor(
              one(n.modifiers(), Cst.Modifiers.class),
              one(n.name(), Cst.Name.class),
              all(n.parameters(), Cst.Parameter.class),
              all(n.thrown(), Cst.Type.class),
              optional(n.delegation(), Cst.Delegation.class),
              optional(n.body(), Cst.Block.class),
              span);
      case Cst.Delegation n ->
          new Cst.Delegation(n.toSuper(), all(n.arguments(), Cst.Argument.class), span);
      case Cst.Parameter n ->
          new Cst.Parameter(
              all(n.annotations(), Cst.Annotation.class),
              optional(n.type(), Cst.Type.class),
              n.variadic(),
              one(n.name(), Cst.Name.class),
              optional(n.defaultValue(), Cst.Expression.class),
              span);
      case Cst.Field n ->
          new Cst.Field(
              one(n.modifiers(), Cst.Modifiers.class),
              optional(n.type(), Cst.Type.class),
              n.inferred(),
              one(n.name(), Cst.Name.class),
              optional(n.initializer(), Cst.Expression.class),
              span);
      case Cst.Block n -> new Cst.Block(all(n.statements(), Cst.Statement.class), span);
      case Cst.Empty _ -> new Cst.Empty(span);
      case Cst.ExpressionStatement n ->
          new Cst.ExpressionStatement(one(n.expression(), Cst.Expression.class), span);
      case Cst.Variable n ->
          new Cst.Variable(optional(n.type(), Cst.Type.class), one(n.name(), Cst.Name.class), span);
      case Cst.Bindings n -> new Cst.Bindings(all(n.variables(), Cst.Variable.class), span);
      case Cst.Local n ->
          new Cst.Local(
              n.isFinal(),
              one(n.variable(), Cst.Variable.class),
              optional(n.initializer(), Cst.Expression.class),
              span);
      case Cst.Locals n ->
          new Cst.Locals(
              n.isFinal(),
              optional(n.type(), Cst.Type.class),
              all(n.declarators(), Cst.Declarator.class),
              span);
      case Cst.Declarator n ->
          new Cst.Declarator(
              one(n.name(), Cst.Name.class), optional(n.initializer(), Cst.Expression.class), span);
      case Cst.LocalOrCall n ->
          new Cst.LocalOrCall(one(n.local(), Cst.Local.class), one(n.call(), Cst.Call.class), span);
      case Cst.AnnotatedLocal n ->
          new Cst.AnnotatedLocal(
              one(n.annotation(), Cst.Annotation.class),
              one(n.declaration(), Cst.Statement.class),
              span);
      case Cst.Destructuring n ->
          new Cst.Destructuring(
              one(n.bindings(), Cst.Bindings.class), one(n.value(), Cst.Expression.class), span);
      case Cst.If n ->
          new Cst.If(
              one(n.condition(), Cst.Condition.class),
              one(n.then(), Cst.Statement.class),
              optional(n.otherwise(), Cst.Statement.class),
              span);
      case Cst.While n ->
          new Cst.While(
              one(n.condition(), Cst.Condition.class), one(n.body(), Cst.Statement.class), span);
      case Cst.Do n ->
          new Cst.Do(
              one(n.body(), Cst.Statement.class),
              optional(n.condition(), Cst.Expression.class),
              span);
      case Cst.ForIn n ->
          new Cst.ForIn(
              one(n.binder(), Cst.Binder.class),
              one(n.source(), Cst.Expression.class),
              one(n.body(), Cst.Statement.class),
              span);
      case Cst.For n ->
          new Cst.For(
              all(n.start(), Cst.Statement.class),
              optional(n.condition(), Cst.Expression.class),
              all(n.steps(), Cst.Expression.class),
              one(n.body(), Cst.Statement.class),
              span);
      case Cst.LabeledLoop n ->
          new Cst.LabeledLoop(
              one(n.label(), Cst.Name.class), one(n.loop(), Cst.Statement.class), span);
      case Cst.Try n ->
          new Cst.Try(
              all(n.resources(), Cst.Local.class),
              one(n.body(), Cst.Statement.class),
              all(n.catches(), Cst.Catch.class),
              optional(n.finalizer(), Cst.Statement.class),
              span);
      case Cst.Catch n ->
          new Cst.Catch(
              all(n.types(), Cst.Type.class),
              one(n.name(), Cst.Name.class),
              one(n.body(), Cst.Statement.class),
              span);
      case Cst.Return n -> new Cst.Return(optional(n.value(), Cst.Expression.class), span);
      case Cst.Throw n -> new Cst.Throw(one(n.exception(), Cst.Expression.class), span);
      case Cst.Break _ -> new Cst.Break(span);
      case Cst.Continue _ -> new Cst.Continue(span);
      case Cst.LabeledBreak n -> new Cst.LabeledBreak(one(n.label(), Cst.Name.class), span);
      case Cst.LabeledContinue n -> new Cst.LabeledContinue(one(n.label(), Cst.Name.class), span);
      case Cst.Assert n ->
          new Cst.Assert(
              one(n.condition(), Cst.Expression.class),
              optional(n.message(), Cst.Expression.class),
              span);
      case Cst.Literal n -> new Cst.Literal(n.value(), span);
      case Cst.Template n -> new Cst.Template(all(n.parts(), Cst.Expression.class), span);
      case Cst.Regex n -> new Cst.Regex(n.pattern(), n.flags(), span);
      case Cst.Identifier n -> new Cst.Identifier(n.name(), span);
      case Cst.Hole n -> new Cst.Hole(n.name(), span);
      case Cst.This _ -> new Cst.This(span);
      case Cst.Super _ -> new Cst.Super(span);
      case Cst.Parenthesized n ->
          new Cst.Parenthesized(one(n.expression(), Cst.Expression.class), span);
      case Cst.ClassLiteral n -> new Cst.ClassLiteral(one(n.type(), Cst.Type.class), span);
      case Cst.Select n ->
          new Cst.Select(
              one(n.receiver(), Cst.Expression.class),
              n.safe(),
              one(n.name(), Cst.Name.class),
              span);
      case Cst.DirectField n ->
          new Cst.DirectField(
              optional(n.receiver(), Cst.Expression.class),
              n.safe(),
              one(n.name(), Cst.Name.class),
              span);
      case Cst.Index n ->
          new Cst.Index(
              one(n.receiver(), Cst.Expression.class),
              n.safe(),
              all(n.indexes(), Cst.Expression.class),
              span);
      case Cst.Call n ->
          new Cst.Call(
              optional(n.receiver(), Cst.Expression.class),
              n.safe(),
              one(n.name(), Cst.Name.class),
              optional(n.cast(), Cst.Type.class),
              all(n.arguments(), Cst.Argument.class),
              optional(n.trailing(), Cst.Lambda.class),
              span);
      case Cst.Argument n ->
          new Cst.Argument(
              optional(n.name(), Cst.Name.class), one(n.value(), Cst.Expression.class), span);
      case Cst.New n ->
          new Cst.New(
              one(n.type(), Cst.Type.class),
              all(n.arguments(), Cst.Argument.class),
              optional(n.trailing(), Cst.Lambda.class),
              span);
      case Cst.AnonymousClass n ->
          new Cst.AnonymousClass(
              one(n.type(), Cst.Type.class),
              all(n.arguments(), Cst.Argument.class),
              all(n.members(), Cst.Member.class),
              span);
      case Cst.NewArray n ->
          new Cst.NewArray(
              one(n.element(), Cst.Type.class),
              all(n.sizes(), Cst.Expression.class),
              n.unsized(),
              span);
      case Cst.MethodReference n ->
          new Cst.MethodReference(
              optional(n.receiver(), Cst.Expression.class),
              optional(n.type(), Cst.Type.class),
              one(n.name(), Cst.Name.class),
              span);
      case Cst.AnnotationValue n ->
          new Cst.AnnotationValue(one(n.annotation(), Cst.Annotation.class), span);
      case Cst.Lambda n ->
          new Cst.Lambda(
              n.hasArrow(),
              all(n.parameters(), Cst.Variable.class),
              all(n.body(), Cst.Statement.class),
              span);
      case Cst.ListLiteral n -> new Cst.ListLiteral(all(n.elements(), Cst.Expression.class), span);
      case Cst.MapLiteral n -> new Cst.MapLiteral(all(n.entries(), Cst.MapEntry.class), span);
      case Cst.MapEntry n ->
          new Cst.MapEntry(
              one(n.key(), Cst.Expression.class), one(n.value(), Cst.Expression.class), span);
      case Cst.Comprehension n ->
          new Cst.Comprehension(
              one(n.variable(), Cst.Variable.class),
              optional(n.source(), Cst.Expression.class),
              optional(n.mapping(), Cst.Expression.class),
              optional(n.filter(), Cst.Expression.class),
              span);
      case Cst.Search n ->
          new Cst.Search(
              n.kind(),
              one(n.variable(), Cst.Variable.class),
              optional(n.source(), Cst.Expression.class),
              one(n.predicate(), Cst.Expression.class),
              span);
      case Cst.Chain n ->
          new Cst.Chain(
              one(n.source(), Cst.Expression.class),
              n.negated(),
              one(n.operation(), Cst.Operation.class),
              span);
      case Cst.When n -> new Cst.When(all(n.branches(), Cst.Branch.class), span);
      case Cst.Switch n ->
          new Cst.Switch(
              one(n.subject(), Cst.Condition.class), all(n.branches(), Cst.Branch.class), span);
      case Cst.Branch n ->
          new Cst.Branch(
              all(n.labels(), Cst.Expression.class), one(n.body(), Cst.Statement.class), span);
      case Cst.TypePattern n ->
          new Cst.TypePattern(
              one(n.variable(), Cst.Variable.class),
              optional(n.guard(), Cst.Expression.class),
              span);
      case Cst.InPattern n ->
          new Cst.InPattern(n.negated(), one(n.container(), Cst.Expression.class), span);
      case Cst.Async n -> new Cst.Async(one(n.body(), Cst.Block.class), span);
      case Cst.Unary n -> new Cst.Unary(n.operator(), one(n.operand(), Cst.Expression.class), span);
      case Cst.Binary n ->
          new Cst.Binary(
              n.operator(),
              one(n.left(), Cst.Expression.class),
              one(n.right(), Cst.Expression.class),
              span == n.span() ? n.operatorSpan() : span,
              span);
      case Cst.Range n ->
          new Cst.Range(
              one(n.from(), Cst.Expression.class),
              n.excludesFrom(),
              one(n.to(), Cst.Expression.class),
              n.excludesTo(),
              span);
      case Cst.As n ->
          new Cst.As(one(n.value(), Cst.Expression.class), one(n.type(), Cst.Type.class), span);
      case Cst.InstanceOf n ->
          new Cst.InstanceOf(
              one(n.value(), Cst.Expression.class),
              n.negated(),
              one(n.type(), Cst.Type.class),
              span);
      case Cst.InstanceOfBinding n ->
          new Cst.InstanceOfBinding(
              one(n.value(), Cst.Expression.class),
              n.negated(),
              one(n.variable(), Cst.Variable.class),
              span);
      case Cst.Ternary n ->
          new Cst.Ternary(
              one(n.condition(), Cst.Expression.class),
              one(n.then(), Cst.Expression.class),
              one(n.otherwise(), Cst.Expression.class),
              span);
      case Cst.Elvis n ->
          new Cst.Elvis(
              one(n.value(), Cst.Expression.class), one(n.fallback(), Cst.Expression.class), span);
      case Cst.Assignment n ->
          new Cst.Assignment(
              one(n.target(), Cst.Expression.class),
              n.operator(),
              one(n.value(), Cst.Expression.class),
              span);
    };
  }

  private <T extends Cst> T one(T child, Class<T> kind) {
    T result = optional(child, kind);
    if (result == null) {
      throw new IllegalArgumentException("one " + kind.getSimpleName() + " is needed, not none");
    }
    return result;
  }

  private <T extends Cst> @Nullable T optional(@Nullable T child, Class<T> kind) {
    List<T> results = child == null ? List.of() : all(List.of(child), kind);
    if (results.size() > 1) {
      throw new IllegalArgumentException(
          "one " + kind.getSimpleName() + " is needed, not " + results.size());
    }
    return results.isEmpty() ? null : results.getFirst();
  }

  private <T extends Cst> List<T> all(List<T> children, Class<T> kind) {
    List<T> results = new ArrayList<>(children.size());
    boolean differs = false;
    for (T child : children) {
      List<? extends Cst> replacements = rewrite.apply(child);
      differs |= replacements.size() != 1 || replacements.getFirst() != child;
      for (Cst replacement : replacements) {
        if (!kind.isInstance(replacement)) {
          throw new IllegalArgumentException(
              "expected "
                  + kind.getSimpleName()
                  + ", found "
                  + replacement.getClass().getSimpleName());
        }
        results.add(kind.cast(replacement));
      }
    }
    changed |= differs;
    return differs ? results : children;
  }
}
