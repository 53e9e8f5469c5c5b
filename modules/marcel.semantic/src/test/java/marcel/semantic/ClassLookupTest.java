package marcel.semantic;

import static marcel.semantic.Stages.classInfo;
import static marcel.semantic.Stages.codesAndLines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import marcel.lexer.Diagnosed;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.SymbolTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassLookupTest {
  private static final String OWN = Sample.class.getName();

  @TempDir Path folder;

  /** A class whose file the tests move about. */
  public static class Sample extends Parent {
    public static final char MARK = 'x';

    @SuppressWarnings("ClassCanBeStatic") // The link to the outer instance is what is tested.
    public class Part {
      public Part(long size) {}
    }
  }

  public static class Parent {
    public void inherited() {}
  }

  private static byte[] bytes(String binaryName) {
    return ClassLookup.of(ClassLookupTest.class.getClassLoader()).find(binaryName).orElseThrow();
  }

  @Test
  void readsCompiledClassesInTheFormOfSourceOnes() {
    SymbolTable table = Stages.declare("").artifact().symbols();
    assertThat(classInfo(table, OWN).members().fields().getFirst().constant()).isEqualTo('x');
    ClassInfo part = classInfo(table, OWN + "$Part");
    assertThat(part.isInner()).isTrue();
    assertThat(part.members().methods(MethodSymbol.CONSTRUCTOR).getFirst().parameterTypes())
        .containsExactly(Primitive.LONG);
  }

  @Test
  void readsOnlyWhatTheSourceNeeds() {
    List<String> read = new ArrayList<>();
    ClassLookup classes = Stages.ENVIRONMENT.classes();
    ClassLookup spy =
        name -> {
          read.add(name);
          return classes.find(name);
        };
    assertThat(Stages.check(Environment.of(spy), Stages.source("println 'hi'")).diagnostics())
        .isEmpty();
    assertThat(read).doesNotHaveDuplicates().hasSizeLessThan(15).contains("marcel.lang.Script");
  }

  @Test
  void anEnvironmentKeepsWhatItReadButNotWhatItMissed() {
    List<String> asked = new ArrayList<>();
    ClassLookup classes = Stages.ENVIRONMENT.classes();
    Environment environment =
        Environment.of(
            name -> {
              asked.add(name);
              return classes.find(name);
            });
    Stages.check(environment, Stages.source("BitSet bits = null"));
    asked.clear();
    Stages.check(environment.withVariable("n", Primitive.INT), Stages.source("BitSet bits = null"));
    assertThat(asked).contains("java.lang.BitSet").doesNotContain("java.util.BitSet");
  }

  @Test
  void findsClassesInFoldersAndJars() throws IOException {
    Files.createDirectories(folder.resolve("classes/a"));
    Files.write(folder.resolve("classes/a/B.class"), new byte[] {1});
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve("c.jar")))) {
      for (String name : List.of("a/B.class", "a/C.class")) {
        jar.putNextEntry(new JarEntry(name));
        jar.write(2);
      }
    }
    try (ClassPath path =
        ClassPath.open(
            List.of(
                folder.resolve("absent"), folder.resolve("classes"), folder.resolve("c.jar")))) {
      assertThat(path.find("a.B").orElseThrow()).containsExactly(1);
      assertThat(path.find("a.C").orElseThrow()).containsExactly(2);
      assertThat(path.find("a.D")).isEmpty();
    }
  }

  @Test
  void namesAFileThatIsNoJar() throws IOException {
    Path file = Files.writeString(folder.resolve("notes.jar"), "not a jar");
    assertThatThrownBy(() -> ClassPath.open(List.of(file)))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("notes.jar");
  }

  @Test
  void explainsADamagedClassFile() {
    ClassLookup classes =
        Stages.ENVIRONMENT.classes().or(ClassLookup.of(Map.of("Torn", new byte[] {1, 2, 3})));
    assertThat(codesAndLines(Stages.check(Environment.of(classes), Stages.source("Torn t = null"))))
        .containsExactly("unreadable-class 1");
  }

  @Test
  void explainsAMemberLostWithAMissingSuperclass() {
    ClassLookup all = Stages.ENVIRONMENT.classes();
    ClassLookup classes =
        name -> name.equals(Parent.class.getName()) ? Optional.empty() : all.find(name);
    Diagnosed<Analysis> result =
        Stages.check(Environment.of(classes), Stages.source("new " + OWN + "().inherited()"));
    assertThat(result.diagnostics())
        .singleElement()
        .satisfies(
            found -> assertThat(found.message()).contains("Parent is not on the class path"));
  }

  @Test
  void ignoresAFileThatHoldsAnotherClass() {
    ClassLookup classes =
        Stages.ENVIRONMENT.classes().or(ClassLookup.of(Map.of("Other", bytes(OWN))));
    assertThat(
            codesAndLines(Stages.check(Environment.of(classes), Stages.source("Other o = null"))))
        .containsExactly("unknown-type 1");
  }

  @Test
  void keepsSourceOutOfPackagesThatTheJdkConceals() {
    assertThat(codesAndLines(Stages.check("jdk.internal.misc.Unsafe u = null")))
        .containsExactly("inaccessible 1");
  }

  @Test
  void aManifestAddsToTheClassPath(@TempDir Path home) throws IOException {
    Files.createDirectories(home.resolve("more"));
    Files.write(home.resolve("more/A.class"), new byte[] {7});
    Files.writeString(home.resolve("junk.jar"), "text");
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Class-Path", "app.jar junk.jar gone.jar more/");
    new JarOutputStream(Files.newOutputStream(home.resolve("app.jar")), manifest).close();
    try (ClassPath path = ClassPath.open(List.of(home.resolve("app.jar")))) {
      assertThat(path.find("A")).contains(new byte[] {7});
    }
  }
}
