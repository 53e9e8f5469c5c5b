package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import marcel.parser.Cst;
import marcel.parser.reading.BlockReading;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/**
 * A {@code new} that may declare an anonymous class, and the code that it stands in.
 *
 * @param syntax its type and members
 * @param outer the class whose code it is
 * @param method the function or constructor; null for a field's value and a script's statements
 * @param isStatic whether that code has no instance
 */
record Creation(
    Cst.AnonymousClass syntax, ClassSymbol outer, @Nullable MethodSymbol method, boolean isStatic) {
  /** {@return those in a class's own code, in order, without those inside their braces} */
  static List<Creation> allIn(DeclaredClass type) {
    List<Creation> found = new ArrayList<>();
    ClassSymbol outer = type.symbol();
    for (DeclaredClass.Field field : type.fields()) {
      find(
          field.syntax(),
          node -> found.add(new Creation(node, outer, null, field.info().isStatic())));
    }
    for (DeclaredClass.Constructor constructor : type.constructors()) {
      find(
          constructor.syntax(),
          node -> found.add(new Creation(node, outer, constructor.info().symbol(), false)));
    }
    for (DeclaredClass.Function function : type.functions()) {
      MethodInfo info = function.info();
      find(
          function.syntax(),
          node -> found.add(new Creation(node, outer, info.symbol(), info.isStatic())));
    }
    for (Cst.Statement statement : type.statements()) {
      find(statement, node -> found.add(new Creation(node, outer, null, false)));
    }
    for (Cst part : type.syntax() == null ? List.<Cst>of() : type.syntax().children()) {
      if (part instanceof Cst.Modifiers
          || part instanceof Cst.ConstantAnnotations
          || part instanceof Cst.ConstantArguments) {
        find(part, node -> found.add(new Creation(node, outer, null, true)));
      }
    }
    // The AOT cache cannot hold the lambda inside Comparator.comparing, which is serializable.
    found.sort((a, b) -> a.syntax.span().start() - b.syntax.span().start());
    return found;
  }

  private static void find(Cst node, Consumer<Cst.AnonymousClass> action) {
    Cst.AnonymousClass found =
        node instanceof Cst.New creation ? BlockReading.asAnonymousClass(creation) : null;
    if (node instanceof Cst.AnonymousClass written) {
      found = written;
    }
    if (found != null) {
      action.accept(found);
    }
    for (Cst child : found == null ? node.children() : found.arguments()) {
      find(child, action);
    }
  }

  /** {@return the scope of the types that are written before the braces} */
  TypeScope typeScope(SymbolTable table) {
    MethodSignature signature = method == null ? null : table.signature(method);
    return new TypeScope(
        outer, signature == null ? List.of() : signature.typeParameters(), isStatic);
  }
}
