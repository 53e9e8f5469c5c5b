package marcel.semantic.check.statements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.ast.Trees;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.scope.Condition;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/**
 * {@code assert}. Each part of the condition leaves its value in a variable of its own type, so a
 * passing assertion boxes nothing, and a failing one evaluates nothing twice.
 *
 * <pre>
 * assert next() > limit
 * if (!((a = next()) > (b = limit))) throw new AssertionError(describe(text, places, [a, b]))
 * </pre>
 */
final class Assertions {
  private static final ClassType ERROR = ClassType.of("java.lang.AssertionError");
  private static final ArrayType INTS = new ArrayType(Primitive.INT);
  private static final LibraryMethod DESCRIBE =
      LibraryMethod.of(
          ClassType.of("marcel.lang.runtime.FailedAssertions"),
          "describe",
          CoreTypes.STRING,
          CoreTypes.OBJECT,
          CoreTypes.STRING,
          INTS,
          CoreTypes.OBJECTS);
  private static final int NOT_EVALUATED = -1;

  private final Rules rules;

  Assertions(Rules rules) {
    this.rules = rules;
  }

  Checked check(Cst.Assert node, Scope scope) {
    Span span = node.span();
    IdentityHashMap<Expression, Span> written = new IdentityHashMap<>();
    Condition condition =
        rules.notes.watching(written, () -> rules.expressions.condition(node.condition(), scope));
    Expression message =
        node.message() == null
            ? Code.constant(null, span)
            : rules.expressions.as(node.message(), condition.whenFalse(), CoreTypes.OBJECT);
    Recorder recorder = new Recorder(node.condition(), written);
    Expression test = recorder.recording(condition.test());
    Expression text = Code.constant(textOf(node.condition().span()), span);
    Expression description =
        DESCRIBE.call(
            span,
            message,
            text,
            new ArrayOf(INTS, recorder.places, span),
            new ArrayOf(CoreTypes.OBJECTS, recorder.values, span));
    recorder.setup.add(
        Code.when(
            Constants.not(test, span),
            new Throw(
                LibraryMethod.constructor(ERROR, CoreTypes.OBJECT).create(span, description),
                span)));
    List<Expression> statements = new ArrayList<>(condition.setup());
    statements.add(Block.of(recorder.setup.statements(), span));
    return new Checked(Block.of(statements, span), condition.whenTrue());
  }

  private String textOf(Span span) {
    return rules.report.source().text().substring(span.start(), span.end());
  }

  /** Makes the parts of one condition keep their values. */
  private static final class Recorder {
    final Temporaries setup = new Temporaries();
    final List<Expression> places = new ArrayList<>();
    final List<Expression> values = new ArrayList<>();
    private final IdentityHashMap<Expression, Span> written;
    private final Map<Span, Integer> anchors = new HashMap<>();
    private final int start;

    Recorder(Cst.Expression condition, IdentityHashMap<Expression, Span> written) {
      this.written = written;
      this.start = condition.span().start();
      addAnchors(condition);
    }

    private void addAnchors(Cst node) {
      Span anchor = anchorOf(node);
      if (anchor != null) {
        anchors.put(node.span(), anchor.start());
      }
      if (!(node instanceof Cst.Lambda || node instanceof Cst.Operation)) {
        node.children().forEach(this::addAnchors);
      }
    }

    /**
     * {@return the place under which a part's value is set; null for a part that shows it already}
     */
    private static @Nullable Span anchorOf(Cst node) {
      return switch (node) {
        case Cst.Call call -> call.name().span();
        case Cst.Select select -> select.name().span();
        case Cst.Binary binary -> binary.operatorSpan();
        case Cst.Index index -> new Span(index.receiver().span().end(), index.span().end());
        case Cst.InstanceOf test -> new Span(test.value().span().end() + 1, test.span().end());
        case Cst.Unary unary
            when !(unary.operand() instanceof Cst.Literal)
                && unary.span().start() < unary.operand().span().start() ->
            unary.span();
        case Cst.Identifier _, Cst.This _, Cst.DirectField _, Cst.New _ -> node.span();
        case Cst.Template template
            when template.parts().stream().anyMatch(part -> !(part instanceof Cst.Literal)) ->
            node.span();
        default -> null;
      };
    }

    Expression recording(Expression node) {
      if (node instanceof Lambda) {
        return node;
      }
      Integer anchor = anchors.remove(written.get(node));
      Expression value = Trees.mapChildren(node, this::recording);
      if (anchor == null || node.type() instanceof PseudoType || node.type() == Primitive.VOID) {
        return value;
      }
      Span span = node.span();
      LocalSymbol kept = setup.variable(node.type(), Code.zero(node.type(), span));
      LocalSymbol place = setup.variable(Primitive.INT, Code.constant(NOT_EVALUATED, span));
      places.add(Code.read(place, span));
      values.add(Code.box(Code.read(kept, span)));
      return Block.of(
          List.of(
              new WriteLocal(kept, value, span),
              new WriteLocal(place, Code.constant(anchor - start, span), span)),
          Code.read(kept, span),
          span);
    }
  }
}
