package marcel.codegen.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/**
 * Gives an inner class its link to the enclosing instance: a field, and a first parameter of each
 * constructor. An instance of this class rewrites one method.
 */
final class OuterInstances {
  private final ClassDraft draft;
  private final @Nullable LocalSymbol parameter;

  OuterInstances(ClassDraft draft, MethodDefinition method) {
    this.draft = draft;
    this.parameter = takesLink(method, draft) ? method.parameters().getFirst() : null;
  }

  static void addField(ClassDraft draft) {
    if (draft.info().isInner()) {
      draft.addField(link(draft).name(), Flags.of(Flag.FINAL), outer(draft).symbol().type());
    }
  }

  static MethodDefinition addParameter(MethodDefinition method, ClassDraft draft) {
    if (!takesLink(method, draft)) {
      return method;
    }
    List<LocalSymbol> parameters = new ArrayList<>();
    parameters.add(
        LocalSymbol.named(link(draft).name(), outer(draft).symbol().type(), method.span()));
    parameters.addAll(method.parameters());
    return new MethodDefinition(method.info(), parameters, method.body(), method.span());
  }

  /** The link is stored first, since the superclass's constructor may call an override. */
  Expression storeBefore(Delegate delegate) {
    if (parameter == null || delegate.constructor().owner().equals(draft.symbol())) {
      return delegate;
    }
    Span span = delegate.span();
    Expression store =
        new WriteField(
            new This(draft.symbol().type(), span),
            draft.symbol(),
            link(draft),
            new ReadLocal(parameter, span),
            parameter.type(),
            span);
    return Nodes.sequence(store, delegate);
  }

  /**
   * Follows the links outward. A constructor starts from its parameter, which it can always read.
   */
  Expression reach(This wanted) {
    ClassSymbol target = wanted.type().symbol();
    if (target.equals(draft.symbol())) {
      return wanted;
    }
    Span span = wanted.span();
    ClassDraft current = parameter == null ? draft : outer(draft);
    Expression instance =
        parameter == null ? new This(draft.symbol().type(), span) : new ReadLocal(parameter, span);
    while (!current.symbol().equals(target)) {
      ClassDraft next = outer(current);
      instance =
          new ReadField(instance, current.symbol(), link(current), next.symbol().type(), span);
      current = next;
    }
    return instance;
  }

  private static boolean takesLink(MethodDefinition method, ClassDraft draft) {
    return method.info().symbol().isConstructor() && draft.info().isInner();
  }

  private static ClassDraft outer(ClassDraft inner) {
    return inner.nest().of(Objects.requireNonNull(inner.info().outer(), "an enclosing class"));
  }

  /** Named as javac names it, which debuggers know. */
  private static FieldSymbol link(ClassDraft inner) {
    int depth = 0;
    for (ClassDraft around = outer(inner); around.info().isInner(); around = outer(around)) {
      depth++;
    }
    String name = "this$" + depth;
    while (inner.info().members().field(name) != null) {
      name += "$";
    }
    return new FieldSymbol(inner.symbol(), name);
  }
}
