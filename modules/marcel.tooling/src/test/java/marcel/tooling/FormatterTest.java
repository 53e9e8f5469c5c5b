package marcel.tooling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          int  x=1+2*-y                          => int x = 1 + 2 * -y
          x ++ ;-- y                             => x++; --y
          a - - b; - - c                         => a - -b; - -c
          f ( a ,b : 1 ) . g ( ) ?. h!! ?[ 0 ]   => f(a, b: 1).g()?.h!!?[0]
          if(! a)b( )else{c}                     => if (!a) b() else { c }
          x = a? b:c?:d                          => x = a ? b : c ?: d
          Map < String,List<? extends A >> m=[ : ] => Map<String, List<? extends A>> m = [:]
          int [ ] a = new int [ 2 ] [ ]          => int[] a = new int[2][]
          def l = new ArrayList < > ( )          => def l = new ArrayList<>()
          x = cast < List<A> > ( y )             => x = cast<List<A>>(y)
          for(int i in 0 ..< n)f()               => for (int i in 0..<n) f()
          x = 0..n-1                             => x = 0 .. n - 1
          for( ; ; ){ }                          => for (;;) {}
          xs.each{a,b->println a}                => xs.each { a, b -> println a }
          x = [ for int i in xs->i if i>1 ]      => x = [for int i in xs -> i if i > 1]
          def( int a,_ )=pair                    => def (int a, _) = pair
          fun  f( int ... xs )->this . @ n       => fun f(int... xs) -> this.@n
          class A < K,V extends B < V >&C >extends D < K >{ } => class A<K, V extends B<V> & C> extends D<K> {}
          interface A<T extends B<C<T> > >{ }    => interface A<T extends B<C<T>>> {}
          class A<T extends B<T>>implements C{ } => class A<T extends B<T>> implements C {}
          extension class A < T , >for List<T>{} => extension class A<T,> for List<T> {}
          fun<T extends A<T>>List < T >f( T a )  => fun <T extends A<T>> List<T> f(T a)
          fun < T >f( )->1                       => fun <T> f() -> 1
          fun < T extends a . extends . B >T f() => fun <T extends a.extends.B> T f()
          @ data( a=true ) class A{ }            => @data(a = true) class A {}
          import java . util . *                 => import java.util.*
          x = y . when ( ) + r / 2               => x = y.when() + r / 2
          x="${ a+b }  c"+'  d'                  => x = "${ a+b }  c" + '  d'
          for(x in xs)f(x !in ys,a<=>b)          => for (x in xs) f(x !in ys, a <=> b)
          int a=1,b                              => int a = 1, b
          f(A :: b,int [ ] :: new,C < D >:: e)   => f(A::b, int[]::new, C<D>::e)
          a : for(;;)break  a                    => a: for (;;) break a
          assert a>b:c                           => assert a > b : c
          assert  a:b                            => assert a : b
          assert(a+b)*2==6,c                     => assert (a + b) * 2 == 6, c
          assert  (a+b)*2==6                     => assert (a + b) * 2 == 6
          assert(a)                              => assert(a)
          assert  -a<0                           => assert -a < 0
          assert  [1]==a                         => assert [1] == a
          assert!a                               => assert !a
          synchronized(a){b}                     => synchronized (a) { b }
          switch(x){A<B<C>>d->1;in(e)->2}        => switch (x) { A<B<C>> d -> 1; in (e) -> 2 }
          switch(x){a<b,c>d->1;A[ ]a if b->2}    => switch (x) { a < b, c > d -> 1; A[] a if b -> 2 }
          @ interface A{int b=1}                 => @interface A { int b = 1 }
          @A([@B (1),@B(c=1,d=2)])int e          => @A([@B(1), @B(c = 1, d = 2)]) int e
          enum A{B (1),C;int d}                  => enum A { B(1), C; int d }
          x=new A < B > (c){fun f(){}}           => x = new A<B>(c) { fun f() {} }
          f(/* a */1/* b */)//  c                => f(/* a */ 1 /* b */) //  c
          """)
  void spacesWithinALine(String written, String formatted) {
    assertFormats(written, formatted + "\n");
  }

  @Test
  void membersOfEnumsAndAnonymousClassesAreIndented() {
    String formatted =
        """
        enum A {
          // first
          B(1), // one
          C(
            2
          );

          constructor(int n)
        }
        f(new D() {
          // none
          fun g() -> 1
        })
        """;
    assertFormats(formatted.replaceAll("(?m)^ +", ""), formatted);
  }

  @Test
  void aLoopLinesUpWithItsLabel() {
    String formatted =
        """
        if (a)
          rows:
          while (b) {
            int c = 1,
              d = 2
            assert c < d
              : 'why'
          }
        """;
    assertFormats(formatted.replaceAll("(?m)^ +", ""), formatted);
  }

  @Test
  void typeParametersContinueTheirHeader() {
    assertFormats(
        "class A<K,\nV>\n{\nfun <T,\nU> f() {\ng()\n}\n}",
        "class A<K,\n  V> {\n  fun <T,\n    U> f() {\n    g()\n  }\n}\n");
  }

  @Test
  void bracesAndBlankLines() {
    assertFormats(
        """


        class A
        {

            @lazy
                int n = 1



            fun void f() { if (n > 0)
            { g() }
            try {
            g() }
            catch (Exception e)
            {
            }
            finally { // always
            xs.each { x -> g()
            h() }
            }

            }
        }

        """,
        """
        class A {
          @lazy
          int n = 1

          fun void f() {
            if (n > 0) { g() }
            try {
              g()
            } catch (Exception e) {}
            finally { // always
              xs.each { x ->
                g()
                h()
              }
            }
          }
        }
        """);
  }

  @Test
  void linesThatGoOn() {
    String formatted =
        """
        #!/usr/bin/env marcl
        enum Suit {
          HEARTS,
          // the dark one
          SPADES
        }
        if (first &&
            second) {
          total = a
            - b
          -c
        } else if (third)
          for (int i in xs)
            f(i)
        else
          // nothing else to do
          g()
        names = people
          // adults only
          .filter { p ->
            p.age > 17
          }
          .map { it.name }
        table = [
          one: 1 +
            1,
          two: [
            2
          ]
        ]
        fun int size(Object o) ->
          switch (o) {
            1, 2 ->
              3
            else -> {
              4
              // the end
            }
          }
        /*
         * Stars line up.
         */
        """;
    assertFormats(formatted.replaceAll("(?m)^ +", ""), formatted);
    assertFormats(formatted.replace("\n", "\n\t   "), formatted);
  }

  @Test
  void aPackageNameOnItsOwnLineStaysIndented() {
    assertFormats("package\n in.time", "package\n  in.time\n");
  }

  @Test
  void textThatSpansLinesIsKept() {
    String kept = "  x = \"\"\"a  \n   b\"\"\" + 'c \n  d' /* e  \n      f */\n";
    assertFormats("{\n" + kept.strip() + "\n}", "{\n" + kept + "}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void lineEndsAndTheMarkAreKept(String end) {
    assertFormats(
        "\uFEFFif (a) { b\n\n\nc } // d".replace("\n", end),
        "\uFEFFif (a) {\n  b\n\n  c\n} // d\n".replace("\n", end));
  }

  @Test
  void mixedLineEndsStayMixed() {
    assertFormats("a\r\n b\n c\r\n", "a\r\nb\nc\r\n");
  }

  @Test
  void aBlankFileBecomesEmpty() {
    assertFormats(" \n\n", "");
  }

  @Test
  void aSyntaxErrorLeavesTheText() {
    Diagnosed<String> result = Formatter.format(Source.of("Broken.mcl", "x  =  (1"));
    assertThat(result.hasErrors()).isTrue();
    assertThat(result.artifact()).isEqualTo("x  =  (1");
  }

  @Test
  void theDeepestProgramIsFormatted() {
    assertFormats("x=" + "1+".repeat(15_000) + "1", "x = " + "1 + ".repeat(15_000) + "1\n");
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../../examples"))) {
      return files
          .filter(file -> file.toString().endsWith(".mcl") && !file.toString().contains("target"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void ourExamplesAreFormatted(Path example) throws IOException {
    String text = Files.readString(example);
    assertThat(format(text)).isEqualTo(text);
  }

  private static void assertFormats(String written, String formatted) {
    assertThat(format(written)).isEqualTo(formatted);
    assertThat(format(formatted)).isEqualTo(formatted);
  }

  private static String format(String text) {
    Diagnosed<String> result = Formatter.format(Source.of("Sample.mcl", text));
    assertThat(result.diagnostics()).isEmpty();
    return result.artifact();
  }
}
