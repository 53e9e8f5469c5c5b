package marcel.semantic;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.tools.ToolProvider;
import marcel.semantic.symbol.ClassSignature;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.SymbolTable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the annotations in class files say of null, as javac writes them. */
class CompiledNullnessTest {
  private static final String DECLARATIONS = "METHOD, FIELD, PARAMETER";
  private static final String IMPORTS = "import java.util.*; import org.jspecify.annotations.*;\n";

  @TempDir static Path folder;
  private static final List<String> sources = new ArrayList<>();
  private static Path classes;
  private static SymbolTable table;

  @BeforeAll
  static void compileTheLibrary() throws IOException {
    annotation("org.jspecify.annotations.Nullable", "RUNTIME", "TYPE_USE");
    annotation("org.jspecify.annotations.NonNull", "RUNTIME", "TYPE_USE");
    annotation("org.jspecify.annotations.NullMarked", "RUNTIME", "MODULE, PACKAGE, TYPE, METHOD");
    annotation("org.jspecify.annotations.NullUnmarked", "RUNTIME", "PACKAGE, TYPE, METHOD");
    annotation("org.jetbrains.annotations.Nullable", "CLASS", DECLARATIONS + ", TYPE_USE");
    annotation("org.jetbrains.annotations.NotNull", "CLASS", DECLARATIONS);
    annotation("javax.annotation.CheckForNull", "RUNTIME", DECLARATIONS);
    annotation("androidx.annotation.Nullable", "CLASS", DECLARATIONS);
    annotation("android.annotation.NonNull", "CLASS", DECLARATIONS);
    annotation("org.checkerframework.checker.nullness.qual.Nullable", "RUNTIME", "TYPE_USE");
    annotation("org.checkerframework.checker.nullness.qual.PolyNull", "RUNTIME", "TYPE_USE");
    annotation("jakarta.validation.constraints.NotNull", "RUNTIME", DECLARATIONS);
    annotation("kotlin.Metadata", "RUNTIME", "TYPE");
    type(
        "javax.annotation.Nonnull",
        "public @interface Nonnull { When when() default When.ALWAYS; enum When { ALWAYS, MAYBE } }");
    source("module-info", "@org.jspecify.annotations.NullMarked module library {}");
    source("plain/package-info", "@org.jspecify.annotations.NullUnmarked package plain;");
    type(
        "plain.Types",
        """
        abstract class Types<T> {
          String silent;
          @Nullable String field;
          Map<@NonNull String, List<? extends @Nullable Number>> arguments;
          @Nullable String[] elements;
          String @Nullable [] @NonNull [] arrays;
          Types<@Nullable String>.@Nullable Inner<@NonNull T> inner;
          Map.@Nullable Entry<@Nullable String, String> nested;
          abstract @Nullable T method(int n, @NonNull T t, Comparator<? super @Nullable T> c);
          @NullMarked abstract String marked(String s);
          class Inner<U> {
            Inner(@Nullable String a, @org.jetbrains.annotations.NotNull String b) {}
          }
        }
        """);
    type(
        "plain.Others",
        """
        abstract class Others {
          @org.jetbrains.annotations.Nullable String[] both;
          @androidx.annotation.Nullable String[] whole;
          @javax.annotation.Nonnull String always;
          @javax.annotation.Nonnull(when = javax.annotation.Nonnull.When.MAYBE) String maybe;
          @jakarta.validation.constraints.NotNull String constraint;
          @org.jetbrains.annotations.NotNull @Nullable String disputed;
          List<@org.checkerframework.checker.nullness.qual.Nullable String> checker;
          @javax.annotation.CheckForNull
          abstract String method(String a, @android.annotation.NonNull String b);
        }
        """);
    type(
        "marked.Box",
        """
        abstract class Box<A, B extends @Nullable Object, C extends @Nullable Comparable<C>, D extends B>
            extends ArrayList<@Nullable String> implements Comparable<String> {
          List<String>[] field;
          @org.checkerframework.checker.nullness.qual.PolyNull String either;
          abstract <R extends @Nullable Object, S> R method(A a, List<?> any, @Nullable B b);
          @NullUnmarked abstract <R> String unmarked(List<R> list);
          @NullUnmarked static class Loose { String field; static class Deep { String field; } }
          record Point(String name) {}
          @kotlin.Metadata static class Kotlin { String field; }
        }
        """);
    type(
        "plain.Cache",
        """
        abstract class Cache extends HashMap<String, String> {
          @Override public abstract String put(String key, String value);
          abstract String get(int index);
          @Override public abstract @NonNull String remove(Object key);
        }
        """);
    classes = folder.resolve("classes");
    sources.addAll(0, List.of("-proc:none", "-d", classes.toString()));
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler().run(null, said, said, sources.toArray(new String[0]));
    assertThat(said.toString(UTF_8)).isEmpty();
    table = table(ClassPath.open(List.of(classes)), false);
  }

  private static void annotation(String name, String retention, String targets) throws IOException {
    type(
        name,
        """
        import java.lang.annotation.*;
        import static java.lang.annotation.ElementType.*;
        @Retention(RetentionPolicy.%s) @Target({%s}) public @interface %s {}
        """
            .formatted(retention, targets, name.substring(name.lastIndexOf('.') + 1)));
  }

  private static void type(String name, String text) throws IOException {
    source(
        name.replace('.', '/'),
        "package " + name.substring(0, name.lastIndexOf('.')) + ";" + IMPORTS + text);
  }

  private static void source(String name, String text) throws IOException {
    Path file = folder.resolve(name + ".java");
    Files.createDirectories(file.getParent());
    sources.add(Files.writeString(file, text).toString());
  }

  private static SymbolTable table(ClassLookup library, boolean isStrict) {
    Environment environment = Environment.of(ClassLookup.jdk().or(library));
    return Stages.declare(environment.withStrict(isStrict)).artifact().symbols();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plain.Types           | silent     | String
          plain.Types           | field      | String?
          plain.Types           | arguments  | Map<String!, List<+Number?>>
          plain.Types           | elements   | String?[]
          plain.Types           | arrays     | String[]![]?
          plain.Types           | inner      | Types<String?>:Types.Inner<T!>?
          plain.Types           | nested     | Map.Entry<String?, String>?
          plain.Types           | method     | (int, T!, Comparator<-T?>) T?
          plain.Types           | marked     | (String!) String!
          plain.Types$Inner     | <init>     | (String?, String!) void
          plain.Others          | both       | String?[]
          plain.Others          | whole      | String[]?
          plain.Others          | always     | String!
          plain.Others          | maybe      | String?
          plain.Others          | constraint | String
          plain.Others          | disputed   | String?
          plain.Others          | checker    | List<String?>
          plain.Others          | method     | (String, String!) String?
          marked.Box            | field      | List<String!>![]!
          marked.Box            | either     | String
          marked.Box            | method     | <R?, S!>(A, List<*>!, B?) R
          marked.Box            | unmarked   | <R>(List<R>) String
          marked.Box$Loose      | field      | String
          marked.Box$Loose$Deep | field      | String
          marked.Box$Point      | name/0     | () String!
          marked.Box$Point      | equals     | (Object) bool
          marked.Box$Kotlin     | field      | String
          """)
  void readsTheMarksOfAMember(String owner, String member, String expected) {
    assertThat(Marks.of(table, owner, member)).isEqualTo(expected);
  }

  @Test
  void readsTheMarksOfAHeader() {
    ClassSignature box = Objects.requireNonNull(table.signature(new ClassSymbol("marked.Box")));
    assertThat(Marks.declared(box.typeParameters())).isEqualTo("<A!, B?, C?, D?>");
    assertThat(Marks.show(box.supertypes())).isEqualTo("ArrayList<String?>, Comparable<String!>");
  }

  @Test
  void aLoaderFindsTheModuleOfItsClass() throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      assertThat(Marks.of(table(ClassLookup.of(loader), false), "marked.Box$Point", "name"))
          .isEqualTo("String!");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          java.util.Map            | get              | (Object) V            | (Object) V?
          java.util.HashMap        | get              | (Object) V            | (Object) V?
          java.util.LinkedList     | poll             | () E                  | () E?
          java.util.LinkedList     | pop              | () E                  | () E
          java.io.LineNumberReader | readLine/0       | () String             | () String?
          java.util.Objects        | requireNonNull/1 | <T>(T?) T!            | <T>(T?) T!
          plain.Cache              | put              | (String, String) String | (String, String) String?
          plain.Cache              | get              | (int) String          | (int) String
          plain.Cache              | remove           | (Object) String!      | (Object) String!
          """)
  void theJdkAndItsOverridersHaveListedMarks(
      String owner, String member, String usually, String strictly) {
    assertThat(Marks.of(table, owner, member)).isEqualTo(usually);
    assertThat(Marks.of(table(ClassPath.open(List.of(classes)), true), owner, member))
        .isEqualTo(strictly);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          methods.ObjectCollectionSearchMethods  | find    | <T?>(Collection<T>!, Predicate<-T>!) T?
          methods.ObjectCollectionMappingMethods | map     | <T?, R?>(Collection<T>!, Function<-T, +R>!) List<R>!
          methods.MapMethods                     | getAt   | <V>(Map<*, V>, Object) V
          DynamicObject                          | getAt   | (Object) dynobj
          Script                                 | run/0   | () Object?
          """)
  void theStandardLibraryIsMarked(String owner, String member, String expected) {
    SymbolTable library = table(Stages.ENVIRONMENT.classes(), false);
    assertThat(Marks.of(library, "marcel.lang." + owner, member)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"jdk-nullness.txt", "jdk-nullness-strict.txt"})
  void everyListedMethodExistsAndGainsItsMark(String file) throws IOException {
    SymbolTable strict = table(Stages.ENVIRONMENT.classes(), true);
    String owner = "";
    for (String line :
        Files.readAllLines(Path.of("src/main/resources/marcel/semantic/lookup", file))) {
      if (!line.startsWith(" ")) {
        owner = line;
        continue;
      }
      for (String method : line.substring(0, line.indexOf(':')).strip().split(" ", -1)) {
        assertThat(Marks.of(strict, owner, method))
            .as("%s.%s", owner, method)
            .contains(line.substring(line.length() - 1));
      }
    }
  }

  /** The JVM never reads these attributes, so a class with a bad one must stay usable. */
  @Test
  void damagedAnnotationsMeanUnknown() throws IOException {
    byte[] sound = Files.readAllBytes(classes.resolve("plain/Types.class"));
    // In @Nullable String field: one annotation, on a field, with an empty path.
    int start = new String(sound, ISO_8859_1).indexOf("\0\0\0\10\0\1\23\0") + 4;
    assertThat(start).isGreaterThan(4);
    for (int at = start; at < start + 8; at++) {
      for (int value : new int[] {0, 1, 2, 0x40, 0xFF}) {
        byte[] damaged = sound.clone();
        damaged[at] = (byte) value;
        SymbolTable read = table(ClassLookup.of(Map.of("plain.Types", damaged)), false);
        assertThat(Marks.of(read, "plain.Types", "field"))
            .as("%d at %d", value, at - start)
            .isEqualTo(damaged[at] == sound[at] ? "String?" : "String");
        assertThat(Marks.of(read, "plain.Types", "elements")).isEqualTo("String?[]");
      }
    }
  }

  @Test
  void aDamagedPackageIsNotMarked() throws IOException {
    byte[] box = Files.readAllBytes(classes.resolve("marked/Box.class"));
    ClassLookup files =
        ClassLookup.of(Map.of("marked.Box", box, "marked.package-info", new byte[] {1, 2}));
    assertThat(Marks.of(table(files, false), "marked.Box", "field")).isEqualTo("List<String>[]");
  }
}
