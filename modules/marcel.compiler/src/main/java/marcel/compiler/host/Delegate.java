package marcel.compiler.host;

import java.util.List;
import marcel.parser.Cst;

/**
 * The host's object whose members are in scope. Code reads it from a static field of a class that
 * is compiled beside it, which costs no look-up and runs none of the user's code when it is set.
 */
record Delegate(Object value, Class<?> type) {
  private static final String HOLDER = "$Host";

  /** Strict checking lets a field with such a name start without a value. */
  private static final String FIELD = "$delegate";

  Cst.ClassDeclaration holder() {
    Cst.Modifiers modifiers =
        SyntaxNodes.modifiers(Cst.ModifierKeyword.PUBLIC, Cst.ModifierKeyword.STATIC);
    return SyntaxNodes.classOf(
        HOLDER,
        List.of(),
        List.of(
            new Cst.Field(
                modifiers,
                SyntaxNodes.type(type),
                false,
                SyntaxNodes.name(FIELD),
                null,
                SyntaxNodes.START)));
  }

  Cst.Function getter() {
    Cst.Expression read =
        new Cst.Select(
            new Cst.Identifier(HOLDER, SyntaxNodes.START),
            false,
            SyntaxNodes.name(FIELD),
            SyntaxNodes.START);
    return SyntaxNodes.function(
        type, "getDelegate", List.of(), new Cst.ExpressionStatement(read, SyntaxNodes.START));
  }

  void store(HostedLoader loader, Cst.File file) {
    try {
      loader.require(SyntaxNodes.binaryName(file, HOLDER)).getField(FIELD).set(null, value);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the delegate's field was not compiled as declared", e);
    }
  }
}
