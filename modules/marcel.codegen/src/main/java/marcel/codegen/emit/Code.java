package marcel.codegen.emit;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.constant.ClassDesc;
import marcel.lexer.Source;
import marcel.lexer.Span;
import org.jspecify.annotations.Nullable;

/**
 * The instructions of one method. It knows whether the next one could be reached, so that no dead
 * code is written.
 */
final class Code {
  private static final int NO_OFFSET = -1;

  /** A place to jump to. The code after it is reachable only if something does. */
  static final class Target {
    private final Label label;
    private boolean used;
    private boolean placed;

    private Target(Label label) {
      this.label = label;
    }

    /** Returns the label, for an instruction that jumps here. */
    Label use() {
      used = true;
      return label;
    }

    /** Whether a jump to it goes backward. */
    boolean isPlaced() {
      return placed;
    }
  }

  private final CodeBuilder builder;
  private final Source source;
  private boolean reachable = true;
  private int instructions;
  private int handlers;
  private int line;
  private int pendingOffset = NO_OFFSET;

  // Held back until it is known that its target is not the very next instruction.
  private @Nullable Target pendingJump;

  Code(CodeBuilder builder, Source source) {
    this.builder = builder;
    this.source = source;
  }

  boolean isReachable() {
    return reachable;
  }

  /** Counts the instructions so far, which tells whether a stretch of code is empty. */
  int size() {
    return instructions;
  }

  /** Returns the builder, to write the next instruction. */
  CodeBuilder next() {
    if (!reachable) {
      throw new IllegalStateException("an instruction that cannot be reached");
    }
    // Copies of nested finalizers multiply, so this cannot wait for the end of the method.
    if (++instructions > Limits.MAX_COUNT) {
      throw new Limits.Exceeded(Limits.Limit.CODE);
    }
    writePendingLine();
    return builder;
  }

  /** Returns the builder, for an instruction that stack traces may name. */
  CodeBuilder at(Span span) {
    markLine(span);
    return next();
  }

  /** Returns the builder, for an instruction after which control does not go on. */
  CodeBuilder last() {
    CodeBuilder result = next();
    reachable = false;
    return result;
  }

  /** Gives the instructions that follow the first line of this span. */
  void markLine(Span span) {
    pendingOffset = span.start();
  }

  private void writePendingLine() {
    if (pendingOffset == NO_OFFSET) {
      return;
    }
    int wanted = source.line(pendingOffset);
    pendingOffset = NO_OFFSET;
    // No line is better than a wrong one, where the number does not fit.
    wanted = wanted > Limits.MAX_COUNT ? 0 : wanted;
    if (wanted != line) {
      builder.lineNumber(wanted);
      line = wanted;
    }
  }

  Target newTarget() {
    return new Target(builder.newLabel());
  }

  void jump(Target target) {
    if (reachable) {
      target.used = true;
      pendingJump = target;
      reachable = false;
    }
  }

  void jumpIf(Opcode test, Target target) {
    next().branch(test, target.use());
  }

  /** Places the target of forward jumps. */
  @SuppressWarnings("ReferenceEquality") // A target is one place.
  void place(Target target) {
    if (target.used) {
      if (pendingJump == target) {
        pendingJump = null;
      }
      enter();
      builder.labelBinding(target.label);
    }
    target.placed = true;
  }

  /** Returns a target at this reachable place, for backward jumps. */
  Target here() {
    Target target = new Target(builder.newBoundLabel());
    target.placed = true;
    return target;
  }

  /** Starts an exception handler. */
  Label handler() {
    enter();
    return builder.newBoundLabel();
  }

  /** Sends exceptions of a type, or all if it is null, from a range to a handler. */
  void protect(Label start, Label end, Label handler, @Nullable ClassDesc type) {
    if (++handlers > Limits.MAX_COUNT) {
      throw new Limits.Exceeded(Limits.Limit.CODE);
    }
    if (type == null) {
      builder.exceptionCatchAll(start, end, handler);
    } else {
      builder.exceptionCatch(start, end, handler, type);
    }
  }

  /** Returns this position, as the start or end of a range. */
  Label position() {
    return builder.newBoundLabel();
  }

  void nameLocal(int slot, String name, ClassDesc type, Label start, Label end) {
    builder.localVariable(slot, name, type, start, end);
  }

  /** Writes a jump that is still held back. */
  void flush() {
    if (pendingJump != null) {
      instructions++;
      builder.goto_(pendingJump.label);
      pendingJump = null;
    }
  }

  private void enter() {
    flush();
    reachable = true;
  }
}
