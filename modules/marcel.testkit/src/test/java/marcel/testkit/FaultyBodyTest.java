package marcel.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Case;
import marcel.semantic.ast.Expression.Catch;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Concatenate;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Negate;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.PatternConstant;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.ast.Label;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each kind of fault in a typed tree is an error at the annotation, and never a class. */
class FaultyBodyTest {
  private static final Span AT = new Span(0, 1);
  private static final Primitive INT = Primitive.INT;
  private static final Primitive VOID = Primitive.VOID;
  private static final ClassType A = ClassType.of("A");
  private static final ClassType B = ClassType.of("B");
  private static final ClassType OBJECT = ClassType.OBJECT;
  private static final ArrayType INTS = new ArrayType(INT);
  private static final Expression ONE = new Constant(1, INT, AT);
  private static final Expression TRUE = new Constant(true, Primitive.BOOL, AT);
  private static final Expression TEXT = new Constant("a", ClassType.STRING, AT);
  private static final Expression NOTHING = block();
  private static final Expression SELF = new This(A, AT);
  private static final Expression SUPER =
      new Delegate(method(OBJECT, "<init>"), null, List.of(), AT);

  private static Expression block(Expression... statements) {
    return Block.of(List.of(statements), AT);
  }

  private static MethodSymbol method(ClassType owner, String name, Type... parameters) {
    return new MethodSymbol(owner.symbol(), name, List.of(parameters));
  }

  private static Expression call(
      Expression receiver, MethodSymbol method, Type result, Expression... arguments) {
    Dispatch dispatch = receiver == null ? Dispatch.STATIC : Dispatch.VIRTUAL;
    return new Call(
        dispatch, receiver, method.owner().type(), method, List.of(arguments), result, AT);
  }

  private static Expression read(Expression receiver, ClassType owner, String name) {
    return new ReadField(receiver, owner.symbol(), new FieldSymbol(owner.symbol(), name), INT, AT);
  }

  private static Expression runnable(Expression body) {
    ClassType type = ClassType.of("java.lang.Runnable");
    return new Lambda(type, method(type, "run"), VOID, List.of(), body, AT);
  }

  private static DynamicTest rejects(String words, Expression body) {
    return rejects("fun void f() {}", words, body);
  }

  private static DynamicTest rejects(String member, String words, Expression body) {
    String text =
        """
        class A { int own; final int fixed = 1; static int shared; class Inner {}
          @Deprecated %s
        }
        abstract class B { private static int secret; private static fun void hidden() {} }
        """
            .replace("%s", member);
    return DynamicTest.dynamicTest(
        words,
        () ->
            assertThat(
                    Trial.of(
                            text,
                            Probe.atTyped(site -> site.setBody(site.methods().getFirst(), body)))
                        .messages())
                .singleElement()
                .asString()
                .startsWith("2:3: " + Probe.FAILED + "its body for")
                .contains(words));
  }

  @TestFactory
  List<DynamicTest> operands() {
    Expression array = new ArrayOf(INTS, List.of(), AT);
    return List.of(
        rejects("of type int cannot hold a", new Constant("a", INT, AT)),
        rejects("of type byte cannot hold 300", new Constant(300, Primitive.BYTE, AT)),
        rejects("no valid pattern", new PatternConstant("(", 0, AT)),
        rejects(
            "needs int, but is given String", new Arithmetic(Operation.ADD, ONE, TEXT, INT, AT)),
        rejects("needs long, but is given int", new Negate(ONE, Primitive.LONG, AT)),
        rejects(
            "ADD does not apply to bool",
            new Arithmetic(Operation.ADD, TRUE, TRUE, Primitive.BOOL, AT)),
        rejects("LESS does not apply to String", new Compare(Relation.LESS, TEXT, TEXT, AT)),
        rejects("Not needs bool", new Not(ONE, AT)),
        rejects("InstanceOf needs Object", new InstanceOf(ONE, A, AT)),
        rejects("part without a value", new Concatenate(List.of(NOTHING), AT)),
        rejects("UPCAST cannot take String to A", new Convert(Conversion.UPCAST, TEXT, A, AT)),
        rejects(
            "BOX cannot take int to Long",
            new Convert(Conversion.BOX, ONE, Primitive.LONG.box(), AT)),
        rejects("needs an array", new ArrayLength(TEXT, AT)),
        rejects("but the array is int[]", new ReadElement(array, ONE, OBJECT, AT)),
        rejects("more sizes", new NewArray(INTS, List.of(ONE, ONE), AT)),
        rejects("ArrayOf needs int", new ArrayOf(INTS, List.of(TEXT), AT)),
        rejects("Throw needs Throwable", new Throw(TEXT, AT)),
        rejects("nobody reported", new Invalid(AT)),
        rejects("span outside", new Constant(1, INT, new Span(0, 9999))));
  }

  @TestFactory
  List<DynamicTest> control() {
    LocalSymbol local = LocalSymbol.named("n", INT, AT);
    Expression declare = new Declare(local, ONE, AT);
    Label label = new Label("exit");
    Expression leave = new Break(label, AT);
    Case one = new Case(List.of(1), ONE);
    Catch text = new Catch(List.of(ClassType.STRING), LocalSymbol.temporary(OBJECT, AT), ONE);
    String function = "fun int f() -> 1";
    return List.of(
        rejects(
            "ReadLocal uses the local 'n' outside",
            block(block(declare), new ReadLocal(local, AT))),
        rejects(
            "WriteLocal uses the local 'n' outside",
            block(new WriteLocal(local, ONE, AT), declare)),
        rejects("inside its own scope", block(declare, declare)),
        rejects("Declare needs int", new Declare(local, TEXT, AT)),
        rejects("outside its label", block(new Labeled(label, ONE, VOID, AT), leave)),
        rejects("Break is outside", new Labeled(label, runnable(leave), VOID, AT)),
        rejects("never left", new Labeled(label, leave, PseudoType.NOTHING, AT)),
        rejects("If needs bool", new If(ONE, ONE, null, VOID, AT)),
        rejects("path without a value", new If(TRUE, ONE, null, INT, AT)),
        rejects("key twice", new Switch(ONE, List.of(one, one), ONE, INT, AT)),
        rejects("key of the wrong type", new Switch(TEXT, List.of(one), ONE, INT, AT)),
        rejects("cannot catch String", new Try(ONE, List.of(text), null, VOID, AT)),
        rejects("result is void", new Return(ONE, AT)),
        rejects(function, "needs a value", new Return(null, AT)),
        rejects(function, "Return needs int", new Return(TEXT, AT)),
        rejects(function, "can reach its end", ONE),
        rejects(
            function, "but can complete", new Block(List.of(ONE), null, PseudoType.NOTHING, AT)));
  }

  @TestFactory
  List<DynamicTest> members() {
    MethodSymbol length = method(ClassType.STRING, "length");
    FieldSymbol fixed = new FieldSymbol(A.symbol(), "fixed");
    MethodSymbol abs = method(ClassType.of("java.lang.Math"), "abs", INT);
    return List.of(
        rejects("A.gone of type int, which does not exist", read(SELF, A, "gone")),
        rejects("A.gone() with the result int", call(SELF, method(A, "gone"), INT)),
        rejects("with the result long", call(TEXT, length, Primitive.LONG)),
        rejects("the type Gone", new ClassConstant(ClassType.of("Gone"), AT)),
        rejects(
            "not accessible",
            new ClassConstant(ClassType.of("java.lang.AbstractStringBuilder"), AT)),
        rejects("B.secret, which is private", read(null, B, "secret")),
        rejects("B.hidden(), which is private", call(null, method(B, "hidden"), VOID)),
        rejects("which is protected", call(TEXT, method(OBJECT, "clone"), OBJECT)),
        rejects("no receiver for A.own", read(null, A, "own")),
        rejects("receiver for the static A.shared", read(SELF, A, "shared")),
        rejects("Call needs String, but is given A", call(SELF, length, INT)),
        rejects("passes 0 arguments", call(null, abs, INT)),
        rejects("Call needs int", call(null, abs, INT, TEXT)),
        rejects(
            "is SUPER",
            new Call(Dispatch.SUPER, TEXT, ClassType.STRING, length, List.of(), INT, AT)),
        rejects("final field", new WriteField(SELF, A.symbol(), fixed, ONE, INT, AT)),
        rejects("no instance of B", new This(B, AT)),
        rejects("static fun void f() {}", "static code", SELF),
        rejects("abstract B", new New(method(B, "<init>"), null, List.of(), AT)),
        rejects(
            "outer instance",
            new New(method(ClassType.of("A$Inner"), "<init>"), null, List.of(), AT)),
        rejects("needs an interface", new Lambda(A, method(A, "f"), VOID, List.of(), NOTHING, AT)));
  }

  @TestFactory
  List<DynamicTest> constructors() {
    String constructor = "constructor() {}";
    return List.of(
        rejects("outside a constructor", SUPER),
        rejects(constructor, "has no Delegate", NOTHING),
        rejects(constructor, "second", block(SUPER, SUPER)),
        rejects(constructor, "inside a branch", new If(TRUE, SUPER, null, VOID, AT)),
        rejects(constructor, "This comes before", block(SELF, SUPER)),
        rejects(constructor, "Return comes before", block(new Return(null, AT), SUPER)),
        rejects(
            constructor,
            "neither this class",
            new Delegate(method(B, "<init>"), null, List.of(), AT)));
  }
}
