package marcel.codegen.lower.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import marcel.lexer.Span;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Catch;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Label;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the library calls in the body of one method or lambda. It decides which stages share a
 * loop, and where that loop goes.
 *
 * <p>A loop goes into a lambda that is called at once, of which later rewrites make a plain method.
 * So the code around it does not grow, and no operand waits on the stack while it runs. Only a loop
 * that assigns a variable from outside stays in place, which spares that variable its cell.
 */
public final class LibraryLoops {
  /** They become parameters, of which the JVM allows 127 that are wide. */
  private static final int MOST_CAPTURES = 120;

  private final MethodSize size;
  private final Effects effects;

  /** Takes the body, the class that it is in, and all the classes being compiled. */
  public LibraryLoops(
      Expression body,
      ClassSymbol owner,
      Map<ClassSymbol, ClassDefinition> sources,
      SymbolTable symbols) {
    this.size = new MethodSize(body);
    this.effects = new Effects(new SameFileClasses(owner, sources, symbols));
  }

  /** {@return a loop for the call and the stages that can join it, or else the call itself} */
  public Expression expand(Call call) {
    Stage last = Stage.of(call);
    if (last == null) {
      return call;
    }
    List<Stage> stages = chainEndingIn(last);
    Footprint footprint = Footprint.of(stages);
    if (stages.getFirst().lambda() == null || !fits(footprint, 1)) {
      return call;
    }
    Span span = stages.getFirst().span();
    ReadLocal self = self(stages.getFirst());
    List<LocalSymbol> parameters = new ArrayList<>(List.of(self.local()));
    List<Expression> operands = new ArrayList<>(List.of(stages.getFirst().input()));
    ReadLocal seed = null;
    if (last.seed() != null) {
      seed = new ReadLocal(LocalSymbol.temporary(last.seedType(), span), span);
      parameters.add(seed.local());
      operands.add(last.seed());
    }
    Expression loop =
        stages.size() == 1 ? LoopWriter.write(stages, self, seed) : fused(stages, self, seed);
    return footprint.assignsCaptured() && size.grow(Footprint.BYTES_PER_STAGE)
        ? inPlace(parameters, operands, loop, span)
        : calledAtOnce(parameters, operands, loop, call.type(), span);
  }

  /** {@return the block, with a list of the right size if it is a {@code [for …]}} */
  public Expression presize(Block block) {
    Expression presized = Comprehensions.presize(block);
    return presized != null && size.grow(Footprint.BYTES_PER_STAGE) ? presized : block;
  }

  /** {@return the block, with an array for each new list that a loop only appends to} */
  public Expression fillArrays(Block block) {
    List<Expression> statements = new ArrayList<>(block.statements());
    for (int position = 0; position < statements.size(); position++) {
      FillingLoop.rewrite(statements, position, size);
    }
    return new Block(statements, block.result(), block.type(), block.span());
  }

  /** {@return the longest row of stages that no effect could tell from one after another} */
  private List<Stage> chainEndingIn(Stage last) {
    List<Stage> stages = new ArrayList<>(List.of(last));
    Stage earlier = Stage.of(last.input());
    if (earlier == null || !effects.areAbsentFrom(last)) {
      return stages;
    }
    while (earlier != null && earlier.givesList() && effects.areAbsentFrom(earlier)) {
      stages.addFirst(earlier);
      // Each stage is written twice, and its calls may get guards.
      if (!fits(Footprint.of(stages), 3)) {
        stages.removeFirst();
        break;
      }
      earlier = Stage.of(earlier.input());
    }
    return stages;
  }

  private static boolean fits(Footprint footprint, int copies) {
    return copies * footprint.bytes() <= MethodSize.MOST_BYTES
        && footprint.captures() <= MOST_CAPTURES;
  }

  /**
   * Tries the stages as one loop. Nothing that it does can be seen, so it may give up at any point.
   * The stages then run one by one, and throw what the library would have.
   */
  private Expression fused(List<Stage> stages, ReadLocal self, @Nullable Expression seed) {
    Span span = self.span();
    LoopCode code = new LoopCode(span);
    Label giveUp = new Label("fused");
    List<Stage> guarded = new ArrayList<>();
    for (Stage stage : stages) {
      guarded.add(effects.guard(stage, giveUp));
    }
    // A later stage may run out of memory or stack before an earlier one has had its turn to fail.
    ClassType failure = ClassType.of("java.lang.Throwable");
    Catch ignore = new Catch(List.of(failure), LocalSymbol.temporary(failure, span), code.block());
    Expression loop = returning(LoopWriter.write(guarded, self, seed), code);
    Expression attempt = new Try(loop, List.of(ignore), null, LoopCode.VOID, span);
    Walk walk = stages.getFirst().walk();
    if (walk.mayRunOtherCode()) {
      attempt = code.when(walk.isPlain(self, code), attempt);
    }
    return code.block(
        List.of(new Labeled(giveUp, attempt, LoopCode.VOID, span)), oneByOne(stages, self, seed));
  }

  private static Expression oneByOne(
      List<Stage> stages, ReadLocal self, @Nullable Expression seed) {
    Expression value = LoopWriter.write(stages.subList(0, 1), self, null);
    for (Stage stage : stages.subList(1, stages.size())) {
      ReadLocal list = self(stage);
      Expression loop = LoopWriter.write(List.of(stage), list, seed);
      value = inPlace(List.of(list.local()), List.of(value), loop, stage.span());
    }
    return value;
  }

  /** It has the library's name for it, which the message for a null receiver shows. */
  private static ReadLocal self(Stage stage) {
    return new ReadLocal(
        LocalSymbol.named("self", stage.walk().receiver(), stage.span()), stage.span());
  }

  private static Expression inPlace(
      List<LocalSymbol> parameters, List<Expression> operands, Expression loop, Span span) {
    List<Expression> declarations = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      declarations.add(new Declare(parameters.get(i), operands.get(i), span));
    }
    return new LoopCode(span).block(declarations, loop);
  }

  private static Expression calledAtOnce(
      List<LocalSymbol> parameters,
      List<Expression> operands,
      Expression loop,
      Type type,
      Span span) {
    List<Type> types = new ArrayList<>();
    for (LocalSymbol parameter : parameters) {
      types.add(parameter.type());
    }
    // No class will implement it, so it needs no real interface.
    ClassType owner = ClassType.OBJECT;
    MethodSymbol method = new MethodSymbol(owner.symbol(), "$loop", types);
    Lambda lambda =
        new Lambda(owner, method, type, parameters, returning(loop, new LoopCode(span)), span);
    return new Call(Dispatch.VIRTUAL, lambda, owner, method, operands, type, span);
  }

  private static Expression returning(Expression value, LoopCode code) {
    return value.type() == Primitive.VOID
        ? code.block(value, new Return(null, code.span()))
        : new Return(value, code.span());
  }
}
