package marcel.compiler.host;

import java.util.List;
import marcel.parser.Cst;

/**
 * The host's object whose members are in scope. Code reads it from a static field of a class that
 * is compiled beside it, which costs no look-up and runs none of the user's code when it is set.
 */
record Delegate(Object value, Class<?> type) {
  private static final String HOLDER = "$Host";
  private static final String FIELD = "delegate";

  Cst.ClassDeclaration holder() {
    Cst.Modifiers modifiers =
        Nodes.modifiers(Cst.ModifierKeyword.PUBLIC, Cst.ModifierKeyword.STATIC);
    return Nodes.classOf(
        HOLDER,
        List.of(),
        List.of(
            new Cst.Field(
                modifiers, Nodes.type(type), false, Nodes.name(FIELD), null, Nodes.START)));
  }

  Cst.Function getter() {
    Cst.Expression read =
        new Cst.Select(
            new Cst.Identifier(HOLDER, Nodes.START), false, Nodes.name(FIELD), Nodes.START);
    return Nodes.function(
        type, "getDelegate", List.of(), new Cst.ExpressionStatement(read, Nodes.START));
  }

  void store(HostedLoader loader, Cst.File file) {
    try {
      loader.require(Nodes.binaryName(file, HOLDER)).getField(FIELD).set(null, value);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the delegate's field was not compiled as declared", e);
    }
  }
}
