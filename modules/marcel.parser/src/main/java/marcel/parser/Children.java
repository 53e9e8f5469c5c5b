package marcel.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists what is directly inside each kind of node. */
final class Children {
  private final List<Cst> nodes = new ArrayList<>(4);
  private int lastStart;
  private boolean isInOrder = true;

  private Children() {}

  static List<Cst> of(Cst node) {
    if (node instanceof Cst.Name || node instanceof Cst.Identifier || node instanceof Cst.Literal) {
      // Half of all nodes, which would otherwise pass every case below.
      return List.of();
    }
    Children found = collect(node, new Children());
    if (!found.isInOrder) {
      // Annotations may stand among modifiers, and a misplaced import among statements.
      // The AOT cache cannot hold the lambda inside Comparator.comparingInt, which is serializable.
      found.nodes.sort((left, right) -> Integer.compare(left.span().start(), right.span().start()));
    }
    return List.copyOf(found.nodes);
  }

  private static Children collect(Cst node, Children found) {
    return switch (node) {
      case Cst.File n ->
          found.add(n.packageName()).all(n.dumbbells()).all(n.imports()).all(n.items());
      case Cst.Import n -> found.add(n.name()).add(n.alias());
      case Cst.QualifiedName n -> found.all(n.parts());
      case Cst.NamedType n -> found.add(n.name()).all(n.arguments());
      case Cst.ArrayType n -> found.add(n.element());
      case Cst.NullableType n -> found.add(n.type());
      case Cst.WildcardType n -> found.add(n.upper()).add(n.lower());
      case Cst.GenericResult n -> found.all(n.parameters()).add(n.result());
      case Cst.TypeParameter n -> found.add(n.name()).all(n.bounds());
      case Cst.Modifiers n -> found.all(n.annotations()).all(n.keywords());
      case Cst.Annotation n -> found.add(n.name()).all(n.arguments());
      case Cst.ClassDeclaration n ->
          found
              .add(n.modifiers())
              .add(n.name())
              .add(n.superclass())
              .all(n.interfaces())
              .add(n.extended())
              .all(n.constants())
              .all(n.members());
      case Cst.ConstantAnnotations n -> found.all(n.annotations());
      case Cst.ConstantArguments n -> found.all(n.arguments());
      case Cst.Function n ->
          found
              .add(n.modifiers())
              .add(n.result())
              .add(n.name())
              .all(n.parameters())
              .all(n.thrown())
              .add(n.body());
      case Cst.ArrowBody n -> found.add(n.statement());
      case Cst.Constructor n ->
          found
              .add(n.modifiers())
              .add(n.name())
              .all(n.parameters())
              .all(n.thrown())
              .add(n.delegation())
              .add(n.body());
      case Cst.Delegation n -> found.all(n.arguments());
      case Cst.Parameter n ->
          found.all(n.annotations()).add(n.type()).add(n.name()).add(n.defaultValue());
      case Cst.Field n -> found.add(n.modifiers()).add(n.type()).add(n.name()).add(n.initializer());
      case Cst.Block n -> found.all(n.statements());
      case Cst.ExpressionStatement n -> found.add(n.expression());
      case Cst.Variable n -> found.add(n.type()).add(n.name());
      case Cst.Bindings n -> found.all(n.variables());
      case Cst.Local n -> found.add(n.variable()).add(n.initializer());
      case Cst.Locals n -> found.add(n.type()).all(n.declarators());
      case Cst.Declarator n -> found.add(n.name()).add(n.initializer());
      case Cst.LocalOrCall n -> found.add(n.local()).add(n.call());
      case Cst.AnnotatedLocal n -> found.add(n.annotation()).add(n.declaration());
      case Cst.Destructuring n -> found.add(n.bindings()).add(n.value());
      case Cst.If n -> found.add(n.condition()).add(n.then()).add(n.otherwise());
      case Cst.While n -> found.add(n.condition()).add(n.body());
      case Cst.Do n -> found.add(n.body()).add(n.condition());
      case Cst.ForIn n -> found.add(n.binder()).add(n.source()).add(n.body());
      case Cst.For n -> found.all(n.start()).add(n.condition()).all(n.steps()).add(n.body());
      case Cst.LabeledLoop n -> found.add(n.label()).add(n.loop());
      case Cst.Try n -> found.all(n.resources()).add(n.body()).all(n.catches()).add(n.finalizer());
      case Cst.Catch n -> found.all(n.types()).add(n.name()).add(n.body());
      case Cst.Return n -> found.add(n.value());
      case Cst.Throw n -> found.add(n.exception());
      case Cst.LabeledBreak n -> found.add(n.label());
      case Cst.LabeledContinue n -> found.add(n.label());
      case Cst.Assert n -> found.add(n.condition()).add(n.message());
      case Cst.Template n -> found.all(n.parts());
      case Cst.Parenthesized n -> found.add(n.expression());
      case Cst.ClassLiteral n -> found.add(n.type());
      case Cst.Select n -> found.add(n.receiver()).add(n.name());
      case Cst.DirectField n -> found.add(n.receiver()).add(n.name());
      case Cst.Index n -> found.add(n.receiver()).all(n.indexes());
      case Cst.Call n ->
          found.add(n.receiver()).add(n.name()).add(n.cast()).all(n.arguments()).add(n.trailing());
      case Cst.Argument n -> found.add(n.name()).add(n.value());
      case Cst.New n -> found.add(n.type()).all(n.arguments()).add(n.trailing());
      case Cst.AnonymousClass n -> found.add(n.type()).all(n.arguments()).all(n.members());
      case Cst.NewArray n -> found.add(n.element()).all(n.sizes());
      case Cst.MethodReference n -> found.add(n.receiver()).add(n.type()).add(n.name());
      case Cst.AnnotationValue n -> found.add(n.annotation());
      case Cst.Lambda n -> found.all(n.parameters()).all(n.body());
      case Cst.ListLiteral n -> found.all(n.elements());
      case Cst.MapLiteral n -> found.all(n.entries());
      case Cst.MapEntry n -> found.add(n.key()).add(n.value());
      case Cst.Comprehension n ->
          found.add(n.variable()).add(n.source()).add(n.mapping()).add(n.filter());
      case Cst.Search n -> found.add(n.variable()).add(n.source()).add(n.predicate());
      case Cst.Chain n -> found.add(n.source()).add(n.operation());
      case Cst.When n -> found.all(n.branches());
      case Cst.Switch n -> found.add(n.subject()).all(n.branches());
      case Cst.Branch n -> found.all(n.labels()).add(n.body());
      case Cst.TypePattern n -> found.add(n.variable()).add(n.guard());
      case Cst.InPattern n -> found.add(n.container());
      case Cst.Async n -> found.add(n.body());
      case Cst.Unary n -> found.add(n.operand());
      case Cst.Binary n -> found.add(n.left()).add(n.right());
      case Cst.Range n -> found.add(n.from()).add(n.to());
      case Cst.As n -> found.add(n.value()).add(n.type());
      case Cst.InstanceOf n -> found.add(n.value()).add(n.type());
      case Cst.InstanceOfBinding n -> found.add(n.value()).add(n.variable());
      case Cst.Ternary n -> found.add(n.condition()).add(n.then()).add(n.otherwise());
      case Cst.Elvis n -> found.add(n.value()).add(n.fallback());
      case Cst.Assignment n -> found.add(n.target()).add(n.value());
      case Cst.Dumbbell _,
          Cst.Name _,
          Cst.Invalid _,
          Cst.KeywordType _,
          Cst.Modifier _,
          Cst.Empty _,
          Cst.Break _,
          Cst.Continue _,
          Cst.Literal _,
          Cst.Regex _,
          Cst.Identifier _,
          Cst.Hole _,
          Cst.This _,
          Cst.Super _ ->
          found;
    };
  }

  private Children add(@Nullable Cst node) {
    if (node != null) {
      int start = node.span().start();
      isInOrder &= start >= lastStart;
      lastStart = start;
      nodes.add(node);
    }
    return this;
  }

  private Children all(List<? extends Cst> more) {
    for (int i = 0; i < more.size(); i++) {
      add(more.get(i));
    }
    return this;
  }
}
