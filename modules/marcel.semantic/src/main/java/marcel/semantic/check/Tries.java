package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Catch;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** {@code try}, its handlers and its resources. */
final class Tries {
  private static final LibraryMethod CLOSE =
      LibraryMethod.of(Known.AUTO_CLOSEABLE, "close", Primitive.VOID);
  private static final LibraryMethod SUPPRESS =
      LibraryMethod.of(Known.THROWABLE, "addSuppressed", Primitive.VOID, Known.THROWABLE);

  private final Rules rules;

  Tries(Rules rules) {
    this.rules = rules;
  }

  /** Everything about a {@code try} but the type at which its body and handlers meet. */
  private record Parts<T>(
      List<Declare> resources,
      List<T> arms,
      List<List<ClassType>> caught,
      List<LocalSymbol> variables,
      @Nullable Expression finalizer) {}

  Expression check(Cst.Try node, Scope scope, Expected expected) {
    Parts<Expression> parts =
        parts(node, scope, (body, inner) -> rules.statements.check(body, inner, expected));
    return assemble(parts, rules.branches.merge(parts.arms(), expected, scope), node.span());
  }

  Operand open(Cst.Try node, Scope scope) {
    Parts<Operand> parts = parts(node, scope, rules.statements::open);
    return new Operand.Choice(
        parts.arms(), merged -> assemble(parts, merged, node.span()), scope, node.span());
  }

  private <T> Parts<T> parts(
      Cst.Try node, Scope scope, BiFunction<Cst.Statement, Scope, T> checkArm) {
    List<Declare> resources = new ArrayList<>();
    Scope inner = scope;
    for (Cst.Local written : node.resources()) {
      resources.add(resource(written, inner));
      inner = inner.with(resources.getLast().local(), Scope.Mutability.NEVER, null);
    }
    List<T> arms = new ArrayList<>(List.of(checkArm.apply(node.body(), inner)));
    List<List<ClassType>> caught = new ArrayList<>();
    List<LocalSymbol> variables = new ArrayList<>();
    for (Cst.Catch handler : node.catches()) {
      List<ClassType> types = caughtTypes(handler, caught, scope);
      Type common =
          types.size() == handler.types().size()
              ? rules.commonType.of(types, scope.user())
              : PseudoType.ERROR;
      caught.add(types);
      variables.add(rules.locals.introduce(handler.name(), common, scope));
      Scope.Mutability mutability =
          handler.types().size() > 1 ? Scope.Mutability.NEVER : Scope.Mutability.ASSIGNABLE;
      arms.add(checkArm.apply(handler.body(), scope.with(variables.getLast(), mutability, null)));
    }
    Expression finalizer =
        node.finalizer() == null ? null : rules.statements.run(node.finalizer(), scope);
    return new Parts<>(resources, arms, caught, variables, finalizer);
  }

  private static Expression assemble(Parts<?> parts, Branches.Merged merged, Span span) {
    Expression body = merged.arms().getFirst();
    for (Declare resource : parts.resources().reversed()) {
      body = closing(resource, body);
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
      Type type = rules.types.resolve(node, scope.user());
      if (!isThrowable(type, node.span()) || !(type instanceof ClassType exception)) {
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
          rules.fail(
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

  /** {@return whether values of the type can be thrown; if not, that has been reported} */
  boolean isThrowable(Type type, Span span) {
    boolean throwable = rules.hierarchy.isSubtype(type, Known.THROWABLE);
    if (!throwable && type != PseudoType.ERROR && !rules.isIncomplete(type)) {
      rules.report.error(
          Problem.TYPE_MISMATCH, span, type + " is not an exception: it does not extend Throwable");
    }
    return throwable;
  }

  private Declare resource(Cst.Local written, Scope scope) {
    List<Expression> declaration = new ArrayList<>();
    rules.locals.declare(written, scope, declaration);
    Declare resource = (Declare) declaration.getFirst();
    Type type = resource.local().type();
    if (written.initializer() == null) {
      rules.report.error(Problem.INVALID_DECLARATION, written.span(), "a resource needs a value");
    } else if (type != PseudoType.ERROR
        && !rules.hierarchy.isSubtype(type, Known.AUTO_CLOSEABLE)
        && !rules.isIncomplete(type)) {
      rules.report.error(
          Problem.TYPE_MISMATCH,
          written.variable().span(),
          "a resource must be AutoCloseable, and " + type + " is not");
    }
    return resource;
  }

  /** {@return Java's try-with-resources around a body, whose value it keeps} */
  static Expression closing(Declare resource, Expression body) {
    Span span = resource.span();
    Temporaries setup = new Temporaries();
    setup.add(resource);
    LocalSymbol failure = setup.variable(Known.THROWABLE, Code.constant(null, span));
    Expression primary = Code.read(failure, span);

    LocalSymbol thrown = LocalSymbol.temporary(Known.THROWABLE, span);
    Expression rethrow = new Throw(new WriteLocal(failure, Code.read(thrown, span), span), span);

    Expression opened = Code.read(resource.local(), span);
    Expression close = CLOSE.callOn(opened, span);
    LocalSymbol second = LocalSymbol.temporary(Known.THROWABLE, span);
    Catch suppress =
        new Catch(
            List.of(Known.THROWABLE),
            second,
            SUPPRESS.callOn(primary, span, Code.read(second, span)));
    Expression closeQuietly = new Try(close, List.of(suppress), null, Primitive.VOID, span);
    Expression finalizer =
        Code.when(
            Code.isNotNull(opened),
            new If(Code.isNotNull(primary), closeQuietly, close, Primitive.VOID, span));
    Catch remember = new Catch(List.of(Known.THROWABLE), thrown, rethrow);
    return setup.then(new Try(body, List.of(remember), finalizer, body.type(), span));
  }
}
