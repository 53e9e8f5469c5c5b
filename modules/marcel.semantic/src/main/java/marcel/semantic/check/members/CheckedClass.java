package marcel.semantic.check.members;

import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.symbol.ClassInfo;

/** A class's completed entry in the table, and its code. */
public record CheckedClass(ClassInfo info, ClassDefinition definition) {}
