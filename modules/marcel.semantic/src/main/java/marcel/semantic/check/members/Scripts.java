package marcel.semantic.check.members;

import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.build.Code;
import marcel.semantic.build.Forwarding;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.check.Rules;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.declare.ImplicitMembers;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Frame;
import marcel.semantic.scope.Scope;
import marcel.semantic.scope.Site;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.types.CoreTypes;

/** The two methods that every script has: {@code run}, of its statements, and {@code main}. */
final class Scripts {
  private Scripts() {}

  static MethodDefinition run(Rules rules, DeclaredClass script, Source source) {
    MethodInfo info = ImplicitMembers.run(script.symbol());
    List<LocalSymbol> parameters = Forwarding.parameters(info, script.span());
    Frame frame = new Frame(Frame.Kind.SCRIPT, CoreTypes.OBJECT);
    Scope scope =
        Scope.of(new Site(script, info, Site.Own.INSTANCE), frame).with(parameters.getFirst());

    List<Cst.Statement> statements = script.statements();
    Span whole = new Span(0, source.text().length());
    boolean hasValue =
        !statements.isEmpty()
            && (statements.getLast() instanceof Cst.ExpressionStatement
                || statements.getLast() instanceof Cst.LocalOrCall);
    Expression body =
        rules.statements.sequence(
            statements, scope, hasValue ? frame.expected() : Expected.Free.DISCARDED, whole);
    rules.finals.checkLocals(body);
    if (statements.isEmpty()) {
      warnOfUncalledMain(rules, script);
    }
    Expression value = hasValue ? body : Block.of(List.of(body), Code.constant(null, whole), whole);
    return new MethodDefinition(info, parameters, frame.returning(value), script.span());
  }

  private static void warnOfUncalledMain(Rules rules, DeclaredClass script) {
    for (DeclaredClass.Function function : script.functions()) {
      Cst.Name name = function.syntax().name();
      if (name.text().equals("main")) {
        String help = "a script runs its top-level statements, and this one has none; add the call";
        rules.report.warn(
            Problem.LIKELY_MISTAKE,
            name.span(),
            "nothing calls 'main'",
            List.of(
                function.syntax().parameters().isEmpty()
                    ? callOfMain(help, rules.report.source())
                    : new Diagnostic.Help(help)));
      }
    }
  }

  private static Diagnostic.Fix callOfMain(String help, Source source) {
    String text = source.text();
    String lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
    String call = (text.endsWith("\n") ? "" : lineBreak) + lineBreak + "main()" + lineBreak;
    return new Diagnostic.Fix(help, new Span(text.length(), text.length()), call);
  }

  static MethodDefinition main(DeclaredClass script) {
    Span span = script.span();
    ClassType type = script.symbol().type();
    MethodInfo info = ImplicitMembers.main(script.symbol());
    List<LocalSymbol> parameters = Forwarding.parameters(info, span);
    Expression run =
        LibraryMethod.of(type, "run", CoreTypes.OBJECT, CoreTypes.STRINGS)
            .callOn(
                LibraryMethod.constructor(type).create(span),
                span,
                Code.read(parameters.getFirst(), span));
    return new MethodDefinition(info, parameters, run, span);
  }
}
