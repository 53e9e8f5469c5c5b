import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marcel.codegen.CompiledClass;
import marcel.compiler.platform.Destination;
import marcel.compiler.platform.Platform;
import marcel.compiler.program.CurrentPlatform;
import marcel.compiler.program.Output;
import marcel.compiler.program.StandardPipeline;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.lexer.stack.DeepStack;
import marcel.semantic.Environment;

/**
 * Compiles the case in each folder that it is given, with the library. It reads the files name,
 * text and strict, and leaves class files and findings.
 */
class CompileCases {
  public static void main(String[] folders) throws Exception {
    Platform platform = CurrentPlatform.get();
    Environment environment = Environment.of(platform.classes());
    for (String name : folders) {
      Path folder = Path.of(name);
      Source source =
          Source.of(
              Files.readString(folder.resolve("name")), Files.readString(folder.resolve("text")));
      StandardPipeline stages =
          StandardPipeline.fromText(environment.withStrict(Files.exists(folder.resolve("strict"))));
      Diagnosed<Optional<Output>> result =
          DeepStack.run(
              () ->
                  stages.compile(
                      List.of(source), platform.transformations(List.of()), Destination.THIS_JVM));
      List<String> findings = new ArrayList<>();
      for (Diagnostic finding : result.diagnostics()) {
        findings.add(finding.line() + " " + finding.severity() + " " + finding.problem().code());
      }
      Files.write(folder.resolve("findings"), findings);
      Files.write(
          folder.resolve("messages"),
          result.diagnostics().stream().map(Diagnostic::render).toList());
      for (CompiledClass type : result.artifact().map(Output::classes).orElse(List.of())) {
        Files.write(folder.resolve(type.binaryName() + ".class"), type.bytes());
      }
    }
  }
}
