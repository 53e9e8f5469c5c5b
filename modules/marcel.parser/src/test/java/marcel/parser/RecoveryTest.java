package marcel.parser;

import static marcel.parser.Trees.recovers;
import static marcel.parser.Trees.rejects;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Tokens;
import org.junit.jupiter.api.Test;

/** One mistake gives one error, and the tree keeps all that it can. */
class RecoveryTest {
  @Test
  void aBrokenDeclarationStillDeclares() {
    recovers("int a = 1 + * 2\nb()", 1, "expected an expression", "(Local int:a ?); b()");
    recovers("int a = 1 2; b()", 1, "end of the statement", "(Local int:a ?); b()");
    recovers(
        "def (A a, B b) = )", 1, "expected an expression", "(Destructuring (Bindings A:a B:b) ?)");
    recovers("private int a = ]\nb()", 1, "expected an expression", "(Field private int a ?); b()");
    recovers("n = f(1 2)", 1, "expected ')'", "(= n ?)");
    recovers("String when = 'a'", 1, "'when' is a keyword", "(Local String:when 'a')");
    recovers("String while = 'a'", 1, "'while' is a keyword", "(Local String:? 'a')");
    rejects("list<int> = [1]", 1, "expected a name");
  }

  @Test
  void aKeywordIsRenamedOnlyIfEveryUseIsFound() {
    assertThat(hintsOf("def as = 'a'\nf(as as String)"))
        .hasOnlyElementsOfType(Diagnostic.Fix.class);
    assertThat(hintsOf("def as = [1]\nf(as [0])")).hasOnlyElementsOfType(Diagnostic.Help.class);
  }

  private static List<Diagnostic.Hint> hintsOf(String text) {
    List<Diagnostic.Hint> hints =
        Parser.parse(Source.of("a.mcl", text)).diagnostics().getFirst().hints();
    assertThat(hints).isNotEmpty();
    return hints;
  }

  @Test
  void aSkippedStatementLeavesAMark() {
    recovers("fun f() {\n  a(,)\n  b\n}", 2, "found ','", "(Function f {?; b})");
    recovers("fun int f() { return * }", 1, "found '*'", "(Function int f {(Return ?)})");
  }

  @Test
  void anUnfinishedLineIsBlamedRatherThanTheNext() {
    recovers(
        "int a = 1 +\nint b = 2", 1, "the end of the line", "(Local int:a ?); (Local int:b 2)");
    recovers(
        "int a =\nString b = c", 1, "the end of the line", "(Local int:a ?); (Local String:b c)");
    recovers("f(1, 2\ng()", 1, "expected ')'", "?; g()");
    recovers("f(1,\ng()", 1, "expected ')'", "?; g()");
    recovers("a = [1,\n  2\ng()", 2, "the '[' is here", "(= a ?); g()");
    recovers("{\n  if (a)\n}", 2, "expected a statement", "{(If a ?)}");
    rejects("a +\n\n", 1, "the end of the file");
    recovers("import a.\nimport b.C", 1, "expected a name", "(import-type a.?); (import-type b.C)");
  }

  @Test
  void aDotAtTheEndKeepsItsReceiver() {
    recovers("{\n  x.\n}", 2, "expected a name", "{x.?}");
    recovers("x?.\nint y = 1", 1, "expected a name", "x?.?; (Local int:y 1)");
    recovers("x.\nif (a) b", 1, "expected a name", "x.?; (If a b)");
    recovers("int a = f(x.", 1, "expected a name", "(Local int:a f(x.?))");
  }

  @Test
  void theRestOfAStatementOnSeveralLinesIsSkipped() {
    recovers("f(1,\n  * 2,\n  3\n).g()\n  .h()\ni()", 2, "found '*'", "?; i()");
    rejects("fi (a) b {\n  c\n}\nelse {\n  d\n}\ne()", 1, "found 'b'");
  }

  @Test
  void aBrokenHeaderKeepsItsBody() {
    recovers("while (a > b {\n  c\n}", 1, "expected ')'", "(While ? {c})");
    recovers("if a > b {\n  c\n} else d", 1, "expected '('", "(If (> a b) {c} d)");
    recovers("if (a > 1 b()\nint c", 1, "expected ')'", "(If ? ?); (Local int:c)");
    recovers("for (int i in ) a", 1, "expected an expression", "(ForIn int:i ? a)");
    recovers("for (int i = 0, i < 1, i++) a", 1, "expected ';'", "(For (Local int:i 0) ? a)");
    recovers("for (int i, ) a", 1, "expected a name", "(For (Local int:i) ? a)");
    recovers("try {} catch (A a, ) { b }", 1, "expected ')'", "(Try {} (Catch A a {b}))");
    recovers("try {} catch (a) { b }", 1, "a type and a name", "(Try {} (Catch ? a {b}))");
    recovers(
        "fun f(int a, b, int = , C d) { e }",
        1,
        "a type and a name",
        "(Function f (Parameter int a) (Parameter ? b) (Parameter int ? ?) (Parameter C d) {e})");
    recovers("fun f(int a {\n  b\n}", 1, "',' or ')'", "(Function f (Parameter int a) {b})");
    recovers(
        "fun int f() 1 + 2\ng()", 1, "'{' or '->'", "(Function int f (ArrowBody (+ 1 2))); g()");
    recovers("fun int f() ]\ng()", 1, "'{' or '->'", "(Function int f {?}); g()");
    recovers(
        "try (A a = b() {\n} catch (C c) {\n}",
        1,
        "expected ')'",
        "(Try (Local A:a b()) {} (Catch C c {}))");
    recovers("class A extend B { int c }", 1, "expected '{'", "(class A ? (Field int c))");
  }

  @Test
  void parsingResumesAtTheNextBranchOrMember() {
    recovers("when {\n  a ->\n  b -> 2\n}", 2, "a statement", "(When (Branch a ?) (Branch b 2))");
    recovers(
        "when {\n  a + -> 1\n  b -> 2\n}", 2, "found '->'", "(When (Branch ? ?) (Branch b 2))");
    recovers(
        "when {\n  a -> 1 +\n  else -> 2\n}",
        2,
        "the end of the line",
        "(When (Branch a ?) (Branch 2))");
    recovers(
        "class A {\n  println(1)\n  int b\n}", 2, "expected a member", "(class A ? (Field int b))");
    recovers("enum A { B, C int e; int d }", 1, "',' or ';'", "(enum A B C (Field int d))");
    recovers("f {\n  a b c )\n  d\n}", 2, "found ')'", "f()(Lambda ? d)");
  }

  @Test
  void indentationTellsWhichBraceIsUnclosed() {
    recovers(
        "fun f() {\n  if (a) {\n    b\n  c\n}\nfun g() {}",
        2,
        "'{' is never closed",
        "(Function f {(If a {b}); c}); (Function g {})");
    recovers(
        "fun f() {\n  a\nfun g() {\n}",
        1,
        "'{' is never closed",
        "(Function f {a}); (Function g {})");
    rejects("class A {\n  fun f(int a,\n      int b) {\n    c\n  }\n", 1, "'{' is never closed");
    rejects("f(a.map { it )\ng()", 1, "'{' is never closed");
  }

  @Test
  void andWhichOneHasNoOpening() {
    recovers("fun f() {\n  a\n  }\n  b\n}", 3, "no '{' to close", "(Function f {a; ?; b})");
    recovers("fun f(int a)\n  a\n}\nb", 1, "expected '{'", "(Function f (Parameter int a) {a}); b");
    recovers("{\n  int[] a = [1, 2}\n  b\n}", 2, "no '{' to close", "{(Local int[]:a ?); b}");
  }

  @Test
  void whatTheLexerRejectsIsInvalidAndNoFurtherError() {
    recovers("f(\"$a\\q\", 1)", 1, "unknown escape", "f(?, 1)");
    recovers("f(r/a/q)", 1, "flag", "f(?)");
    recovers("f(\"a)\ng()", 1, "never closed", "?; g()");
    recovers("if (a == \"b) {\n  c\n}", 1, "never closed", "(If ? {c})");
    recovers("a.each { f(\"b) }\ng()", 1, "never closed", "a.each()(Lambda ?); g()");
    recovers("fun f() {\n  /* a\n}", 2, "never closed", "(Function f {?})");
    recovers("int a = 1 § 2\nb", 1, "unexpected character", "(Local int:a ?); b");
    recovers("f(“a b”)", 1, "smart quote", "f(?)");
  }

  @Test
  void membersDoNotBelongInBlocks() {
    recovers("{\n  fun f() { a }\n  b\n}", 2, "inside a block", "{?; b}");
    recovers("{ static int a = 1 }", 1, "inside a block", "{(Local int:a ?)}");
    rejects("a()\nelse b", 2, "must follow the body of an 'if'");
  }

  @Test
  void threeMistakesGiveThreeErrorsInOrder() {
    String text = "if (a > ) {\n  b = '\\q'\n  c = (1 +\n}\n";
    assertThat(Trees.parse(text).diagnostics())
        .extracting(Diagnostic::line)
        .containsExactly(1, 2, 3);
  }

  @Test
  void givenTokensTheParserLeavesOutTheLexersFindings() {
    Tokens tokens = Lexer.lex(Source.of("test.mcl", "a = 'b\nc = )")).artifact();
    assertThat(Parser.parse(tokens).diagnostics()).extracting(Diagnostic::line).containsExactly(2);
  }
}
