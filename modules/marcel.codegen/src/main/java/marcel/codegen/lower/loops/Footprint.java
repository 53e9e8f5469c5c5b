package marcel.codegen.lower.loops;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.And;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Case;
import marcel.semantic.ast.Expression.Catch;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Concatenate;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.ast.Expression.Synchronized;
import marcel.semantic.ast.Expression.Truth;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.LocalSymbol;

/** How much room some code takes, and which variables from outside it uses. */
final class Footprint {
  /** What a stage adds to its lambda, at most. */
  static final int BYTES_PER_STAGE = 150;

  private final Set<LocalSymbol> declared = new HashSet<>();
  private final Set<LocalSymbol> captured = new HashSet<>();
  private boolean assignsCaptured;
  private long bytes;
  private int jumps;

  private Footprint() {}

  static Footprint of(Expression code) {
    Footprint footprint = new Footprint();
    footprint.visit(code);
    return footprint;
  }

  static Footprint of(List<Stage> stages) {
    Footprint footprint = new Footprint();
    for (Stage stage : stages) {
      footprint.bytes += BYTES_PER_STAGE;
      if (stage.lambda() != null) {
        footprint.visit(stage.lambda());
      }
    }
    return footprint;
  }

  /** {@return a generous guess, which counts the lambdas in it as if all were inlined} */
  long bytes() {
    return bytes;
  }

  int captures() {
    return captured.size();
  }

  boolean uses(LocalSymbol outer) {
    return captured.contains(outer);
  }

  boolean hasJumps() {
    return jumps > 0;
  }

  boolean assignsCaptured() {
    return assignsCaptured;
  }

  private void visit(Expression node) {
    bytes += bytesOf(node);
    switch (node) {
      case ReadLocal read -> isCaptured(read.local());
      case WriteLocal write -> assignsCaptured |= isCaptured(write.local());
      case Declare declare -> declared.add(declare.local());
      case Lambda lambda -> declared.addAll(lambda.parameters());
      case Break _, Return _ -> jumps++;
      case Try attempt -> {
        visitParts(attempt);
        return;
      }
      default -> {}
    }
    Trees.forEachChild(node, this::visit);
  }

  private boolean isCaptured(LocalSymbol local) {
    if (!declared.contains(local)) {
      captured.add(local);
    }
    return captured.contains(local);
  }

  /** A finalizer is copied to each way out. */
  private void visitParts(Try attempt) {
    int jumpsBefore = jumps;
    visit(attempt.body());
    for (Catch handler : attempt.catches()) {
      declared.add(handler.variable());
      visit(handler.body());
    }
    if (attempt.finalizer() != null) {
      int copies = 2 + attempt.catches().size() + jumps - jumpsBefore;
      long before = bytes;
      visit(attempt.finalizer());
      bytes = Math.min(before + (bytes - before + 4) * copies, Integer.MAX_VALUE);
    }
  }

  /** {@return what the node itself may come to, once it is lowered} */
  private static int bytesOf(Expression node) {
    return switch (node) {
      case Block _, Labeled _ -> 0;
      case ReadLocal _, Constant _, Arithmetic _, Convert _, Not _, And _, Or _ -> 3;
      case Compare _, New _, Lambda _ -> 9;
      case Truth _, Synchronized _ -> 16;
      case Call call -> 5 + call.arguments().size();
      case Concatenate text -> 12 + 6 * text.parts().size();
      case ArrayOf array -> 6 + 8 * array.elements().size();
      case Try attempt -> 5 + 5 * attempt.catches().size();
      case Switch choice -> 48 + 48 * keysOf(choice);
      default -> 4;
    };
  }

  private static int keysOf(Switch choice) {
    int keys = 0;
    for (Case branch : choice.cases()) {
      keys += branch.keys().size();
    }
    return keys;
  }
}
