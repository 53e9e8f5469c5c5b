package marcel.semantic.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import marcel.lexer.Source;
import marcel.semantic.ast.Captures;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.And;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.ArrayLength;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Catch;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Concatenate;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.Negate;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.NewArray;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.ast.Expression.PatternConstant;
import marcel.semantic.ast.Expression.ReadElement;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.ast.Expression.Synchronized;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.ast.Expression.Truth;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Expression.WriteElement;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.ast.Label;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Access;

/** Walks one body in the order in which it runs, and keeps track of what is in scope. */
public final class BodyRules {
  private final MethodInfo method;
  private final int sourceLength;
  private final TypeRules types;
  private final MemberRules members;
  private final ControlRules control;
  private final Captures captures;
  private final Set<LocalSymbol> locals = new HashSet<>();
  private Frame frame;
  private boolean isConstructed;

  /** The method, or a lambda in it. Each label in scope maps to whether a break leaves it. */
  private record Frame(Type result, Map<Label, Boolean> labels, boolean isLambda) {}

  private BodyRules(MethodInfo method, Source source, Access access, Captures captures) {
    this.method = method;
    this.captures = captures;
    this.sourceLength = source.text().length();
    this.types = new TypeRules(method.owner(), access);
    this.members = new MemberRules(method, access, types);
    this.control = new ControlRules(types);
    this.frame = new Frame(method.result(), new HashMap<>(), false);
    this.isConstructed = !method.symbol().isConstructor();
  }

  /** {@return the first fault of the method's body} */
  public static Optional<String> faultIn(
      MethodDefinition method, Source source, Access access, Captures captures) {
    try {
      new BodyRules(method.info(), source, access, captures).verify(method);
      return Optional.empty();
    } catch (Fault fault) {
      return Optional.ofNullable(fault.getMessage());
    }
  }

  private void verify(MethodDefinition definition) {
    Expression body = definition.body();
    if ((body == null) != method.isAbstract()) {
      throw new Fault("a method has a body exactly when it is not abstract");
    }
    if (body != null) {
      verifyBody(definition.parameters(), body, true);
      if (!isConstructed && body.type() != PseudoType.NOTHING) {
        throw new Fault("the constructor has no Delegate");
      }
    }
  }

  private void verifyBody(List<LocalSymbol> parameters, Expression body, boolean isStraight) {
    for (LocalSymbol parameter : parameters) {
      declare(parameter, body);
    }
    walk(body, isStraight);
    parameters.forEach(locals::remove);
    if (frame.result() != Primitive.VOID && body.type() != PseudoType.NOTHING) {
      throw new Fault("a body that must return " + frame.result() + " can reach its end");
    }
  }

  /** A node {@code isStraight} if only blocks lie between it and the method: it runs just once. */
  private void walk(Expression node, boolean isStraight) {
    Fault.unless(node.span().end() <= sourceLength, node, "has a span outside the source");
    if (node instanceof Block block) {
      block(block, isStraight);
    } else if (node instanceof Labeled labeled) {
      labeled(labeled);
    } else if (node instanceof Try attempt) {
      attempt(attempt);
    } else if (node instanceof Lambda lambda) {
      lambda(lambda);
    } else {
      Trees.forEachChild(node, child -> walk(child, false));
    }
    judge(node, isStraight);
  }

  private void judge(Expression node, boolean isStraight) {
    switch (node) {
      case Invalid _ -> throw new Fault(node, "stands for an error that nobody reported");
      case Constant n -> types.constant(n);
      case ClassConstant n -> types.classConstant(n);
      case PatternConstant n -> TypeRules.pattern(n);
      case This n -> self(n);
      case Declare n -> types.operand(n, n.value(), n.local().type());
      case ReadLocal n -> requireInScope(n.local(), n);
      case WriteLocal n -> {
        requireInScope(n.local(), n);
        types.operand(n, n.value(), n.local().type());
      }
      case ReadField n -> members.read(n);
      case WriteField n -> members.write(n, frame.isLambda());
      case ReadElement n -> types.element(n, n.array(), n.index());
      case WriteElement n -> {
        types.element(n, n.array(), n.index());
        types.operand(n, n.value(), n.type());
      }
      case ArrayLength n -> TypeRules.array(n, n.array());
      case NewArray n -> types.newArray(n);
      case ArrayOf n -> types.arrayOf(n);
      case Call n -> members.call(n);
      case New n -> creation(n);
      case Delegate n -> delegate(n, isStraight);
      case Lambda n -> members.lambda(n);
      case Arithmetic n -> types.arithmetic(n);
      case Negate n -> types.negate(n);
      case Compare n -> TypeRules.compare(n);
      case Not _, And _, Or _ ->
          Trees.forEachChild(node, test -> types.operand(node, test, Primitive.BOOL));
      case InstanceOf n -> types.instanceOf(n);
      case Truth n -> types.operand(n, n.value(), ClassType.OBJECT);
      case Concatenate n -> TypeRules.concatenate(n);
      case Convert n -> types.convert(n);
      case Block n -> control.block(n);
      case If n -> control.branch(n);
      case Switch n -> control.choice(n);
      case Synchronized n -> control.locked(n);
      case Try n -> control.attempt(n);
      case Throw n -> types.operand(n, n.exception(), ControlRules.THROWABLE);
      case Break n -> leave(n);
      case Return n -> leave(n);
      case Loop _, Labeled _ -> {}
    }
  }

  private void block(Block block, boolean isStraight) {
    List<LocalSymbol> declared = new ArrayList<>();
    for (Expression statement : block.statements()) {
      walk(statement, isStraight);
      if (statement instanceof Declare declaration) {
        declare(declaration.local(), declaration);
        declared.add(declaration.local());
      }
    }
    if (block.result() != null) {
      walk(block.result(), isStraight);
    }
    declared.forEach(locals::remove);
  }

  private void declare(LocalSymbol local, Expression node) {
    types.valueType(node, local.type());
    String name = local.name();
    if (name.chars().anyMatch(character -> ".;[/".indexOf(character) >= 0)) {
      throw new Fault("a local cannot be named '" + name + "'");
    }
    if (!locals.add(local)) {
      throw new Fault("the local '" + local + "' is declared inside its own scope");
    }
  }

  private void requireInScope(LocalSymbol local, Expression node) {
    if (!locals.contains(local) && !isCaptured(local)) {
      throw new Fault(node, "uses the local '" + local + "' outside its scope");
    }
  }

  private boolean isCaptured(Symbol symbol) {
    return !method.isStatic() && captures.of(method.owner()).contains(symbol);
  }

  private void self(This node) {
    if (!isCaptured(node.type().symbol())) {
      members.self(node, isConstructed);
    }
  }

  private void creation(New node) {
    members.creation(node);
    for (Symbol captured : captures.of(node.constructor().owner())) {
      if (captured instanceof LocalSymbol local) {
        requireInScope(local, node);
      } else if (captured instanceof ClassSymbol type) {
        self(new This(type.type(), node.span()));
      }
    }
  }

  private void labeled(Labeled node) {
    Fault.unless(
        frame.labels().put(node.label(), false) == null, node, "repeats a label around it");
    walk(node.body(), false);
    boolean isLeft = Objects.requireNonNull(frame.labels().remove(node.label()));
    Fault.unless(
        node.type() == Primitive.VOID
            || (node.type() == PseudoType.NOTHING
                && !isLeft
                && node.body().type() == PseudoType.NOTHING),
        node,
        "must be void, unless it is never left and never completes");
  }

  private void attempt(Try node) {
    walk(node.body(), false);
    for (Catch handler : node.catches()) {
      declare(handler.variable(), node);
      walk(handler.body(), false);
      locals.remove(handler.variable());
    }
    if (node.finalizer() != null) {
      walk(node.finalizer(), false);
    }
  }

  private void lambda(Lambda node) {
    Frame outer = frame;
    frame = new Frame(node.result(), new HashMap<>(), true);
    verifyBody(node.parameters(), node.body(), false);
    frame = outer;
  }

  private void delegate(Delegate node, boolean isStraight) {
    Fault.unless(method.symbol().isConstructor(), node, "is outside a constructor");
    Fault.unless(!isConstructed, node, "is the constructor's second");
    Fault.unless(isStraight, node, "is inside a branch, loop, try or operand");
    members.delegation(node);
    isConstructed = true;
  }

  private void leave(Break node) {
    Fault.unless(frame.labels().replace(node.label(), true) != null, node, "is outside its label");
  }

  private void leave(Return node) {
    Fault.unless(isConstructed || frame.isLambda(), node, "comes before the Delegate");
    if (node.value() == null) {
      Fault.unless(frame.result() == Primitive.VOID, node, "needs a value");
    } else {
      Fault.unless(frame.result() != Primitive.VOID, node, "has a value, but the result is void");
      types.operand(node, node.value(), frame.result());
    }
  }
}
