package marcel.distribution.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import marcel.distribution.api.Exports.Detail;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check can fail. Each row edits a small module, and says what must be found. */
class BreaksTest {
  private static final String MODULE =
      "module marcel.shop { requires transitive java.logging; exports shop; uses shop.Api.Tax; }";

  private static final String API =
      """
      package shop;
      import java.lang.annotation.*;
      import java.util.*;
      public final class Api {
        public static final int LIMIT = 10;
        public static int count;
        public record Line(String item, List<String> notes) {}
        public enum Size { SMALL, LARGE }
        public sealed interface Payment { int cents(); }
        public record Cash(int cents) implements Payment {}
        public interface Rated {}
        public interface Tax extends Rated { int rate(); default List<?> laws(List<?> all) { return all; } }
        static class Base { public int inherited() { return 0; } }
        public static class Shelf { }
        public static class Cart extends Base implements Cloneable {
          public Cart() {}
          public int total(int... discounts) { return 0; }
          protected void hook() {}
          void hidden() {}
        }
        public static class Bin extends Shelf { public int depth() { return 0; } }
        public static final class Bag extends ArrayList<Object> { public List<String> tags() { return null; } }
        @Target({ElementType.TYPE, ElementType.FIELD}) public @interface Mark { int level() default 1; }
        public static Object first(List<?> items) { return null; }
        public static List<Object> copy(List<?> items) { return null; }
        public static <T> List<T> none() { return null; }
      }
      """;

  @TempDir static Path folder;

  private static Listing released;

  @BeforeAll
  static void release() throws IOException {
    released = Listing.parse(list(build("", ""), Detail.BRIEF).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          public enum Size               | enum Size                        | Api$Size is gone
          public int total               | int total                        | #total([I)I is gone
          public int total               | public long total                | #total([I)I is gone
          public int total               | protected int total              | loses 'public'
          public int total               | public static int total          | loses 'instance'
          public int total               | public final int total           | loses 'overridable'
          int... discounts)              | int[] discounts)                 | loses 'varargs'
          int... discounts)              | int... rebates)                  | loses 'names discounts'
          int... discounts)              | int... discounts) throws Exception | gains 'throws java/lang/Exception'
          protected void hook            | private void hook                | #hook()V is gone
          public int inherited           | int inherited                    | Cart#inherited()I is gone
          static class Cart              | static final class Cart          | loses 'extensible'
          static class Cart              | static abstract class Cart       | loses 'concrete'
          implements Cloneable           | ""                               | loses 'extends java.lang.Cloneable'
          LIMIT = 10                     | LIMIT = 11                       | loses 'value '10''
          int count                      | final int count = 0              | loses 'assignable'
          SMALL, LARGE                   | SMALL                            | #LARGE:Lshop/Api$Size; is gone
          SMALL, LARGE                   | LARGE, SMALL                     | loses 'after SMALL'
          int rate();                    | int rate(); int floor();         | Tax gains 'needs floor()I'
          interface Rated {}             | interface Rated extends Runnable {} | Tax gains 'needs run()V'
          default List<?> laws(List<?> all) { return all; } | List<?> laws(List<?> all); | Tax gains 'needs laws
          sealed interface               | interface                        | loses 'sealed'
          List<String> notes) {}         | List<String> notes, int n) { public Line(String item, List<String> notes) { this(item, notes, 1); } } | Line loses 'components item
          List<String> notes) {}         | List<Object> notes) {}           | Line loses 'components item
          default 1;                     | default 2;                       | loses 'default '1''
          default 1;                     | default 1; int depth();          | Mark gains 'needs depth()I'
          , ElementType.FIELD            | ""                               | loses '@Target value=FIELD'
          exports shop;                  | exports shop to java.base; exports other; | loses 'exports shop'
          transitive                     | ""                               | loses 'brings java.logging'
          uses shop.Api.Tax;             | ""                               | loses 'uses shop.Api$Tax'
          """)
  void theseAreBreaks(String old, String edited, String found) throws IOException {
    assertThat(breaks(build(old, edited)).ofErasedApi()).anyMatch(text -> text.contains(found));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public static int count;       | public static int count; public interface New { void run(); }
          void hidden() {}               | public Cart(int size) {} public void added() {}
          protected void hook            | public void hook
          SMALL, LARGE                   | SMALL, MEDIUM {}, LARGE
          implements Payment {}          | implements Payment {} public record Card(int cents) implements Payment {}
          int cents();                   | int cents(); int hashCode(); default void pay() {}
          int rate();                    | default int rate() { return 0; } default int floor() { return 0; }
          final class Bag extends ArrayList<Object> { | class Bag extends ArrayList<Object> implements Comparable<Bag> { public int compareTo(Bag b) { return 0; }
          Bin extends Shelf {            | Bin extends Middle {} public static class Middle extends Shelf {
          default 1;                     | default 1; int depth() default 0;
          ElementType.FIELD              | ElementType.METHOD, ElementType.FIELD
          """)
  void theseAreAdditions(String old, String edited) throws IOException {
    Breaks breaks = breaks(build(old, edited));
    assertThat(breaks.ofErasedApi()).isEmpty();
    assertThat(breaks.changedSignatures().traits()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Object first(List<?>           | <E> E first(List<? extends E>    | #first | true
          Object first(List<?>           | Object first(List<String>        | #first | false
          List<Object> copy(List<?>      | <E> List<E> copy(List<E>         | #copy  | false
          <T> List<T> none               | <E> List<E> none                 | #none  | true
          <T> List<T> none               | <T, U> List<T> none              | #none  | false
          List<?> laws(List<?>           | <E> List<E> laws(List<E>         | #laws  | false
          class Shelf                    | class Shelf<T>                   | Shelf  | true
          class Bag                      | class Bag<T>                     | Bag    | false
          ArrayList<Object>              | ArrayList<String>                | Bag    | false
          """)
  void aNewSignatureIsListedAndTriedOnJavaCode(
      String old, String edited, String name, boolean isHarmless) throws IOException {
    Path module = build(old, edited);
    Breaks breaks = breaks(module);
    assertThat(breaks.ofErasedApi()).isEmpty();
    assertThat(breaks.changedSignatures().traits().keySet())
        .singleElement()
        .asString()
        .contains(name);
    List<String> errors = breaks.ofJavaSource(List.of(module));
    assertThat(errors.isEmpty()).as("%s", errors).isEqualTo(isHarmless);
  }

  @Test
  void aMemberMayMoveUpToASuperclass() throws IOException {
    String depth = "public int depth() { return 0; }";
    String api = API.replace(depth, "").replace("Shelf { }", "Shelf { " + depth + " }");
    assertThat(breaks(build(API, api)).ofErasedApi()).isEmpty();
  }

  /** Or a harmless change to that module would be refused. */
  @Test
  void theJavaCodeCompilesAgainstAnUnchangedModule() throws IOException {
    List<String> names =
        released.traits().keySet().stream().filter(name -> name.startsWith("shop.")).toList();
    assertThat(new JavaClients(released).errors(names, List.of(build("", "")))).isEmpty();
  }

  private static Breaks breaks(Path module) throws IOException {
    return new Breaks(released, list(module, Detail.FULL));
  }

  private static Listing list(Path module, Detail detail) throws IOException {
    return Exports.of(List.of(module), detail).get("marcel.shop");
  }

  private static Path build(String old, String edited) throws IOException {
    assertThat(MODULE + API).contains(old);
    Path classes = Files.createTempDirectory(folder, "marcel.");
    List<JavaFileObject> sources =
        List.of(
            source("module-info", MODULE.replace(old, edited)),
            source("shop/Api", API.replace(old, edited)),
            source("other/Other", "package other; public class Other {}"));
    StringWriter messages = new StringWriter();
    List<String> options = List.of("-parameters", "-proc:none", "-d", classes.toString());
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .getTask(messages, null, null, options, null, sources)
                .call())
        .as("%s", messages)
        .isTrue();
    return classes;
  }

  private static JavaFileObject source(String name, String text) {
    return SimpleJavaFileObject.forSource(URI.create("memory:///" + name + ".java"), text);
  }
}
