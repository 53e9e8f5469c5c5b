package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.lookup.InheritedMembers;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/** The methods that the JVM needs where an override's signature is narrower than the original's. */
final class Bridges {
  private static final Flags FLAGS = Flags.of(Flag.BRIDGE, Flag.SYNTHETIC);

  private final DeclaredClass owner;
  private final List<MethodDefinition> definitions = new ArrayList<>();

  Bridges(DeclaredClass owner) {
    this.owner = owner;
  }

  List<MethodDefinition> definitions() {
    return definitions;
  }

  /** Makes calls of {@code inherited} reach {@code target}, unless they already do. */
  void add(MethodInfo inherited, Type inheritedResult, MethodInfo target, Type result, Span span) {
    if (target.isStatic()
        || (inherited.parameterTypes().equals(target.parameterTypes())
            && inheritedResult.equals(result))) {
      return;
    }
    List<MethodInfo.Parameter> declared = new ArrayList<>();
    for (int i = 0; i < target.parameters().size(); i++) {
      declared.add(
          new MethodInfo.Parameter(
              target.parameters().get(i).name(), inherited.parameterTypes().get(i), List.of()));
    }
    Flags flags = FLAGS;
    for (Flag visibility : List.of(Flag.PUBLIC, Flag.PROTECTED)) {
      flags = target.flags().has(visibility) ? flags.with(visibility) : flags;
    }
    MethodInfo bridge =
        MethodInfo.of(owner.symbol(), target.name(), flags, inheritedResult, declared);
    for (MethodDefinition earlier : definitions) {
      if (InheritedMembers.isSame(earlier.info(), bridge)) {
        return;
      }
    }
    List<LocalSymbol> parameters = Forwarding.parameters(bridge, span);
    List<Expression> arguments = Forwarding.arguments(parameters);
    for (int i = 0; i < arguments.size(); i++) {
      arguments.set(i, Code.cast(arguments.get(i), target.parameterTypes().get(i)));
    }
    ClassType type = owner.symbol().type();
    Expression call =
        new Call(
            Dispatch.VIRTUAL, new This(type, span), type, target.symbol(), arguments, result, span);
    definitions.add(
        new MethodDefinition(
            bridge, parameters, result == Primitive.VOID ? call : new Return(call, span), span));
  }
}
