package marcel.semantic.check.members;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.Delegate;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Trees;
import marcel.semantic.build.Code;
import marcel.semantic.build.Forwarding;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.check.Rules;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.declare.ImplicitMembers;
import marcel.semantic.scope.Scope;
import marcel.semantic.scope.Site;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/** The code that makes an enum a Java enum. */
final class Enums {
  private static final LibraryMethod VALUE_OF =
      LibraryMethod.of(
          CoreTypes.ENUM, "valueOf", CoreTypes.ENUM, CoreTypes.CLASS, CoreTypes.STRING);

  private static final LibraryMethod SUPER =
      LibraryMethod.constructor(CoreTypes.ENUM, CoreTypes.STRING, Primitive.INT);

  private final Rules rules;
  private final DeclaredClass owner;

  Enums(Rules rules, DeclaredClass owner) {
    this.rules = rules;
    this.owner = owner;
  }

  /** {@return the statements that create the constants, and the array of them all} */
  List<Expression> constants(Cst.ClassDeclaration syntax) {
    ClassSymbol symbol = owner.symbol();
    List<Expression> stores = new ArrayList<>();
    List<Expression> all = new ArrayList<>();
    Set<FieldSymbol> created = new HashSet<>();
    for (Cst.Member member : syntax.members()) {
      if (member instanceof Cst.ConstantArguments) {
        rules.notes.scope(member.span(), scope());
      }
    }
    for (Cst.Name name : syntax.constants()) {
      Span span = name.span();
      FieldSymbol field = new FieldSymbol(symbol, name.text());
      Expression value = create(name, all.size(), syntax.argumentsOf(name));
      checkReads(value, created);
      created.add(field);
      stores.add(new WriteField(null, symbol, field, value, symbol.type(), span));
      all.add(new ReadField(null, symbol, field, symbol.type(), span));
    }
    FieldInfo values = ImplicitMembers.enumValuesField(symbol);
    Expression array = new ArrayOf(new ArrayType(symbol.type()), all, owner.span());
    stores.add(new WriteField(null, symbol, values.symbol(), array, values.type(), owner.span()));
    return stores;
  }

  private Scope scope() {
    return Scope.ofInitializer(Site.staticIn(owner));
  }

  private Expression create(Cst.Name name, int ordinal, List<Cst.Argument> arguments) {
    Span span = name.span();
    List<Expression> hidden =
        List.of(Code.constant(name.text(), span), Code.constant(ordinal, span));
    if (owner.constructors().isEmpty()) {
      return arguments.isEmpty() || !owner.isComplete()
          ? new New(ImplicitMembers.enumConstructor(owner.symbol()).symbol(), null, hidden, span)
          : rules.report.fail(
              Problem.WRONG_ARGUMENTS,
              span,
              "'"
                  + name.text()
                  + "' has arguments, but "
                  + owner.symbol().type()
                  + " has no constructor",
              "declare fields for them after the constants, and then constructor(this.a, this.b)");
    }
    // A constant chooses its constructor as this(…) does, but its name stands for its field alone.
    Expression call =
        rules.calls.delegation(new Cst.Delegation(false, arguments, span), span, scope());
    rules.report.retract(span);
    rules.finals.checkLocals(call);
    return replaceDelegate(
        call, chosen -> new New(chosen.constructor(), null, joined(hidden, chosen), span));
  }

  /** {@return the call that starts a written constructor, which passes on the hidden parameters} */
  Expression delegation(
      Cst.@Nullable Delegation node, List<LocalSymbol> parameters, Span span, Scope scope) {
    List<Expression> hidden = Forwarding.arguments(parameters);
    if (node == null) {
      return new Delegate(SUPER.symbol(), null, hidden, span);
    }
    if (node.toSuper()) {
      return rules.report.fail(
          Problem.INVALID_DECLARATION, node.span(), "an enum's constructor cannot call 'super'");
    }
    return replaceDelegate(
        rules.calls.delegation(node, span, scope),
        chosen -> new Delegate(chosen.constructor(), null, joined(hidden, chosen), chosen.span()));
  }

  // The call may follow code that puts its named arguments in order.
  private static Expression replaceDelegate(
      Expression code, Function<Delegate, Expression> replacement) {
    if (code instanceof Delegate call) {
      return replacement.apply(call);
    }
    if (!(code instanceof Block block)) {
      return code;
    }
    List<Expression> setup = new ArrayList<>(block.statements());
    Expression last =
        replaceDelegate(block.result() != null ? block.result() : setup.removeLast(), replacement);
    return Code.then(setup, last, block.span());
  }

  private static List<Expression> joined(List<Expression> hidden, Delegate call) {
    List<Expression> arguments = new ArrayList<>(hidden);
    arguments.addAll(call.arguments());
    return arguments;
  }

  /** Checks the constructors and their default values, which run before any static initialiser. */
  void checkConstruction(List<MethodDefinition> methods) {
    for (MethodDefinition method : methods) {
      checkReads(Objects.requireNonNull(method.body()), Set.of());
    }
  }

  // A field that is a constant has been replaced by its value, so it is never met here.
  private void checkReads(Expression node, Set<FieldSymbol> created) {
    FieldSymbol used =
        node instanceof ReadField read && read.receiver() == null
            ? read.field()
            : node instanceof WriteField write && write.receiver() == null ? write.field() : null;
    if (used != null && used.owner().equals(owner.symbol()) && !created.contains(used)) {
      rules.report.fail(
          Problem.UNASSIGNED,
          node.span(),
          "'"
              + used.name()
              + "' has no value yet, since an enum first creates its constants in order",
          "use it in a function or a lambda that runs later, or move it to another class");
    }
    if (!(node instanceof Lambda)) {
      Trees.forEachChild(node, child -> checkReads(child, created));
    }
  }

  /** {@return {@code values} and {@code valueOf}} */
  static List<MethodDefinition> methods(DeclaredClass owner) {
    ClassSymbol symbol = owner.symbol();
    Span span = owner.span();
    FieldInfo values = ImplicitMembers.enumValuesField(symbol);
    Expression copy =
        Code.cloneOf(new ReadField(null, symbol, values.symbol(), values.type(), span), span);

    MethodInfo valueOf = ImplicitMembers.enumValueOf(symbol);
    List<LocalSymbol> name = Forwarding.parameters(valueOf, span);
    Expression found =
        VALUE_OF.call(
            span, new ClassConstant(symbol.type(), span), Code.read(name.getFirst(), span));
    return List.of(
        new MethodDefinition(
            ImplicitMembers.enumValues(symbol), List.of(), new Return(copy, span), span),
        new MethodDefinition(
            valueOf, name, new Return(Code.cast(found, symbol.type()), span), span));
  }
}
