package marcel.semantic.check.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import marcel.semantic.check.Rules;
import marcel.semantic.check.members.CheckedClass;
import marcel.semantic.check.members.ClassChecker;
import marcel.semantic.context.ProgramContext;
import marcel.semantic.context.ScriptVariables;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.declare.DeclaredFile;
import marcel.semantic.inheritance.Inheritance;

/**
 * Neighbouring classes of one file, checked by one thread with rules of their own. Where a batch
 * ends depends on the text alone, so the result is the same on any number of processors.
 */
record Batch(DeclaredFile file, List<DeclaredClass> classes) {
  private static final int CHARACTERS = 8_000;

  /** What checking gave, with the rules that hold its findings and its index. */
  record Checked(Rules rules, List<CheckedClass> classes) {}

  /** {@return the file's classes but for its script, in order} */
  static List<Batch> allOf(DeclaredFile file) {
    List<Batch> batches = new ArrayList<>();
    int start = 0;
    for (DeclaredClass type : file.classes()) {
      if (type.isScript()) {
        continue;
      }
      if (batches.isEmpty() || type.span().start() - start > CHARACTERS) {
        batches.add(new Batch(file, new ArrayList<>()));
        start = type.span().start();
      }
      batches.getLast().classes.add(type);
    }
    return batches;
  }

  Checked check(ProgramContext program, Inheritance inheritance) {
    Rules rules = new Rules(file, program, new ScriptVariables(), Map.of());
    List<CheckedClass> checked = new ArrayList<>();
    for (DeclaredClass type : classes) {
      checked.addAll(new ClassChecker(rules, inheritance, type, file.syntax().source()).check());
    }
    return new Checked(rules, checked);
  }
}
