package example.audit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.Rewriter;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.transform.SymbolSite;
import marcel.transform.SyntaxSite;
import marcel.transform.SyntaxTreeTransformation;
import marcel.transform.TypedSite;

/** Acts at every phase, and takes nodes of both trees apart and builds them, as tools do. */
public final class AuditTransformation implements SyntaxTreeTransformation {
  @Override
  public Optional<String> annotation() {
    return Optional.of("example.audit.audited");
  }

  /** By the names of the classes, this one would come first. */
  @Override
  public List<String> runsAfter() {
    return List.of("marcel.transform.builtin.DataTransformation");
  }

  @Override
  public void transformSyntax(SyntaxSite site) {
    site.replaceTarget(List.of((Cst.Member) signed(site.target(), site.value("value").get())));
  }

  @Override
  public void transformSymbols(SymbolSite site) {
    ClassSymbol self = (ClassSymbol) site.symbolOf(site.target()).orElseThrow();
    var members = site.symbols().find(self).members();
    List<String> fields = members.fields().stream().map(field -> field.name()).toList();
    boolean hasEquals = members.methods().stream().anyMatch(m -> m.name().equals("equals"));
    site.addMember(
        site.member(
            "static fun String outline() -> #text", Map.of("text", fields + " " + hasEquals)));
  }

  @Override
  public void transformTyped(TypedSite site) {
    for (MethodDefinition method : site.methods()) {
      if (method.info().name().equals("deposit")) {
        String quote = "{ #java.lang.System.out.println('audit'); #body }";
        Map<String, Object> holes = Map.of("body", raised(method.body()));
        site.setBody(method, site.code(method, Primitive.VOID, quote, holes));
      }
    }
  }

  private static Cst signed(Cst node, Object auditor) {
    return node instanceof Cst.Literal(String text, Span span) && text.equals("AUDITOR")
        ? new Cst.Literal(auditor, span)
        : Rewriter.mapChildren(node, child -> signed(child, auditor));
  }

  private static Expression raised(Expression node) {
    return switch (node) {
      case Expression.Constant(Integer fee, Type type, Span span) when fee == 2 ->
          new Expression.Constant(3, type, span);
      default -> Trees.mapChildren(node, AuditTransformation::raised);
    };
  }
}
