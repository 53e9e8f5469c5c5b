package marcel.semantic.ast;

import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A node of the typed tree. Statements are expressions too, since a branch or a {@code try} may
 * stand where a value is needed.
 *
 * <ul>
 *   <li>Operands run once each, in the order of the record's components.
 *   <li>An operand has exactly the primitive type that is needed, or a subtype of the reference
 *       type, or {@link PseudoType#NOTHING}: any operand may jump away and never give its value.
 *   <li>The value of a statement of a {@link Block}, of a loop's body, of a finalizer, and of a
 *       branch of a {@code void} node, is dropped, whatever its type.
 * </ul>
 */
public sealed interface Expression {
  /** {@return the type of its value, {@code void} for none} */
  Type type();

  /** {@return the source that it stands for; its first line is the one that stack traces name} */
  Span span();

  // Values

  /**
   * Null, a {@code String}, or a primitive: {@code Boolean}, {@code Character}, {@code Long},
   * {@code Float}, {@code Double}, or {@code Integer} for {@code byte}, {@code short} and {@code
   * int}.
   */
  record Constant(@Nullable Object value, Type type, Span span) implements Expression {}

  /** The {@code Class} of any type, primitives included. */
  record ClassConstant(Type value, Span span) implements Expression {
    @Override
    public Type type() {
      return ClassType.of("java.lang.Class");
    }
  }

  /** A valid {@code Pattern}, compiled once however often it is evaluated. */
  record PatternConstant(String pattern, int flags, Span span) implements Expression {
    @Override
    public Type type() {
      return ClassType.of("java.util.regex.Pattern");
    }
  }

  /** The instance of the class whose code this is, or of a class that encloses it. */
  record This(ClassType type, Span span) implements Expression {}

  /** Something that has been reported as wrong. */
  record Invalid(Span span) implements Expression {
    @Override
    public Type type() {
      return PseudoType.ERROR;
    }
  }

  // Variables. The value of a write is the value written.

  /** Makes a new variable each time it runs. It lasts to the end of the block that lists it. */
  record Declare(LocalSymbol local, Expression value, Span span) implements Expression {
    @Override
    public Type type() {
      return Primitive.VOID;
    }
  }

  /** Reads a local, which may belong to the code around this lambda or anonymous class. */
  record ReadLocal(LocalSymbol local, Span span) implements Expression {
    @Override
    public Type type() {
      return local.type();
    }
  }

  /** Assigns a local, which may belong to the code around this lambda or anonymous class. */
  record WriteLocal(LocalSymbol local, Expression value, Span span) implements Expression {
    @Override
    public Type type() {
      return local.type();
    }
  }

  /** Reads a field, static if it has no receiver, through the class {@code qualifier}. */
  record ReadField(
      @Nullable Expression receiver, ClassSymbol qualifier, FieldSymbol field, Type type, Span span)
      implements Expression {}

  /** Assigns a field of type {@code type}. */
  record WriteField(
      @Nullable Expression receiver,
      ClassSymbol qualifier,
      FieldSymbol field,
      Expression value,
      Type type,
      Span span)
      implements Expression {}

  // Arrays

  /** Reads an element of type {@code type}. */
  record ReadElement(Expression array, Expression index, Type type, Span span)
      implements Expression {}

  /** Assigns an element of type {@code type}. */
  record WriteElement(Expression array, Expression index, Expression value, Type type, Span span)
      implements Expression {}

  /** The length of an array. */
  record ArrayLength(Expression array, Span span) implements Expression {
    @Override
    public Type type() {
      return Primitive.INT;
    }
  }

  /** A new array of zeros, with the sizes of its first dimensions. */
  record NewArray(ArrayType type, List<Expression> sizes, Span span) implements Expression {
    /** Copies the sizes. */
    public NewArray {
      sizes = List.copyOf(sizes);
    }
  }

  /** A new array of the given elements. */
  record ArrayOf(ArrayType type, List<Expression> elements, Span span) implements Expression {
    /** Copies the elements. */
    public ArrayOf {
      elements = List.copyOf(elements);
    }
  }

  // Calls

  /** How a call finds the code to run. */
  enum Dispatch {
    /** There is no receiver. */
    STATIC,
    /** By the class of the receiver. */
    VIRTUAL,
    /** In the superclass; the receiver is {@link This}, of the class whose code this is. */
    SUPER
  }

  /**
   * Calls a method whose result type is {@code type}. The class file names it as a member of {@code
   * qualifier}, a class or array type, since the class that declares it may not be accessible.
   */
  record Call(
      Dispatch dispatch,
      @Nullable Expression receiver,
      Type qualifier,
      MethodSymbol method,
      List<Expression> arguments,
      Type type,
      Span span)
      implements Expression {
    /** Copies the arguments. */
    public Call {
      arguments = List.copyOf(arguments);
    }
  }

  /**
   * Creates an object; {@code outer} is there exactly when its class is an inner class. An
   * anonymous class also takes its {@link Captures} from here.
   */
  record New(
      MethodSymbol constructor, @Nullable Expression outer, List<Expression> arguments, Span span)
      implements Expression {
    /** Copies the arguments. */
    public New {
      arguments = List.copyOf(arguments);
    }

    @Override
    public Type type() {
      return constructor.owner().type();
    }
  }

  /**
   * The call of {@code this(…)} or {@code super(…)} that each constructor makes once. Code before
   * it may use enclosing instances, but not the new object.
   */
  record Delegate(
      MethodSymbol constructor, @Nullable Expression outer, List<Expression> arguments, Span span)
      implements Expression {
    /** Copies the arguments. */
    public Delegate {
      arguments = List.copyOf(arguments);
    }

    @Override
    public Type type() {
      return Primitive.VOID;
    }
  }

  /**
   * An instance of the interface {@code type}. Its parameters and result are exactly those of
   * {@code method}, and its body is like a method's. It shares the variables around it.
   */
  record Lambda(
      ClassType type,
      MethodSymbol method,
      Type result,
      List<LocalSymbol> parameters,
      Expression body,
      Span span)
      implements Expression {
    /** Copies the parameters. */
    public Lambda {
      parameters = List.copyOf(parameters);
    }
  }

  // Operators

  /** The JVM's operations on two numbers; the last three also take two {@code bool}s. */
  enum Operation {
    /** The sum; integers wrap around. */
    ADD,
    /** The difference; integers wrap around. */
    SUBTRACT,
    /** The product; integers wrap around. */
    MULTIPLY,
    /** The quotient; integers round toward zero, and throw on a zero divisor. */
    DIVIDE,
    /** What division leaves, with the sign of the left operand. */
    REMAINDER,
    /** Shifts in zeros; the distance is taken modulo the width of the type. */
    SHIFT_LEFT,
    /** Shifts in copies of the sign bit. */
    SHIFT_RIGHT,
    /** Shifts in zeros from the left. */
    SHIFT_RIGHT_UNSIGNED,
    /** The bits set in both operands, which are both evaluated. */
    AND,
    /** The bits set in either operand; both are evaluated. */
    OR,
    /** The bits set in exactly one operand. */
    XOR
  }

  /** Both operands have the promoted type {@code type}, but a shift's distance is an int. */
  record Arithmetic(
      Operation operation, Expression left, Expression right, Primitive type, Span span)
      implements Expression {}

  /** Negates an {@code int}, {@code long}, {@code float} or {@code double}. */
  record Negate(Expression operand, Primitive type, Span span) implements Expression {}

  /** The ways to compare. */
  enum Relation {
    /** Java's {@code ==}: false if an operand is NaN. */
    EQUAL,
    /** Java's {@code !=}: true if an operand is NaN. */
    NOT_EQUAL,
    /** Java's {@code <}: false if an operand is NaN. */
    LESS,
    /** Java's {@code <=}: false if an operand is NaN. */
    LESS_OR_EQUAL,
    /** Java's {@code >}: false if an operand is NaN. */
    GREATER,
    /** Java's {@code >=}: false if an operand is NaN. */
    GREATER_OR_EQUAL
  }

  /** Compares two values of one promoted primitive type, or two references for identity. */
  record Compare(Relation relation, Expression left, Expression right, Span span) implements Test {}

  /** A node whose value is a {@code bool}. */
  sealed interface Test extends Expression {
    @Override
    default Type type() {
      return Primitive.BOOL;
    }
  }

  /** The opposite of a {@code bool}. */
  record Not(Expression operand, Span span) implements Test {}

  /** Evaluates {@code right} only if {@code left} is true. */
  record And(Expression left, Expression right, Span span) implements Test {}

  /** Evaluates {@code right} only if {@code left} is false. */
  record Or(Expression left, Expression right, Span span) implements Test {}

  /** Whether a reference is a non-null instance of {@code tested}. */
  record InstanceOf(Expression value, Type tested, Span span) implements Test {}

  /** Whether a reference is truthy, as {@code marcel.lang.MarcelTruth.isTruthy(Object)} says. */
  record Truth(Expression value, Span span) implements Test {}

  /** A new string of the parts, each formatted as by Java's {@code +} before the next is run. */
  record Concatenate(List<Expression> parts, Span span) implements Expression {
    /** Copies the parts. */
    public Concatenate {
      parts = List.copyOf(parts);
    }

    @Override
    public Type type() {
      return ClassType.STRING;
    }
  }

  /** The single steps that every conversion is made of. */
  enum Conversion {
    /** From one number or {@code char} to another, as Java's cast. */
    NUMERIC,
    /** From a primitive to its own box. */
    BOX,
    /** From a box to its own primitive. */
    UNBOX,
    /** From a reference to another, checked at run time. */
    CAST,
    /** From a reference to a supertype, which changes only the static type. */
    UPCAST
  }

  /** Converts a value to {@code type}. */
  record Convert(Conversion conversion, Expression value, Type type, Span span)
      implements Expression {}

  // Control

  /** Runs the statements, then gives the value of {@code result} if it has one. */
  record Block(List<Expression> statements, @Nullable Expression result, Type type, Span span)
      implements Expression {
    /** Copies the statements. */
    public Block {
      statements = List.copyOf(statements);
    }

    /** {@return a block that gives no value} */
    public static Block of(List<Expression> statements, Span span) {
      return new Block(statements, null, completion(statements, Primitive.VOID), span);
    }

    /** {@return a block that gives the value of {@code result}} */
    public static Block of(List<Expression> statements, Expression result, Span span) {
      return new Block(statements, result, completion(statements, result.type()), span);
    }

    private static Type completion(List<Expression> statements, Type normal) {
      for (Expression statement : statements) {
        if (statement.type() == PseudoType.NOTHING) {
          return PseudoType.NOTHING;
        }
      }
      return normal;
    }
  }

  /** Runs one of two branches; only a {@code void} node may lack the second. */
  record If(
      Expression condition, Expression then, @Nullable Expression otherwise, Type type, Span span)
      implements Expression {}

  /**
   * Runs the case that lists the subject's value, or else {@code otherwise}. The subject is an
   * {@code int} or a {@code String}, which may be null; no key is listed twice.
   */
  record Switch(Expression subject, List<Case> cases, Expression otherwise, Type type, Span span)
      implements Expression {
    /** Copies the cases. */
    public Switch {
      cases = List.copyOf(cases);
    }
  }

  /** One branch of a {@link Switch}; its keys are {@code Integer}s or {@code String}s. */
  record Case(List<Object> keys, Expression body) {
    /** Copies the keys. */
    public Case {
      keys = List.copyOf(keys);
    }
  }

  /** Runs its body again and again, until that jumps out. Every loop is made of this. */
  record Loop(Expression body, Span span) implements Jump {}

  /**
   * A statement that a {@link Break} can leave. A {@code continue} is a break from the label around
   * its loop's body. The type is {@code void}, or nothing if it is never left and never completes.
   */
  record Labeled(Label label, Expression body, Type type, Span span) implements Expression {}

  /** A node that never completes. */
  sealed interface Jump extends Expression {
    @Override
    default Type type() {
      return PseudoType.NOTHING;
    }
  }

  /** Goes to the end of the {@link Labeled} around it, in the same method or lambda. */
  record Break(Label label, Span span) implements Jump {}

  /** Leaves the innermost method or lambda. */
  record Return(@Nullable Expression value, Span span) implements Jump {}

  /** Throws an exception. */
  record Throw(Expression exception, Span span) implements Jump {}

  /** Java's {@code try}, whose value is that of the body or of the handler that ran. */
  record Try(
      Expression body, List<Catch> catches, @Nullable Expression finalizer, Type type, Span span)
      implements Expression {
    /** Copies the handlers. */
    public Try {
      catches = List.copyOf(catches);
    }
  }

  /** Runs the body while the thread holds the monitor of {@code lock}, and gives its value. */
  record Synchronized(Expression lock, Expression body, Type type, Span span)
      implements Expression {}

  /** A handler for any of {@code types}. */
  record Catch(List<ClassType> types, LocalSymbol variable, Expression body) {
    /** Copies the types. */
    public Catch {
      types = List.copyOf(types);
    }
  }
}
