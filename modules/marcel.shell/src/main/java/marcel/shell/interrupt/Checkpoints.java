package marcel.shell.interrupt;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Program;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;

/** Puts a {@link Checkpoint} wherever code can repeat: in each loop, method and lambda. */
public final class Checkpoints {
  private static final ClassType CHECKPOINT = ClassType.of(Checkpoint.class.getName());
  private static final MethodSymbol STOP_IF_ASKED =
      new MethodSymbol(CHECKPOINT.symbol(), "stopIfAsked", List.of());

  private Checkpoints() {}

  /** {@return the program with checkpoints} Call it on the compiler's deep stack. */
  public static Program addTo(Program program) {
    List<ClassDefinition> classes = new ArrayList<>();
    for (ClassDefinition type : program.classes()) {
      List<MethodDefinition> methods = new ArrayList<>();
      for (MethodDefinition method : type.methods()) {
        methods.add(addTo(method));
      }
      classes.add(type.withMethods(methods));
    }
    return new Program(program.symbols(), classes);
  }

  private static MethodDefinition addTo(MethodDefinition method) {
    if (method.body() == null) {
      return method;
    }
    Expression body = addTo(method.body());
    boolean initializes = method.info().name().startsWith("<");
    return method.withBody(initializes ? body : afterCheckpoint(body, method.span()));
  }

  private static Expression addTo(Expression node) {
    Expression rebuilt = Trees.mapChildren(node, Checkpoints::addTo);
    if (rebuilt instanceof Expression.Loop loop) {
      return new Expression.Loop(afterCheckpoint(loop.body(), loop.span()), loop.span());
    }
    if (rebuilt instanceof Expression.Lambda lambda) {
      return new Expression.Lambda(
          lambda.type(),
          lambda.method(),
          lambda.result(),
          lambda.parameters(),
          afterCheckpoint(lambda.body(), lambda.span()),
          lambda.span());
    }
    return rebuilt;
  }

  private static Expression afterCheckpoint(Expression body, Span span) {
    Expression call =
        new Expression.Call(
            Expression.Dispatch.STATIC,
            null,
            CHECKPOINT,
            STOP_IF_ASKED,
            List.of(),
            Primitive.VOID,
            span);
    return Expression.Block.of(List.of(call, body), body.span());
  }
}
