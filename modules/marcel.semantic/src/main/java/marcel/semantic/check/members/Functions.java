package marcel.semantic.check.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.reading.BlockReading;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.build.Code;
import marcel.semantic.build.Tasks;
import marcel.semantic.check.Rules;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.declare.ImplicitMembers;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.lookup.DefaultValue;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Frame;
import marcel.semantic.scope.Scope;
import marcel.semantic.scope.Site;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CommonType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** The bodies of functions, and the result types that they leave to be inferred. */
final class Functions {
  private final Rules rules;

  private record Body(@Nullable Expression code, Type result) {}

  Functions(Rules rules) {
    this.rules = rules;
  }

  MethodDefinition define(DeclaredClass owner, DeclaredClass.Function function) {
    Cst.Function node = function.syntax();
    MethodInfo info = function.info();
    Span span = node.name().span();
    Type awaited = CompiledForms.awaited(info);
    MethodSignature signature = rules.generics.signature(info);
    Frame frame =
        new Frame(
            node.body() instanceof Cst.ArrowBody ? Frame.Kind.ARROW : Frame.Kind.BLOCK,
            awaited == null ? info.result() : awaited,
            awaited == null
                ? signature.result()
                : rules.generics.argument(signature.result(), CoreTypes.FUTURE, 0));

    List<LocalSymbol> parameters = new ArrayList<>();
    Site.Self self = info.isStatic() ? Site.Own.NONE : Site.Own.INSTANCE;
    if (info.parameters().size() > node.parameters().size()) {
      parameters.add(
          LocalSymbol.named(
              CompiledForms.SELF,
              info.parameterTypes().getFirst(),
              signature.parameters().getFirst(),
              span));
      self = new Site.Receiver(parameters.getFirst());
    }
    Scope scope =
        withParameters(
            node.parameters(),
            info,
            parameters,
            rules.anonymous.scopeOf(
                new Site(owner, info, self, signature.typeParameters()), frame));

    Body body = body(node, awaited == null ? scope : scope.in(Scope.Async.YES));
    Expression code = body.code();
    if (code != null) {
      rules.finals.checkLocals(code);
    }
    if (frame.result() == PseudoType.INFERRED && body.result().isReference()) {
      KnownType result = rules.known.inferred(frame.returned(), body.result());
      if (!Known.isJust(result, body.result())) {
        rules.signatures.infer(
            info.symbol(),
            new MethodSignature(
                signature.typeParameters(),
                signature.parameters(),
                (awaited == null ? result : CompiledForms.taskOf(result)).asInferred(),
                signature.thrown()));
      }
    }
    MethodInfo completed =
        new MethodInfo(
            info.symbol(),
            info.flags(),
            awaited == null ? body.result() : info.result(),
            info.parameters(),
            info.thrown(),
            awaited == null ? List.of() : List.of(CompiledForms.asyncOf(body.result())));
    return new MethodDefinition(
        completed,
        parameters,
        awaited == null || code == null ? code : Tasks.startingTask(code, span),
        span);
  }

  /**
   * {@return whether a function with no result type is void by its text alone, and so may recurse}
   */
  boolean isPlainlyVoid(Cst.Function node, Site site) {
    return node.resultType() == null
        && node.body() instanceof Cst.Block block
        && !returnsValue(block, site);
  }

  private boolean returnsValue(Cst node, Site site) {
    BlockReading.Synchronized block =
        node instanceof Cst.Call call ? BlockReading.asSynchronized(call) : null;
    if (block != null
        && !rules.calls.hasFunction(((Cst.Call) node).name(), Scope.ofInitializer(site))) {
      return returnsValue(block.lock(), site) || returnsValue(block.body(), site);
    }
    if (node instanceof Cst.Return exit) {
      return exit.value() != null;
    }
    boolean hasOwnReturns = node instanceof Cst.Lambda || node instanceof Cst.Member;
    for (Cst child : hasOwnReturns ? List.<Cst>of() : node.children()) {
      if (returnsValue(child, site)) {
        return true;
      }
    }
    return false;
  }

  /** Adds a variable for each written parameter to {@code locals}, and gives their scope. */
  Scope withParameters(
      List<Cst.Parameter> nodes, MethodInfo info, List<LocalSymbol> locals, Scope start) {
    Scope scope = start;
    for (Cst.Parameter node : nodes) {
      locals.add(
          rules.variables.introduce(
              node.name(), rules.generics.signature(info).parameters().get(locals.size()), scope));
      scope = scope.with(locals.getLast());
    }
    return scope;
  }

  private Body body(Cst.Function node, Scope scope) {
    Frame frame = scope.frame();
    Expression code =
        switch (node.body()) {
          case null -> null;
          case Cst.Block block -> rules.statements.run(block, scope);
          case Cst.ArrowBody arrow ->
              frame.returning(rules.statements.check(arrow.statement(), scope, frame.expected()));
        };
    if (code == null) {
      return new Body(null, frame.result());
    }
    Body body =
        frame.result() == PseudoType.INFERRED
            ? inferred(code, scope)
            : new Body(code, frame.result());
    if (code.type() != PseudoType.NOTHING
        && body.result() != Primitive.VOID
        && body.result() != PseudoType.ERROR) {
      if (rules.statements.endsByEveryCase(code)) {
        return new Body(
            Block.of(
                List.of(Objects.requireNonNull(body.code()), Code.noBranch(node.name().span())),
                code.span()),
            body.result());
      }
      missingReturn(node, code, body.result());
    }
    return body;
  }

  // The returns were built before their common type was known, so they convert only now.
  private Body inferred(Expression code, Scope scope) {
    Frame frame = scope.frame();
    if (frame.returned().isEmpty()) {
      return new Body(code, Primitive.VOID);
    }
    Type result =
        CommonType.declarable(
            rules.commonType.of(
                frame.returned().stream().map(Expression::type).toList(), scope.user()));
    Expression converted =
        Code.mapReturns(
            code,
            exit -> {
              if (exit.value() != null) {
                return new Return(rules.targets.convert(exit.value(), result), exit.span());
              }
              return result == PseudoType.ERROR
                  ? exit
                  : rules.targets.returnNeedsValue(result, exit.span());
            });
    return new Body(converted, result);
  }

  private void missingReturn(Cst.Function node, Expression code, Type result) {
    Type last =
        code instanceof Block block && !block.statements().isEmpty()
            ? block.statements().getLast().type()
            : Primitive.VOID;
    if (last == PseudoType.ERROR) {
      // It may be a misspelt 'return'.
      return;
    }
    boolean endsInValue = last != Primitive.VOID;
    rules.report.fail(
        Problem.MISSING_RETURN,
        node.name().span(),
        "'" + node.name().text() + "' must return " + result + ", but can reach its end",
        endsInValue
            ? "a body in braces gives its value only with 'return'"
            : "end every path with 'return' or 'throw'; a 'when' or 'switch' needs an 'else' for that");
  }

  /** {@return the methods that compute the default values of these parameters} */
  List<MethodDefinition> defaultValues(
      DeclaredClass owner, List<Cst.Parameter> nodes, MethodInfo info) {
    List<MethodDefinition> methods = new ArrayList<>();
    int skipped = info.parameters().size() - nodes.size();
    for (int i = 0; i < nodes.size(); i++) {
      MethodInfo.Parameter parameter = info.parameters().get(skipped + i);
      Cst.Expression node = nodes.get(i).defaultValue();
      if (node != null && DefaultValue.of(parameter) instanceof DefaultValue.Computed computed) {
        MethodSignature signature = rules.generics.signature(info);
        List<KnownType.Variable> variables = new ArrayList<>(signature.typeParameters());
        variables.addAll(
            info.isStatic() ? List.of() : rules.generics.typeParameters(owner.symbol()));
        Expression value =
            rules.expressions.as(
                node,
                Scope.ofInitializer(new Site(owner, null, Site.Own.NONE, variables)),
                Expected.target(signature.parameters().get(skipped + i)));
        rules.finals.checkLocals(value);
        MethodInfo method =
            ImplicitMembers.defaultValue(owner.symbol(), computed.methodName(), parameter.type());
        methods.add(
            new MethodDefinition(method, List.of(), new Return(value, node.span()), node.span()));
      }
    }
    return methods;
  }
}
