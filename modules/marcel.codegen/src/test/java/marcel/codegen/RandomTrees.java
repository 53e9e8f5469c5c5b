package marcel.codegen;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import marcel.lexer.Span;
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
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.ast.Expression.Truth;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Expression.WriteElement;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.ast.Label;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/** Makes well-typed method bodies in which any operand may loop, jump, throw or catch. */
final class RandomTrees {
  static final Span AT = new Span(0, 0);
  static final ClassType TRACE = ClassType.of(Trace.class.getName());
  static final ClassType OPERATOR = ClassType.of("java.util.function.LongUnaryOperator");

  private static final Primitive INT = Primitive.INT;
  private static final Primitive LONG = Primitive.LONG;
  private static final Primitive DOUBLE = Primitive.DOUBLE;
  private static final Primitive BOOL = Primitive.BOOL;
  private static final Primitive VOID = Primitive.VOID;
  private static final ClassType STRING = ClassType.STRING;
  private static final ClassType FAILURE = ClassType.of("java.lang.IllegalStateException");
  private static final ClassType ANY_FAILURE = ClassType.of("java.lang.RuntimeException");
  private static final List<Type> TYPES = List.of(INT, LONG, DOUBLE, BOOL, STRING);
  private static final List<Primitive> NUMBERS = List.of(INT, LONG, DOUBLE);

  // "Aa" and "BB" have one hash code.
  private static final List<Object> WORDS = List.of("Aa", "BB", "", "x");

  final LocalSymbol trace = LocalSymbol.named("trace", TRACE, AT);
  final LocalSymbol argument = LocalSymbol.named("argument", LONG, AT);

  private final Random random;
  private final List<LocalSymbol> variables = new ArrayList<>(List.of(argument));
  private List<Label> labels = new ArrayList<>();

  RandomTrees(long seed) {
    random = new Random(seed);
  }

  /** The body of {@code long (Trace trace, long argument)}. */
  Expression body(int depth) {
    return new Return(block(LONG, depth), AT);
  }

  private Expression any(Type type, int depth) {
    if (depth <= 0 || random.nextInt(6) == 0) {
      return leaf(type);
    }
    int below = depth - 1 - random.nextInt(2);
    if (random.nextInt(25) == 0) {
      return jump(below);
    }
    return switch (random.nextInt(10)) {
      case 0 -> block(type, below);
      case 1 -> new If(any(BOOL, below), any(type, below), any(type, below), type, AT);
      case 2 -> attempt(type, below);
      case 3 -> select(type, below);
      case 4 -> type == VOID ? statement(below) : assignment(type, below);
      default -> type == VOID ? statement(below) : operation(type, below);
    };
  }

  private Expression leaf(Type type) {
    if (type == VOID) {
      return random.nextInt(4) == 0 ? Block.of(List.of(), AT) : note(0);
    }
    List<LocalSymbol> fitting = variablesOf(type);
    if (!fitting.isEmpty() && random.nextBoolean()) {
      LocalSymbol local = pick(fitting);
      return type == LONG && random.nextInt(3) == 0 ? step(local) : new ReadLocal(local, AT);
    }
    if (!(type instanceof Primitive primitive)) {
      return new Constant(random.nextInt(5) == 0 ? null : pick(WORDS), STRING, AT);
    }
    Object value =
        switch (primitive) {
          case INT -> (Object) (random.nextInt(6) - 1);
          case LONG -> (Object) pick(List.of(0L, 1L, 5_000_000_000L));
          case DOUBLE -> (Object) pick(List.of(0.0, -0.0, 2.5, Double.NaN));
          default -> (Object) random.nextBoolean();
        };
    return new Constant(value, type, AT);
  }

  /** Frequent changes show up an operand or a capture that is read at the wrong time. */
  private static Expression step(LocalSymbol local) {
    Expression one = new Constant(1L, LONG, AT);
    return new WriteLocal(
        local, new Arithmetic(Operation.ADD, new ReadLocal(local, AT), one, LONG, AT), AT);
  }

  private Expression statement(int depth) {
    return switch (random.nextInt(7)) {
      case 0 -> loop(depth);
      case 1 -> labeled(depth);
      case 2 -> new If(any(BOOL, depth), jump(depth - 1), null, VOID, AT);
      case 3 -> new If(any(BOOL, depth), any(VOID, depth), null, VOID, AT);
      case 4 -> note(depth);
      default -> any(pick(TYPES), depth);
    };
  }

  private Expression jump(int depth) {
    int choice = random.nextInt(5);
    if (choice > 1 && !labels.isEmpty()) {
      return new Break(pick(labels), AT);
    }
    if (choice == 0) {
      return new Return(any(LONG, depth), AT);
    }
    MethodSymbol constructor = method(FAILURE, MethodSymbol.CONSTRUCTOR, STRING);
    return new Throw(new New(constructor, null, List.of(any(STRING, depth)), AT), AT);
  }

  private Expression block(Type type, int depth) {
    int visible = variables.size();
    List<Expression> statements = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      if (random.nextInt(3) == 0) {
        LocalSymbol local = LocalSymbol.named("v" + variables.size(), pick(TYPES), AT);
        statements.add(new Declare(local, any(local.type(), depth - 1), AT));
        variables.add(local);
      } else {
        statements.add(any(VOID, depth));
      }
    }
    Block block =
        type == VOID ? Block.of(statements, AT) : Block.of(statements, any(type, depth), AT);
    variables.subList(visible, variables.size()).clear();
    return block;
  }

  private Expression labeled(int depth) {
    labels.add(new Label("next"));
    Expression body = block(VOID, depth);
    return new Labeled(labels.removeLast(), body, VOID, AT);
  }

  /** Runs at most twice, with its test at the top or at the bottom. */
  private Expression loop(int depth) {
    LocalSymbol count = LocalSymbol.temporary(INT, AT);
    Label exit = new Label("exit");
    Expression more = new Arithmetic(Operation.ADD, new ReadLocal(count, AT), integer(1), INT, AT);
    Expression done =
        new Compare(Relation.GREATER_OR_EQUAL, new WriteLocal(count, more, AT), integer(2), AT);
    Expression test = new If(done, new Break(exit, AT), null, VOID, AT);
    labels.add(exit);
    Expression body = labeled(depth);
    labels.removeLast();
    List<Expression> round = random.nextBoolean() ? List.of(test, body) : List.of(body, test);
    return Block.of(
        List.of(
            new Declare(count, integer(0), AT),
            new Labeled(exit, new Loop(Block.of(round, AT), AT), VOID, AT)),
        AT);
  }

  private Expression attempt(Type type, int depth) {
    Expression body = any(type, depth);
    List<Catch> catches = new ArrayList<>();
    for (ClassType caught : List.of(FAILURE, ANY_FAILURE)) {
      if (random.nextBoolean()) {
        catches.add(
            new Catch(List.of(caught), LocalSymbol.named("e", caught, AT), any(type, depth)));
      }
    }
    return new Try(body, catches, random.nextBoolean() ? any(VOID, depth) : null, type, AT);
  }

  private Expression select(Type type, int depth) {
    boolean onText = random.nextBoolean();
    Expression subject = any(onText ? STRING : INT, depth);
    List<Case> cases = new ArrayList<>();
    for (Object key : onText ? WORDS : List.<Object>of(0, 1, 2, pick(List.of(3, -900)))) {
      if (random.nextInt(3) > 0) {
        cases.add(new Case(List.of(key), any(type, depth - 1)));
      }
    }
    return new Switch(subject, cases, any(type, depth), type, AT);
  }

  private Expression assignment(Type type, int depth) {
    List<LocalSymbol> fitting = variablesOf(type);
    if (!fitting.isEmpty() && random.nextInt(4) > 0) {
      return new WriteLocal(pick(fitting), any(type, depth), AT);
    }
    Expression array =
        new ArrayOf(new ArrayType(type), List.of(any(type, depth), any(type, depth)), AT);
    Expression index = new Arithmetic(Operation.AND, any(INT, depth), integer(1), INT, AT);
    return random.nextBoolean()
        ? new ReadElement(array, index, type, AT)
        : new WriteElement(array, index, any(type, depth), type, AT);
  }

  private Expression operation(Type type, int depth) {
    if (type == BOOL) {
      return test(depth);
    }
    if (!(type instanceof Primitive number)) {
      return new Concatenate(List.of(any(pick(TYPES), depth), any(pick(TYPES), depth)), AT);
    }
    int choice = random.nextInt(6);
    if (choice == 0) {
      return new Convert(Conversion.NUMERIC, any(pick(NUMBERS), depth), type, AT);
    }
    if (choice < 4 && number != DOUBLE) {
      return number == INT ? note(depth) : choice == 1 ? field(depth) : lambda(depth);
    }
    Operation operation = pick(List.of(Operation.ADD, Operation.SUBTRACT, Operation.DIVIDE));
    return new Arithmetic(operation, any(type, depth), any(type, depth), number, AT);
  }

  private Expression test(int depth) {
    Primitive compared = pick(NUMBERS);
    return switch (random.nextInt(6)) {
      case 0 -> new Not(any(BOOL, depth), AT);
      case 1 -> new And(any(BOOL, depth), any(BOOL, depth), AT);
      case 2 -> new Or(any(BOOL, depth), any(BOOL, depth), AT);
      case 3 -> new Truth(any(STRING, depth), AT);
      default ->
          new Compare(
              pick(List.of(Relation.values())), any(compared, depth), any(compared, depth), AT);
    };
  }

  private Expression field(int depth) {
    FieldSymbol wide = new FieldSymbol(TRACE.symbol(), "wide");
    Expression receiver = new ReadLocal(trace, AT);
    return random.nextBoolean()
        ? new ReadField(receiver, TRACE.symbol(), wide, LONG, AT)
        : new WriteField(receiver, TRACE.symbol(), wide, any(LONG, depth), LONG, AT);
  }

  /** The argument runs between the lambda's creation and its call, and may assign its captures. */
  private Expression lambda(int depth) {
    MethodSymbol apply = method(OPERATOR, "applyAsLong", LONG);
    List<Label> outside = labels;
    labels = new ArrayList<>();
    variables.add(LocalSymbol.named("p" + variables.size(), LONG, AT));
    Expression body = body(depth);
    Expression lambda =
        new Lambda(OPERATOR, apply, LONG, List.of(variables.removeLast()), body, AT);
    labels = outside;
    return new Call(Dispatch.VIRTUAL, lambda, OPERATOR, apply, List.of(any(LONG, depth)), LONG, AT);
  }

  private Expression note(int depth) {
    return new Call(
        Dispatch.VIRTUAL,
        new ReadLocal(trace, AT),
        TRACE,
        method(TRACE, "note", LONG, STRING, INT),
        List.of(any(LONG, depth), any(STRING, depth), any(INT, depth)),
        INT,
        AT);
  }

  private List<LocalSymbol> variablesOf(Type type) {
    return variables.stream().filter(local -> local.type().equals(type)).toList();
  }

  private static MethodSymbol method(ClassType owner, String name, Type... parameters) {
    return new MethodSymbol(owner.symbol(), name, List.of(parameters));
  }

  private static Expression integer(int value) {
    return new Constant(value, INT, AT);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
