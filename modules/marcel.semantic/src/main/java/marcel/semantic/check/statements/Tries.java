package marcel.semantic.check.statements;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Catch;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.build.Resources;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/** {@code try}, its handlers and its resources. */
final class Tries {

  private final Rules rules;

  Tries(Rules rules) {
    this.rules = rules;
  }

  /** Everything about a {@code try} but its arms: the body and the handlers. */
  private record Parts(
      List<Declare> resources,
      List<List<ClassType>> caught,
      List<LocalSymbol> variables,
      @Nullable Expression finalizer) {}

  Checked check(Cst.Try node, Scope before, Expected expected) {
    // A handler may start at any point of the body.
    Scope scope = rules.narrowing.after(node, before);
    Arms arms = new Arms(rules, scope, expected);
    List<Declare> resources = new ArrayList<>();
    Scope inner = before;
    for (Cst.Local written : node.resources()) {
      resources.add(resource(written, inner));
      inner =
          rules
              .narrowing
              .after(written, inner)
              .with(resources.getLast().local(), Scope.Mutability.NEVER, null);
    }
    arms.addStatement(node.body(), inner);
    List<List<ClassType>> caught = new ArrayList<>();
    List<LocalSymbol> variables = new ArrayList<>();
    for (Cst.Catch handler : node.catches()) {
      List<ClassType> types = caughtTypes(handler, caught, scope);
      Type common =
          types.size() == handler.types().size()
              ? rules.commonType.of(types, scope.user())
              : PseudoType.ERROR;
      caught.add(types);
      variables.add(rules.variables.introduce(handler.name(), KnownType.of(common), scope));
      Scope.Mutability mutability =
          handler.types().size() > 1 ? Scope.Mutability.NEVER : Scope.Mutability.ASSIGNABLE;
      arms.addStatement(handler.body(), scope.with(variables.getLast(), mutability, null));
    }
    Expression finalizer =
        node.finalizer() == null ? null : rules.statements.run(node.finalizer(), scope);
    Parts parts = new Parts(resources, caught, variables, finalizer);
    Checked whole = arms.join(merged -> assemble(parts, merged, node.span()), node.span());
    return node.finalizer() == null
        ? whole
        : new Checked(whole.value(), rules.narrowing.after(node.finalizer(), whole.after()));
  }

  private Expression assemble(Parts parts, Operand.Merged merged, Span span) {
    Expression body = merged.arms().getFirst();
    for (Declare resource : parts.resources().reversed()) {
      body =
          Resources.closing(
              resource,
              rules.hierarchy.isSubtype(resource.local().type(), CoreTypes.AUTO_CLOSEABLE),
              body);
    }
    Expression finalizer = parts.finalizer();
    if (finalizer == null && parts.variables().isEmpty()) {
      return body;
    }
    List<Catch> catches = new ArrayList<>();
    for (int i = 0; i < parts.variables().size(); i++) {
      catches.add(
          new Catch(parts.caught().get(i), parts.variables().get(i), merged.arms().get(i + 1)));
    }
    Type type =
        finalizer != null && finalizer.type() == PseudoType.NOTHING
            ? PseudoType.NOTHING
            : merged.type();
    return new Try(body, catches, finalizer, type, span);
  }

  private List<ClassType> caughtTypes(
      Cst.Catch handler, List<List<ClassType>> earlier, Scope scope) {
    List<ClassType> types = new ArrayList<>();
    for (Cst.Type node : handler.types()) {
      Type type =
          rules
              .written
              .reified(rules.written.resolve(node, scope.types()), "be caught", node.span())
              .erasure();
      if (!rules.targets.isThrowable(type, node.span()) || !(type instanceof ClassType exception)) {
        continue;
      }
      for (List<ClassType> ofHandler : earlier) {
        for (ClassType wider : ofHandler) {
          if (rules.hierarchy.isSubtype(exception, wider)) {
            rules.report.error(
                Problem.UNREACHABLE, node.span(), exception + " is already caught, as " + wider);
          }
        }
      }
      for (ClassType other : types) {
        if (rules.hierarchy.isSubtype(exception, other)
            || rules.hierarchy.isSubtype(other, exception)) {
          rules.report.fail(
              Problem.UNREACHABLE,
              node.span(),
              "one of " + other + " and " + exception + " already covers the other",
              "keep only the wider one");
        }
      }
      types.add(exception);
    }
    return types;
  }

  private Declare resource(Cst.Local written, Scope scope) {
    List<Expression> declaration = new ArrayList<>();
    rules.statements.locals.declare(written, scope, declaration);
    Declare resource = (Declare) declaration.getFirst();
    Type type = resource.local().type();
    if (written.initializer() == null) {
      rules.report.error(Problem.INVALID_DECLARATION, written.span(), "a resource needs a value");
    } else if (type != PseudoType.ERROR
        && !rules.generics.isA(resource.local().knownType(), CoreTypes.AUTO_CLOSEABLE)
        && !rules.incomplete.affect(type)) {
      rules.report.error(
          Problem.TYPE_MISMATCH,
          written.variable().span(),
          "a resource must be AutoCloseable, and " + type + " is not");
    }
    return resource;
  }
}
