package marcel.tooling.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.tooling.Proposal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
  @TempDir Path folder;

  @Test
  void checksAgainOnlyWhenSomethingThatItReadHasChanged() throws IOException {
    Desk desk = new Desk(folder.resolve("main.mcl"), "new Dot().f()");
    assertThat(desk.checked.diagnostics())
        .extracting(Diagnostic::problem)
        .containsExactly(Problem.UNKNOWN_TYPE);
    assertThat(desk.workspace.check(desk.buffers, desk.source)).isSameAs(desk.checked);

    Path sibling = folder.resolve("Dot.mcl");
    Desk.write(sibling, "class Dot {}");
    assertThat(desk.workspace.check(desk.buffers, desk.source).diagnostics())
        .extracting(Diagnostic::problem)
        .containsExactly(Problem.UNKNOWN_MEMBER);

    Buffers unsaved = desk.buffers.with(Source.of(sibling.toString(), "class Dot { fun f() {} }"));
    assertThat(desk.workspace.check(unsaved, desk.source).diagnostics()).isEmpty();
  }

  @Test
  void reportsAJarThatCannotBeReadAndNotItsUses() throws IOException {
    Path jar = Files.writeString(folder.resolve("a.jar"), "no jar");
    try (Workspace workspace =
        new Workspace(_ -> new Diagnosed<>(List.of(jar), List.of()), false, List.of(), false)) {
      assertThat(
              workspace
                  .check(Buffers.NONE, Source.of("a", "new FromTheJar()\nint = "))
                  .diagnostics())
          .extracting(Diagnostic::problem)
          .containsOnly(Problem.UNREADABLE_CLASS, Problem.SYNTAX);
    }
  }

  @Test
  void appliesTheTransformationsOfFilesAsTheyWereSaved() throws IOException {
    String text =
        """
        import marcel.transform.*
        @interface answer {}
        class Answering implements SyntaxTreeTransformation {
          override fun Optional<String> annotation() -> Optional.of('answer')
          override fun void transformSyntax(SyntaxSite site) {
            site.addMember(site.member('fun int answer() -> 42', [:]))
          }
        }
        """;
    Path file = Files.writeString(folder.resolve("answer.mcl"), text);
    Source script =
        Source.of(folder.resolve("main.mcl").toString(), "@answer class A {}; new A().answer()");
    try (Workspace workspace =
        new Workspace(_ -> new Diagnosed<>(List.of(), List.of()), false, List.of(file), false)) {
      Buffers halfTyped = Buffers.NONE.with(script).with(Source.of(file.toString(), "class"));
      assertThat(workspace.check(halfTyped, script).diagnostics()).isEmpty();
      assertThat(workspace.check(Buffers.NONE, Source.of(file.toString(), text)).diagnostics())
          .isEmpty();

      Files.writeString(file, text.replace("site.addMember", "sight.addMember"));
      workspace.forget();
      assertThat(workspace.check(halfTyped, script).diagnostics())
          .extracting(Diagnostic::message)
          .containsExactly(
              "the transformations cannot be compiled: answer.mcl:6: unknown name 'sight'");
    }
  }

  @Test
  void proposesTheClassOfASiblingThatIsNotYetNamed() throws IOException {
    Desk.write(folder.resolve("Zebra.mcl"), "class Zebra {}");
    Desk.write(folder.resolve("Zest.mcl"), "println 1");
    Desk desk = new Desk(folder.resolve("main.mcl"), "new Ze‸");
    assertThat(desk.workspace.complete(desk.buffers, desk.source, desk.caret).proposals())
        .extracting(Proposal::text)
        .containsExactly("Zebra");
  }
}
