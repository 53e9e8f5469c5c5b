package marcel.semantic.check;

import java.util.Map;
import marcel.semantic.ast.Expression;
import marcel.semantic.check.calls.CallRules;
import marcel.semantic.check.expressions.ExpressionRules;
import marcel.semantic.check.names.NameRules;
import marcel.semantic.check.statements.StatementRules;
import marcel.semantic.context.FileContext;
import marcel.semantic.context.ProgramContext;
import marcel.semantic.context.ScriptVariables;
import marcel.semantic.declare.DeclaredFile;

/**
 * The rules of the language, applied to one file by one thread. Constructs nest in one another, so
 * the four groups call each other; each shows the others only its face.
 */
public final class Rules extends FileContext {
  public final ExpressionRules expressions;
  public final NameRules names;
  public final CallRules calls;
  public final StatementRules statements;
  public final ClassBodies classBodies;

  /** Makes the rules for a file, or for a fragment in it that has these {@code holes}. */
  public Rules(
      DeclaredFile file,
      ProgramContext program,
      ScriptVariables scriptVariables,
      Map<String, Expression> holes) {
    this(file, program, scriptVariables, holes, ClassBodies.NONE);
  }

  /** Makes the rules for the code of a file's classes. */
  public Rules(
      DeclaredFile file,
      ProgramContext program,
      ScriptVariables scriptVariables,
      ClassBodies classBodies) {
    this(file, program, scriptVariables, Map.of(), classBodies);
  }

  private Rules(
      DeclaredFile file,
      ProgramContext program,
      ScriptVariables scriptVariables,
      Map<String, Expression> holes,
      ClassBodies classBodies) {
    super(file, program, scriptVariables);
    this.classBodies = classBodies;
    this.expressions = new ExpressionRules(this, holes);
    this.names = new NameRules(this);
    this.calls = new CallRules(this);
    this.statements = new StatementRules(this);
  }
}
