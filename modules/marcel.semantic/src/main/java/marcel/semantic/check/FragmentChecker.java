package marcel.semantic.check;

import java.util.Map;
import marcel.lexer.Diagnosed;
import marcel.semantic.Fragment;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.declare.DeclaredFile;
import marcel.semantic.declare.DeclaredProgram;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.SymbolTable;

/** Checks one piece of code against a completed table, in the scope of a method's body. */
public final class FragmentChecker {
  private FragmentChecker() {}

  public static Diagnosed<Expression> check(
      DeclaredProgram declared, SymbolTable completed, Fragment fragment) {
    ProgramChecker.Shared shared =
        ProgramChecker.Shared.of(
            declared.symbols().with(completed.sourceClasses()), declared.environment());
    MethodInfo method = fragment.method().info();
    for (DeclaredFile file : declared.declaredFiles()) {
      for (DeclaredClass owner : file.classes()) {
        if (owner.symbol().equals(method.owner())) {
          Rules rules =
              new Rules(
                  file,
                  shared,
                  new ScriptVariables(shared.predeclared(), Map.of()),
                  fragment.holes());
          Expected expected =
              fragment.type() == Primitive.VOID
                  ? Expected.Free.DISCARDED
                  : Expected.target(fragment.type());
          Expression code =
              rules.statements.check(fragment.code(), scope(owner, fragment.method()), expected);
          rules.finals.checkLocals(code);
          return new Diagnosed<>(code, rules.report.diagnostics());
        }
      }
    }
    throw new IllegalArgumentException(method.owner() + " is not a class of the source");
  }

  private static Scope scope(DeclaredClass owner, MethodDefinition method) {
    MethodInfo info = method.info();
    Site.Self self = info.isStatic() ? Site.Own.NONE : Site.Own.INSTANCE;
    if (CompiledForms.takesSelf(info)) {
      self = new Site.Receiver(method.parameters().getFirst());
    }
    Scope scope = Scope.of(new Site(owner, info, self), new Frame(Frame.Kind.ARROW, info.result()));
    for (LocalSymbol parameter : method.parameters()) {
      scope = scope.with(parameter);
    }
    // The fragment is a frame of its own, so that its variables may hide the user's parameters.
    return scope.inLambda(new Frame(Frame.Kind.ARROW, info.result()));
  }
}
