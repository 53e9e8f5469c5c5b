package marcel.transform.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.transform.Site;
import marcel.transform.SyntaxSite;
import marcel.transform.SyntaxTreeTransformation;
import marcel.transform.TypedSite;
import org.jspecify.annotations.Nullable;

/**
 * {@code @cached}: a hidden field holds the results, and the body runs only on a miss. The body
 * stays in its own method, so recursion takes no more stack than before.
 */
final class CachedTransformation implements SyntaxTreeTransformation {
  private static final ClassType CACHE = ClassType.of("marcel.lang.runtime.ResultCache");
  private static final ClassType OBJECT = ClassType.OBJECT;

  @Override
  public Optional<String> annotation() {
    return Optional.of("marcel.lang.cached");
  }

  @Override
  public void transformSyntax(SyntaxSite site) {
    if (!(site.target() instanceof Cst.Function function) || site.parameter().isPresent()) {
      return;
    }
    boolean isStatic =
        function.modifiers().has(Cst.ModifierKeyword.STATIC)
            || MetaAnnotations.isIn(site, Cst.ClassKind.EXTENSION);
    boolean inInterface = MetaAnnotations.isIn(site, Cst.ClassKind.INTERFACE);
    String reasonToRefuse =
        inInterface && !isStatic
            ? "is in an interface, which has no state"
            : reasonToRefuse(function);
    if (reasonToRefuse != null) {
      refuse(site, reasonToRefuse);
      return;
    }
    // An earlier initialiser may have called the function, and so made the cache already.
    String visibility = inInterface ? "static" : isStatic ? "private static" : "private";
    site.addMember(
        site.member(
            visibility + " #Cache #name = #Cache.of(@#name, #threadSafe)",
            Map.of(
                "Cache",
                CACHE,
                "name",
                site.freshName("cache"),
                "threadSafe",
                isThreadSafe(site))));
  }

  private static @Nullable String reasonToRefuse(Cst.Function function) {
    if (function.modifiers().has(Cst.ModifierKeyword.ASYNC)) {
      return "is async";
    } else if (function.resultType() instanceof Cst.KeywordType word
        && word.keyword() == Cst.TypeKeyword.VOID) {
      return "is void";
    } else if (function.parameters().isEmpty()) {
      return "has no parameters; a @lazy field keeps a single value";
    }
    return function.body() == null ? "has no body" : null;
  }

  @Override
  public void transformTyped(TypedSite site) {
    MethodDefinition method = site.methods().getFirst();
    if (method.info().result() == Primitive.VOID) {
      refuse(site, "is void");
      return;
    }
    FieldSymbol symbol = new FieldSymbol(method.info().owner(), site.freshName("cache").text());
    FieldInfo field = Objects.requireNonNull(site.symbols().find(symbol));
    Span span = site.span();
    TypedNodes nodes = new TypedNodes(span);
    LocalSymbol cache = LocalSymbol.temporary(CACHE, span);
    LocalSymbol key = LocalSymbol.temporary(OBJECT, span);
    LocalSymbol entry = LocalSymbol.temporary(OBJECT, span);

    Expression threadSafe = new Expression.Constant(isThreadSafe(site), Primitive.BOOL, span);
    Expression created =
        nodes.write(
            cache,
            nodes.call(
                null, method("of", CACHE, Primitive.BOOL), CACHE, nodes.read(cache), threadSafe));
    Expression found =
        nodes.call(nodes.read(cache), method("find", OBJECT), OBJECT, nodes.read(key));
    Expression stored =
        nodes.call(
            nodes.read(cache),
            method("store", OBJECT, OBJECT),
            OBJECT,
            nodes.read(key),
            nodes.boxed(nodes.valueOf(method)));
    Expression result = nodes.call(null, method("result", OBJECT), OBJECT, nodes.read(entry));
    site.setBody(
        method,
        nodes.block(
            nodes.declare(cache, nodes.read(field)),
            nodes.ifNull(
                nodes.read(cache),
                field.flags().has(Flag.FINAL) ? created : nodes.write(field, created)),
            nodes.declare(key, keyOf(method, nodes, span)),
            nodes.declare(entry, found),
            nodes.ifNull(nodes.read(entry), nodes.write(entry, stored)),
            nodes.returning(result, method.info().result())));
  }

  private static Expression keyOf(MethodDefinition method, TypedNodes nodes, Span span) {
    List<Expression> arguments = new ArrayList<>();
    for (LocalSymbol parameter : method.parameters()) {
      arguments.add(nodes.boxed(nodes.read(parameter)));
    }
    if (method.info().flags().has(Flag.VARIADIC)) {
      // Each call has a new array, so its elements are the arguments.
      arguments.add(nodes.call(null, method("key", OBJECT), OBJECT, arguments.removeLast()));
    }
    if (arguments.size() == 1) {
      return arguments.getFirst();
    }
    ArrayType array = new ArrayType(OBJECT);
    return nodes.call(
        null,
        new MethodSymbol(new ClassSymbol("java.util.Arrays"), "asList", List.of(array)),
        ClassType.of("java.util.List"),
        new Expression.ArrayOf(array, arguments, span));
  }

  private static MethodSymbol method(String name, Type... parameters) {
    return new MethodSymbol(CACHE.symbol(), name, List.of(parameters));
  }

  private static boolean isThreadSafe(Site site) {
    return MetaAnnotations.flag(site, "threadSafe", false);
  }

  private static void refuse(Site site, String reasonToRefuse) {
    String name = ((Cst.Function) site.target()).name().text();
    MetaAnnotations.refuse(site, "cannot stand on '" + name + "', which " + reasonToRefuse);
  }
}
