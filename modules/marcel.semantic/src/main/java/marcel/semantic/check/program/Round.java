package marcel.semantic.check.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Source;
import marcel.semantic.check.Rules;
import marcel.semantic.check.members.AnonymousBodies;
import marcel.semantic.check.members.CheckedClass;
import marcel.semantic.check.members.ClassChecker;
import marcel.semantic.check.members.OpenMembers;
import marcel.semantic.context.ProgramContext;
import marcel.semantic.context.ScriptVariables;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.declare.DeclaredFile;
import marcel.semantic.declare.DeclaredProgram;

/** One check of the scripts and of the members whose types are inferred. */
final class Round {
  private final ProgramContext program;
  private final List<File> files = new ArrayList<>();

  /** A file, the rules that checked it in this round, and its classes so far. */
  record File(DeclaredFile declared, Rules rules, List<CheckedClass> classes) {}

  /** The script variables that a round is told of before it meets them, by file. */
  record KnownAhead(Map<Integer, Map<String, ScriptVariables.Declared>> byFile) {
    static final KnownAhead NOTHING = new KnownAhead(Map.of());
  }

  Round(DeclaredProgram declared, Heirs heirs, KnownAhead knownAhead) {
    program = ProgramContext.of(heirs.inheritance().table(), heirs.incomplete());
    for (DeclaredFile file : declared.declaredFiles()) {
      ScriptVariables variables =
          new ScriptVariables(
              declared.environment(), knownAhead.byFile().getOrDefault(files.size(), Map.of()));
      List<CheckedClass> checked = new ArrayList<>();
      Rules rules =
          new Rules(file, program, variables, new AnonymousBodies(heirs.inheritance(), checked));
      files.add(new File(file, rules, checked));
      for (DeclaredClass type : file.classes()) {
        if (!type.info().isAnonymous()) {
          OpenMembers.register(type, rules);
        }
      }
    }
    for (File file : files) {
      for (DeclaredClass type : file.declared().classes()) {
        if (type.isScript()) {
          Source source = file.declared().syntax().source();
          file.classes()
              .addAll(new ClassChecker(file.rules(), heirs.inheritance(), type, source).check());
        }
      }
    }
    program.signatures().settleAll();
  }

  ProgramContext program() {
    return program;
  }

  List<File> files() {
    return files;
  }

  /** {@return what this round should have been told} */
  KnownAhead neededAhead() {
    Map<Integer, Map<String, ScriptVariables.Declared>> needed = new HashMap<>();
    for (int i = 0; i < files.size(); i++) {
      Map<String, ScriptVariables.Declared> variables =
          files.get(i).rules().scriptVariables.neededAhead();
      if (!variables.isEmpty()) {
        needed.put(i, variables);
      }
    }
    return needed.isEmpty() ? KnownAhead.NOTHING : new KnownAhead(needed);
  }

  boolean hasErrors() {
    return files.stream().anyMatch(file -> file.rules().report.hasErrors());
  }
}
