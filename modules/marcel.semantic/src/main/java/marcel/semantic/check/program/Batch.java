package marcel.semantic.check.program;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.check.Rules;
import marcel.semantic.check.members.AnonymousBodies;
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

  /** {@return the file's named classes, in order} */
  static List<Batch> allOf(DeclaredFile file) {
    List<Batch> batches = new ArrayList<>();
    int start = 0;
    for (DeclaredClass type : file.classes()) {
      if (type.isScript() || type.info().isAnonymous()) {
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
    List<CheckedClass> checked = new ArrayList<>();
    Rules rules =
        new Rules(file, program, new ScriptVariables(), new AnonymousBodies(inheritance, checked));
    rules.report.postponeSuggestions();
    for (DeclaredClass type : classes) {
      checked.addAll(new ClassChecker(rules, inheritance, type, file.syntax().source()).check());
    }
    return new Checked(rules, checked);
  }
}
