package marcel.tooling.fix;

import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.parser.Cst;
import marcel.semantic.Analysis;

/**
 * What a check made of some sources and their siblings.
 *
 * @param trees each file as it was written
 */
public record Checked(List<Cst.File> trees, Analysis analysis, List<Diagnostic> findings) {}
