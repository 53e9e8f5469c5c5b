package marcel.semantic.check.members;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ArrayOf;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.build.Code;
import marcel.semantic.build.Forwarding;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.declare.ImplicitMembers;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.types.CoreTypes;

/** The code that makes an enum a Java enum. */
final class Enums {
  private static final LibraryMethod VALUE_OF =
      LibraryMethod.of(
          CoreTypes.ENUM, "valueOf", CoreTypes.ENUM, CoreTypes.CLASS, CoreTypes.STRING);

  private Enums() {}

  /** {@return the statements that create the constants, and the array of them all} */
  static List<Expression> constants(DeclaredClass owner, List<Cst.Name> names) {
    ClassSymbol symbol = owner.symbol();
    MethodSymbol constructor = ImplicitMembers.enumConstructor(symbol).symbol();
    List<Expression> stores = new ArrayList<>();
    List<Expression> all = new ArrayList<>();
    for (Cst.Name name : names) {
      Span span = name.span();
      FieldSymbol field = new FieldSymbol(symbol, name.text());
      List<Expression> arguments =
          List.of(Code.constant(name.text(), span), Code.constant(all.size(), span));
      stores.add(
          new WriteField(
              null,
              symbol,
              field,
              new New(constructor, null, arguments, span),
              symbol.type(),
              span));
      all.add(new ReadField(null, symbol, field, symbol.type(), span));
    }
    FieldInfo values = ImplicitMembers.enumValuesField(symbol);
    Expression array = new ArrayOf(new ArrayType(symbol.type()), all, owner.span());
    stores.add(new WriteField(null, symbol, values.symbol(), array, values.type(), owner.span()));
    return stores;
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
