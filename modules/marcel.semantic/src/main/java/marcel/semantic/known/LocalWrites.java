package marcel.semantic.known;

import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.reading.BlockReading;
import marcel.semantic.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/**
 * Where one local is assigned, in all the code that can see it.
 *
 * @param isInLambda whether a lambda or an anonymous class assigns it, which could happen at any
 *     time
 * @param end the offset past which nothing assigns it; a loop that does counts as a whole
 */
record LocalWrites(boolean isInLambda, int end) {
  private static final LocalWrites NONE = new LocalWrites(false, 0);

  static LocalWrites of(LocalSymbol local, Cst.File file) {
    Cst home = home(local.span(), file);
    LocalWrites found = NONE;
    for (Cst part : home.children()) {
      // A script's functions cannot see the locals of its statements.
      if (!(part instanceof Cst.Member)) {
        found =
            found.and(
                in(part, local.name(), false, home instanceof Cst.For ? home.span().end() : 0));
      }
    }
    return found;
  }

  /** {@return the innermost construct that declares a variable at this place} */
  private static Cst home(Span declaration, Cst.File file) {
    Cst home = file;
    Cst node = declaration.length() == 0 ? null : file;
    while (node != null) {
      home = opensScope(node) ? node : home;
      Cst inner = null;
      for (Cst child : node.children()) {
        if (child.span().start() <= declaration.start()
            && declaration.end() <= child.span().end()) {
          inner = child;
        }
      }
      node = inner;
    }
    return home;
  }

  private static boolean opensScope(Cst node) {
    return node instanceof Cst.Member
        || node instanceof Cst.Lambda
        || node instanceof Cst.Operation
        || node instanceof Cst.Switch
        || node instanceof Cst.Catch
        || (node instanceof Cst.Statement && !declares(node, null) && !mayOutlive(node));
  }

  private static LocalWrites in(Cst node, String name, boolean isInLambda, int loopEnd) {
    boolean isLoop =
        node instanceof Cst.While
            || node instanceof Cst.Do
            || node instanceof Cst.For
            || node instanceof Cst.ForIn
            || node instanceof Cst.Operation;
    int end = isLoop ? Math.max(loopEnd, node.span().end()) : loopEnd;
    LocalWrites found =
        AssignedNames.targetOf(node) instanceof Cst.Identifier word && word.name().equals(name)
            ? new LocalWrites(isInLambda, Math.max(end, node.span().end()))
            : NONE;
    BlockReading.Synchronized block =
        node instanceof Cst.Call call ? BlockReading.asSynchronized(call) : null;
    if (block != null) {
      return in(block.lock(), name, isInLambda, end).and(in(block.body(), name, isInLambda, end));
    }
    if (node instanceof Cst.Lambda lambda && name.equals("it") && !lambda.hasArrow()) {
      return found;
    }
    boolean isInside = isInLambda || node instanceof Cst.Lambda || node instanceof Cst.Member;
    for (Cst child : node.children()) {
      // A lambda's own variable hides the outer one from there on.
      if (isInside && declares(child, name)) {
        return found;
      }
      found = found.and(in(child, name, isInside, end));
    }
    return found;
  }

  /** {@return whether the node declares a variable of this name, or with none given, any} */
  private static boolean declares(Cst node, @Nullable String name) {
    if (node instanceof Cst.Variable variable) {
      return name == null || variable.name().text().equals(name);
    }
    if (node instanceof Cst.Declarator one) {
      return name == null || one.name().text().equals(name);
    }
    return (node instanceof Cst.Local
            || node instanceof Cst.Locals
            || node instanceof Cst.LocalOrCall
            || node instanceof Cst.AnnotatedLocal
            || node instanceof Cst.Destructuring
            || node instanceof Cst.Bindings)
        && node.children().stream().anyMatch(child -> declares(child, name));
  }

  private LocalWrites and(LocalWrites other) {
    return other.end == 0
        ? this
        : new LocalWrites(isInLambda || other.isInLambda, Math.max(end, other.end));
  }

  /** The name of a pattern may stay in scope after these. */
  private static boolean mayOutlive(Cst node) {
    return node instanceof Cst.ExpressionStatement
        || node instanceof Cst.Assert
        || node instanceof Cst.If
        || node instanceof Cst.While
        || node instanceof Cst.Do
        || node instanceof Cst.LabeledLoop;
  }
}
