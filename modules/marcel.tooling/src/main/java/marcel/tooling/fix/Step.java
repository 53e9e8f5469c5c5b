package marcel.tooling.fix;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.names.ArgumentForms;
import marcel.tooling.fix.names.ArraysAsLists;
import marcel.tooling.fix.names.CallForms;
import marcel.tooling.fix.names.HiddenIt;
import marcel.tooling.fix.names.ImplicitReturns;
import marcel.tooling.fix.names.ImportFixes;
import marcel.tooling.fix.names.LibraryCalls;
import marcel.tooling.fix.names.MapKeys;
import marcel.tooling.fix.names.NullablePrimitives;
import marcel.tooling.fix.names.ParsedText;
import marcel.tooling.fix.names.ScriptLocals;
import marcel.tooling.fix.names.SuggestedFixes;
import marcel.tooling.fix.syntax.ForeignSyntax;
import marcel.tooling.fix.syntax.SlashedPatterns;

/**
 * Where changes come from. A step waits until those before it have nothing left, since they may
 * remove its findings: {@code Point} needs no import once {@code record Point} is a class.
 */
enum Step {
  /** Until these are mended, the tokens after them cannot be trusted. */
  PATTERNS,
  FOREIGN_SYNTAX,
  COMPILER_SYNTAX,
  FOREIGN_NAMES,
  IMPORTS,
  /** After the names, so that the elements have their types. */
  LISTS,
  SUGGESTIONS,
  WARNINGS;

  List<Change> changesIn(FileToFix file) {
    return switch (this) {
      case PATTERNS -> SlashedPatterns.in(file);
      case FOREIGN_SYNTAX -> ForeignSyntax.in(file);
      case COMPILER_SYNTAX -> SuggestedFixes.ofSyntax(file);
      case FOREIGN_NAMES -> foreignNames(file);
      case IMPORTS -> ImportFixes.in(file);
      case LISTS -> ArraysAsLists.in(file);
      case SUGGESTIONS -> SuggestedFixes.of(Diagnostic.Severity.ERROR, file);
      case WARNINGS -> SuggestedFixes.of(Diagnostic.Severity.WARNING, file);
    };
  }

  private static List<Change> foreignNames(FileToFix file) {
    List<Change> changes = new ArrayList<>(LibraryCalls.in(file));
    changes.addAll(CallForms.in(file));
    changes.addAll(MapKeys.in(file));
    changes.addAll(ParsedText.in(file));
    changes.addAll(HiddenIt.in(file));
    changes.addAll(ArgumentForms.in(file));
    changes.addAll(ImplicitReturns.in(file));
    changes.addAll(ScriptLocals.in(file));
    changes.addAll(NullablePrimitives.in(file));
    return changes;
  }

  /** Its findings may be mere echoes of a mistake elsewhere on their line. */
  boolean mendsSyntax() {
    return compareTo(COMPILER_SYNTAX) <= 0;
  }

  /** Code that does not parse may declare the very name that seems to be unknown. */
  boolean needsAllDeclarations() {
    return this == IMPORTS || this == SUGGESTIONS;
  }
}
