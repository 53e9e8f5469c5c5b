package marcel.semantic;

import marcel.semantic.ast.Program;

/**
 * What {@link Checker} found out.
 *
 * @param declarations what it was given
 * @param program the typed tree, with the completed symbol table
 * @param index what each place in the source means
 */
public record Analysis(Declarations declarations, Program program, Index index) {
  /** {@return this analysis with another typed tree} */
  public Analysis withProgram(Program program) {
    return new Analysis(declarations, program, index);
  }
}
