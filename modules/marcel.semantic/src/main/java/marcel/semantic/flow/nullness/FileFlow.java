package marcel.semantic.flow.nullness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.semantic.declare.DeclaredFile;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.types.Known;

/** What the bodies of one file share. */
final class FileFlow {
  final ProgramFlow program;
  final DeclaredFile declared;
  final FormIndex forms;
  final Findings findings;
  final Writes writes;

  /** The declared type of each local and script variable that has been met. */
  final Map<Symbol, KnownType> variables = new HashMap<>();

  FileFlow(ProgramFlow program, ProgramFlow.File file) {
    this.program = program;
    this.declared = file.declared();
    this.forms = new FormIndex(file.forms());
    this.findings = new Findings(declared.syntax(), program.typing, file.report());
    this.writes =
        new Writes(
            symbol -> {
              ClassFlow type = program.anonymous(symbol);
              return type == null ? List.of() : type.bodies();
            });
  }

  /** Checks what lies in no body. */
  void checkDeclarations() {
    OverrideCheck overrides = new OverrideCheck(program, findings);
    forms.overriders.forEach(each -> overrides.check(each.heir(), each.overriding()));
    for (SourceForms.TypeTest test : forms.typeTests) {
      if (hasArguments(test.type())) {
        findings.testsArguments(test.span(), test.type());
      }
    }
  }

  private static boolean hasArguments(KnownType type) {
    return type instanceof KnownType.OfArray array
        ? hasArguments(array.element())
        : type instanceof KnownType.OfClass named
            && !named.arguments().stream().allMatch(Known.ANY::equals);
  }
}
