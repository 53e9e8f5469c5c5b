package marcel.compiler.program;

import java.util.ArrayList;
import java.util.List;
import marcel.codegen.CompiledClass;
import marcel.codegen.Generator;
import marcel.lexer.Diagnosed;
import marcel.semantic.Analysis;
import marcel.semantic.ast.ClassDefinition;

/** All that is kept of a valid program, so that its trees and tables can be collected. */
public record Output(List<CompiledClass> classes, List<String> scripts) {
  static Diagnosed<Output> generate(Analysis analysis) {
    List<String> scripts = new ArrayList<>();
    for (ClassDefinition definition : analysis.program().classes()) {
      if (definition.isScript()) {
        scripts.add(definition.symbol().binaryName());
      }
    }
    Diagnosed<List<CompiledClass>> classes = Generator.generate(analysis.program());
    return new Diagnosed<>(
        new Output(classes.artifact(), List.copyOf(scripts)), classes.diagnostics());
  }
}
