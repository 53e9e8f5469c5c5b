package marcel.semantic.check.members;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.build.Code;
import marcel.semantic.build.Forwarding;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.declare.ImplicitMembers;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Members;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.types.CoreTypes;

/**
 * The lambdas given for an annotation's {@code Class} elements. Each becomes a public class that
 * reflection can create; its body stays a method of the class where it was written.
 */
final class AnnotationLambdas {
  private static final Flags PUBLIC = Flags.of(Flag.PUBLIC);

  private final ClassSymbol owner;
  private final Source source;
  private final List<MethodDefinition> bodies = new ArrayList<>();
  private final List<CheckedClass> classes = new ArrayList<>();

  AnnotationLambdas(ClassSymbol owner, Source source) {
    this.owner = owner;
    this.source = source;
  }

  List<MethodDefinition> bodies() {
    return bodies;
  }

  List<CheckedClass> classes() {
    return classes;
  }

  /** {@return the class literal that stands for a checked lambda} */
  Expression classOf(Expression checked) {
    if (!(checked instanceof Lambda lambda)) {
      return checked;
    }
    Span span = lambda.span();
    String name = "annotation$" + classes.size();
    List<MethodInfo.Parameter> argument =
        List.of(new MethodInfo.Parameter("it", CoreTypes.OBJECT, List.of()));
    MethodInfo body =
        MethodInfo.of(
            owner, name, PUBLIC.with(Flag.STATIC).with(Flag.SYNTHETIC), CoreTypes.OBJECT, argument);
    bodies.add(new MethodDefinition(body, lambda.parameters(), lambda.body(), span));

    ClassSymbol symbol = new ClassSymbol(owner.binaryName() + "$" + name);
    MethodInfo invoke =
        MethodInfo.of(symbol, lambda.method().name(), PUBLIC, CoreTypes.OBJECT, argument);
    List<LocalSymbol> parameters = Forwarding.parameters(invoke, span);
    Expression forward =
        new LibraryMethod(body.symbol(), CoreTypes.OBJECT)
            .call(span, Code.read(parameters.getFirst(), span));
    MethodInfo constructor = ImplicitMembers.defaultConstructor(symbol);
    Expression toObject =
        new Delegate(LibraryMethod.constructor(CoreTypes.OBJECT).symbol(), null, List.of(), span);

    ClassInfo info =
        new ClassInfo(
            symbol,
            ClassInfo.Kind.CLASS,
            PUBLIC.with(Flag.FINAL),
            CoreTypes.OBJECT.symbol(),
            List.of(lambda.type().symbol()),
            null,
            List.of(),
            Members.of(List.of(), List.of(constructor, invoke)),
            List.of());
    List<MethodDefinition> methods =
        List.of(
            new MethodDefinition(constructor, List.of(), toObject, span),
            new MethodDefinition(invoke, parameters, new Return(forward, span), span));
    classes.add(new CheckedClass(info, new ClassDefinition(symbol, false, methods, source, span)));
    return new ClassConstant(symbol.type(), span);
  }
}
