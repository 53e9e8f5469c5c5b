package marcel.tooling.format;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/** Where statements start, and which construct each body and each {@code else} belongs to. */
final class StatementStructure {
  /** A piece that, first on its line, lies this many levels in from the line of its owner. */
  record Anchor(int owner, int levels) {}

  private final Pieces pieces;
  private final BitSet statementStarts = new BitSet();
  private final BitSet bodyBraces = new BitSet();
  private final BitSet continuations = new BitSet();
  private final Map<Integer, Anchor> anchors = new HashMap<>();
  private final Map<Integer, Integer> lambdaArrows = new HashMap<>();

  StatementStructure(Pieces pieces) {
    this.pieces = pieces;
  }

  /** Notes what one node of the tree says about its own parts. */
  void note(Cst node) {
    if ((node instanceof Cst.Item
            && !(node instanceof Cst.TypeParameter || node instanceof Cst.ConstantArguments))
        || node instanceof Cst.Branch
        || node instanceof Cst.Import
        || node instanceof Cst.Dumbbell) {
      statementStarts.set(first(node));
    }
    if (node instanceof Cst.File file && file.packageName() != null) {
      statementStarts.set(pieces.codeBefore(first(file.packageName())));
    } else if (node instanceof Cst.Annotation) {
      // What follows an annotation lines up with it.
      anchors.put(after(node), new Anchor(first(node), 0));
    } else if (node instanceof Cst.ClassDeclaration type) {
      type.constants().forEach(constant -> statementStarts.set(first(constant)));
      noteBraces(node);
    } else if (node instanceof Cst.When
        || node instanceof Cst.Switch
        || node instanceof Cst.Async
        || node instanceof Cst.AnonymousClass) {
      noteBraces(node);
    } else if (node instanceof Cst.Lambda lambda && lambda.hasArrow()) {
      noteArrow(lambda);
    } else {
      noteBodies(node);
    }
  }

  private void noteBodies(Cst node) {
    switch (node) {
      case Cst.Function function ->
          noteBody(
              node,
              function.body() instanceof Cst.ArrowBody arrow ? arrow.statement() : function.body());
      case Cst.Constructor constructor -> noteBody(node, constructor.body());
      case Cst.Branch branch -> noteBody(node, branch.body());
      case Cst.While loop -> noteBody(node, loop.body());
      case Cst.For loop -> noteBody(node, loop.body());
      case Cst.ForIn loop -> noteBody(node, loop.body());
      case Cst.LabeledLoop labeled ->
          anchors.put(first(labeled.loop()), new Anchor(first(node), 0));
      case Cst.Catch handler -> noteBody(node, handler.body());
      case Cst.If branch -> {
        noteBody(node, branch.then());
        if (branch.otherwise() != null) {
          noteContinuation(node, pieces.codeBefore(first(branch.otherwise())));
          noteBody(node, branch.otherwise());
        }
      }
      case Cst.Do loop -> {
        noteBody(node, loop.body());
        if (loop.condition() != null) {
          noteContinuation(node, pieces.codeBefore(pieces.codeBefore(first(loop.condition()))));
        }
      }
      case Cst.Try attempt -> {
        noteBody(node, attempt.body());
        attempt.catches().forEach(handler -> noteContinuation(node, first(handler)));
        if (attempt.finalizer() != null) {
          noteContinuation(node, pieces.codeBefore(first(attempt.finalizer())));
          noteBody(node, attempt.finalizer());
        }
      }
      default -> {}
    }
  }

  private void noteBody(Cst owner, @Nullable Cst body) {
    if (body != null) {
      anchors.put(first(body), new Anchor(first(owner), body instanceof Cst.Block ? 0 : 1));
      bodyBraces.set(first(body), body instanceof Cst.Block);
    }
  }

  private void noteBraces(Cst owner) {
    int brace = pieces.partner(pieces.lastOf(owner.span()));
    anchors.put(brace, new Anchor(first(owner), 0));
    bodyBraces.set(brace);
  }

  private void noteContinuation(Cst owner, int keyword) {
    anchors.put(keyword, new Anchor(first(owner), 0));
    continuations.set(keyword);
  }

  private void noteArrow(Cst.Lambda lambda) {
    List<Cst.Variable> parameters = lambda.parameters();
    int arrow = parameters.isEmpty() ? first(lambda) : after(parameters.getLast());
    while (pieces.kind(arrow) != TokenKind.ARROW) {
      arrow++;
    }
    lambdaArrows.put(first(lambda), arrow);
    statementStarts.set(pieces.codeAfter(first(lambda)));
  }

  private int first(Cst node) {
    return pieces.firstOf(node.span());
  }

  private int after(Cst node) {
    return pieces.codeAfter(pieces.lastOf(node.span()));
  }

  boolean startsStatement(int index) {
    return statementStarts.get(index);
  }

  /** {@return whether the piece opens the body of a declaration or of a control structure} */
  boolean opensBody(int index) {
    return bodyBraces.get(index);
  }

  /** {@return whether the piece is an else, catch, finally or while that carries a statement on} */
  boolean continuesStatement(int index) {
    return continuations.get(index);
  }

  @Nullable Anchor anchor(int index) {
    return anchors.get(index);
  }

  /** {@return the piece after which the content of these braces starts} */
  int endOfHeader(int brace) {
    return lambdaArrows.getOrDefault(brace, brace);
  }
}
