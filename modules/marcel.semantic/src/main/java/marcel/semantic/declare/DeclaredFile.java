package marcel.semantic.declare;

import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.Index;
import marcel.semantic.lookup.Imports;

/**
 * One file after declaring.
 *
 * @param syntax its tree
 * @param imports what its header brings into scope
 * @param classes its classes, the script first
 * @param broken the declarations that the parser had to skip
 * @param references what the names in its declarations stand for
 */
public record DeclaredFile(
    Cst.File syntax,
    Imports imports,
    List<DeclaredClass> classes,
    List<Span> broken,
    List<Index.Reference> references) {}
