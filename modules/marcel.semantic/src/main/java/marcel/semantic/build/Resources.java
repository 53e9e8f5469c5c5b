package marcel.semantic.build;

import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Catch;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.types.CoreTypes;

/** Builds the code that closes a resource. */
public final class Resources {
  private static final LibraryMethod CLOSE =
      LibraryMethod.of(CoreTypes.AUTO_CLOSEABLE, "close", Primitive.VOID);

  private static final LibraryMethod SUPPRESS =
      LibraryMethod.of(CoreTypes.THROWABLE, "addSuppressed", Primitive.VOID, CoreTypes.THROWABLE);

  private Resources() {}

  /**
   * {@return Java's try-with-resources around a body, whose value it keeps} The resource is cast
   * unless its static type {@code isCloseable}.
   */
  public static Expression closing(Declare resource, boolean isCloseable, Expression body) {
    Span span = resource.span();
    Temporaries setup = new Temporaries();
    setup.add(resource);
    LocalSymbol failure = setup.variable(CoreTypes.THROWABLE, Code.constant(null, span));
    Expression primary = Code.read(failure, span);

    LocalSymbol thrown = LocalSymbol.temporary(CoreTypes.THROWABLE, span);
    Expression rethrow = new Throw(new WriteLocal(failure, Code.read(thrown, span), span), span);

    Expression opened = Code.read(resource.local(), span);
    Expression close =
        CLOSE.callOn(isCloseable ? opened : Code.cast(opened, CoreTypes.AUTO_CLOSEABLE), span);
    LocalSymbol second = LocalSymbol.temporary(CoreTypes.THROWABLE, span);
    Catch suppress =
        new Catch(
            List.of(CoreTypes.THROWABLE),
            second,
            SUPPRESS.callOn(primary, span, Code.read(second, span)));
    Expression closeQuietly = new Try(close, List.of(suppress), null, Primitive.VOID, span);
    Expression finalizer =
        Code.when(
            Code.isNotNull(opened),
            new If(Code.isNotNull(primary), closeQuietly, close, Primitive.VOID, span));
    Catch remember = new Catch(List.of(CoreTypes.THROWABLE), thrown, rethrow);
    return setup.then(new Try(body, List.of(remember), finalizer, body.type(), span));
  }
}
