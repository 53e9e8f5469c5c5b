package marcel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What lasts from one input to the next, and what defining it again does. */
class ShellDefinitionsTest {
  @TempDir Path folder;

  private Dialogue shell(String... lines) {
    return Dialogue.of(folder, String.join("\n", lines));
  }

  @Test
  void aVariableKeepsItsType() {
    Dialogue dialogue = shell("n = 7", "n = 'seven'", "n + 1");
    assertThat(dialogue.answers()).containsExactly("7", "8");
    assertThat(dialogue.err()).contains("input2:1:5: error[type-mismatch]");
  }

  @Test
  void aDeclaredVariableHasTheTypeThatWasWritten() {
    shell(
            "int at = 0",
            "List items = new ArrayList([5, 0])",
            "items.remove(at)",
            "items = new LinkedList()",
            "final double half = 1 / 2.0",
            "def (long a, String b) = [1, 'x']",
            ":type at",
            ":type a",
            "b + half")
        .givesOnly("5", "[]", "int", "long", "x0.5");
  }

  @Test
  void aSealedTypeMayComeBeforeItsSubtypes() {
    shell(
            "sealed interface Shape {}",
            "class Dot implements Shape {}",
            "fun int size(Shape shape) -> switch (shape) { Dot _ -> 0; else -> 1 }",
            "class Line implements Shape {}",
            "fun int sides(Shape shape) -> switch (shape) { Dot _ -> 0; Line _ -> 2 }",
            "size(new Line()) + sides(new Line())",
            "Shape.class.permittedSubclasses.length")
        .givesOnly("3", "2");
  }

  @Test
  void severalVariablesAreDeclaredAgainAtOnce() {
    shell(
            "int a = 1, b = 2",
            "fun show() -> \"$a$b\"",
            "double a = 0.5, b = a",
            "show()",
            "String a, b = 'x'",
            "show()")
        .givesOnly("0.50.5", "nullx");
  }

  @Test
  void eachFormWorksOnWhatEarlierInputsDefined() {
    shell(
            "enum Coin { PENNY(1), DIME(10); final int cents; constructor(this.cents) }",
            "@interface Retry { int times = 3 }",
            "@Retry",
            "class Job {}",
            "Job.class.getAnnotation(Retry.class).times()",
            "def (low, high) = [1, 5]",
            "fun int twice(int n) -> n * 2",
            "def next = { int n -> n + 1 }",
            "[for coin in Coin.values() -> next(coin.cents)]",
            "Coin.values().map(Coin::cents).map(this::twice)",
            "Object coin = Coin.DIME",
            "coin instanceof Coin known && known.cents !in low..high",
            "def task = new Runnable() { override fun run() { low += twice(high) } }",
            "synchronized (task) { task() }",
            "rows:",
            "for (n in 1..9) { while (true) { if (n > high) break rows; low++; continue rows } }",
            "assert low > high : 'too low'",
            "low <=> 16",
            "'''a",
            "b'''.size")
        .givesOnly("3", "[2, 11]", "[2, 20]", "true", "0", "3");
  }

  @Test
  void aDeclarationReplacesAVariableAndItsUsersFollow() {
    shell("int n = 2", "fun doubled() -> n + n", "String n = \"<$n>\"", "doubled()")
        .givesOnly("<2><2>");
  }

  @Test
  void aClassIsNotCompiledAgainForAMemberOfTheReplacedName() {
    shell(
            "static int count = 0",
            "extension class X for Integer { fun String name() -> 'one' }",
            "class Box { static int made = 0; int count; String name; fun both() -> name + count }",
            "Box.made = 3",
            "static int count = 1",
            "extension class X for Integer { fun String name() -> 'two' }",
            "Box.made")
        .givesOnly("3", "3");
  }

  @Test
  void resettingAStaticFieldIsAnnounced() {
    Dialogue dialogue =
        shell(
            "class Step { static fun int size() -> 1 }",
            "class Tally { static int total = 0; static fun int add() -> total += Step.size() }",
            "Tally.add()",
            "class Step { static fun int size() -> 5 }",
            "Tally.add()");
    assertThat(dialogue.answers()).containsExactly("1", "5");
    assertThat(dialogue.err()).containsOnlyOnce("static fields start anew").contains("'Tally'");
  }

  @Test
  void theUsersOfAnImportFollowWhatReplacesIt() {
    shell(
            "import java.util.Date",
            "fun String kind() -> Date.class.name",
            "import java.sql.Date",
            "kind()",
            "class Date {}",
            "kind()",
            "import java.util.Date",
            "kind()")
        .givesOnly("java.sql.Date", "Date", "java.util.Date");
  }

  @Test
  void aLocalOfABlockEndsWithIt() {
    assertThat(shell("if (true) { int inner = 1 }", "inner").err()).contains("unknown-name");
  }

  @Test
  void lambdasShareTheGlobalVariable() {
    shell("int n = 1; def next = { n += 1 }", "n = 10", "next.invoke(null)", "n")
        .givesOnly("10", "11", "11");
  }

  @Test
  void variablesAreInTheBinding() {
    Dialogue dialogue =
        shell(
            "List all = new ArrayList()",
            "setVariable('all', List.of(1))",
            "setVariable('word', 'abc')",
            "word.length() + getVariable<List>('all').size()",
            "setVariable('all', 1)",
            "binding.removeVariable('word')",
            "word = 5");
    assertThat(dialogue.answers()).containsExactly("4", "true", "5");
    assertThat(dialogue.err()).contains("'all' is of type List");
  }

  @Test
  void aVariableThatOnlyAFunctionAssignsIsKnownBeforeItsCall() {
    shell("fun void open() { door = 'open' }", "fun peek() -> door.length()", "open()", "peek()")
        .givesOnly("4");
  }

  @Test
  void functionsKeepNamedAndDefaultArguments() {
    shell(
            "private fun String join(String a, String b = 'b') -> a + b",
            "join('a')",
            "join(b: '2', a: '1')")
        .givesOnly("ab", "12");
  }

  @Test
  void anEarlierFunctionDoesAllThatItWouldInOneScript() {
    shell(
            "fun getTwo() -> 2",
            "fun int max(List all) -> 9",
            "import static java.lang.Math.*",
            "max(two, 1) + max([]) + this.getTwo()",
            "fun StringBuilder getDelegate() -> new StringBuilder('abc')",
            "length()")
        .givesOnly("13", "3");
  }

  @Test
  void errorsKnowOfEarlierFunctions() {
    assertThat(shell("fun report() -> 1", "reprot()", "report").err())
        .contains("did you mean 'report'?", "call it with parentheses");
  }

  @Test
  void aVariableHidesAStaticImportAsALocalWould() {
    shell("import static java.lang.Math.*", "int E = 1", "E").givesOnly("1");
  }

  @Test
  void aStaticFieldThatFailsIsNotKept() {
    Dialogue dialogue = shell("static int n = Integer.parseInt('x')", "n = 'free'");
    assertThat(dialogue.err()).contains("NumberFormatException").doesNotContain("reflect");
    assertThat(dialogue.answers()).containsExactly("free");
  }

  @Test
  void overloadsGatherAndTheBestOneIsChosen() {
    shell(
            "fun kind(String s) -> 'text'",
            "fun kind(Object o) -> 'any'",
            "kind('a')",
            "fun kind(String other) -> 'string'",
            "kind('a') + kind(1)",
            ":list functions")
        .givesOnly(
            "text", "stringany", "fun String kind(String other)", "fun String kind(Object o)");
  }

  @Test
  void callersUseAFunctionThatIsDefinedAgain() {
    shell(
            "fun bool even(int n) -> true",
            "fun bool odd(int n) -> n != 0 && even(n - 1)",
            "fun both() -> \"${odd(7)} ${odd(8)}\"",
            "fun bool even(int n) -> n == 0 || odd(n - 1)",
            "both()")
        .givesOnly("true false");
  }

  @Test
  void aCallerThatNoLongerCompilesKeepsItsCodeUntilItDoes() {
    Dialogue dialogue =
        shell(
            "fun name() -> 'abc'",
            "fun int size() -> name().length()",
            "fun name() -> 1",
            "size()",
            "fun name() -> 'abcde'",
            "size()");
    assertThat(dialogue.answers()).containsExactly("3", "5");
    assertThat(dialogue.err()).contains("input2:1:26: warning", "'size' no longer compiles");
    assertThat(dialogue.status()).isZero();
  }

  @Test
  void aClassIsDefinedAgainWithAllThatUsesIt() {
    Dialogue dialogue =
        shell(
            "class Cell { int n = 1 }",
            "class Row extends Cell {}",
            "fun int read(Cell c) -> c.n",
            "def old = new Cell()",
            "class Cell { int n = 2; int m = 3 }",
            "read(new Row())",
            "old.n",
            "read(old)",
            "old = old.n == 1 ? new Cell() : null; old.m");
    assertThat(dialogue.answers()).containsExactly("2", "1", "3");
    assertThat(dialogue.err()).contains("'old' has a class that was defined again");
  }

  @Test
  void extensionsLastAndAreDefinedAgain() {
    shell(
            "extension class Marks for String { fun String getLoud() -> this + '!' }",
            "fun call() -> 'hey'.loud",
            "extension class Marks for String { fun String getLoud() -> this + '?' }",
            "call() + 'ho'.loud")
        .givesOnly("hey?ho?");
  }

  @Test
  void metaAnnotationsWorkAcrossInputs() {
    shell(
            "@data(withConstructor = true)",
            "class Pair { int a; int b }",
            "new Pair(b: 2, a: 1) == new Pair(1, 2)",
            "int calls",
            "@cached",
            "fun int slow(int n) -> ++calls",
            "slow(1)",
            "slow(1)",
            "@cached fun int slow(int n) -> -n",
            "slow(1)")
        .givesOnly("true", "1", "1", "-1");
  }

  @Test
  void staticMembersLast() {
    shell("static int n = 1", "static fun int up() -> ++n", "up()", "static int n = 10", "up() + n")
        .givesOnly("2", "22");
  }

  @Test
  void theLatestImportOrClassOfANameWins() {
    shell(
            "import java.util.Date",
            ":import java.sql.Date",
            "Date.class.name",
            "class Date {}",
            "Date.class.name",
            "import java.util.Date",
            "import static java.lang.Math.*",
            "Date.class.name + abs(-1)")
        .givesOnly("java.sql.Date", "Date", "java.util.Date1");
  }

  @Test
  void anImportFollowsItsClassOrIsDropped() {
    Dialogue dialogue =
        shell(
            "enum Side { LEFT, RIGHT }",
            "import static Side.LEFT",
            "import static Side.RIGHT",
            "enum Side { UP, DOWN, RIGHT }",
            "RIGHT.ordinal()");
    assertThat(dialogue.answers()).containsExactly("2");
    assertThat(dialogue.err()).contains("'import static Side.LEFT' no longer holds");
  }

  @Test
  void anInputWithAnErrorChangesNothing() {
    Dialogue dialogue =
        shell(
            "fun one() -> 1",
            "import java.time.Year; fun one() -> 2; class Gone {}; lost = 3; nonsense()",
            "one()",
            ":list");
    assertThat(dialogue.out()).startsWith("1\n").doesNotContain("Year", "Gone", "lost");
  }

  @Test
  void anInputThatThrowsKeepsWhatItDeclaredAndReached() {
    Dialogue dialogue =
        shell(
            "int kept = 1",
            "fun show() -> kept + kept",
            "early = 2; fun late() -> 3; String kept = \"${1 / (early - 2)}\"; never = 4",
            "early + late() + show()",
            "never = 'free'");
    assertThat(dialogue.answers()).containsExactly("7", "free");
    assertThat(dialogue.err())
        .isEqualTo("java.lang.ArithmeticException: / by zero\n\tat input3:1\n");
  }

  @Test
  void aStackOverflowIsShortAndLosesNothing() {
    Dialogue dialogue = shell("n = 1", "fun int down() -> down() + 1", "down()", "n");
    assertThat(dialogue.answers()).containsExactly("1", "1");
    assertThat(dialogue.err()).startsWith("java.lang.StackOverflowError").hasLineCount(2);
  }

  @Test
  void aTraceNamesTheLinesAsTheyWereTyped() {
    Dialogue dialogue =
        shell(
            "fun top() -> 1",
            "fun ratio() {",
            "return 1 / top()",
            "}",
            "fun top() -> 0",
            "ratio()");
    assertThat(dialogue.err()).endsWith("\tat ratio(input2:2)\n\tat input4:1\n");
  }

  @Test
  void aVariableKeepsWhatIsKnownOfIt() {
    shell(
            "List<String> xs = ['abc']",
            "xs[0].length()",
            ":type xs",
            ":type xs.map { it.length() }",
            "m = [a: 1]",
            "m['b'] = 'a note is not shown'",
            ":type m['a']",
            "List<Integer> xs = [1]",
            "xs[0] + 1",
            ":list variables")
        .givesOnly(
            "3",
            "List<String>",
            "List<Integer>",
            "{a=1}",
            "a note is not shown",
            "Integer",
            "2",
            "List<Integer> xs = [1]",
            "Map<String, Integer> m = {a=1, b=a note is not shown}");
  }

  @Test
  void genericDefinitionsAreKnownInLaterInputs() {
    shell(
            "class Box<T> { T value; constructor(this.value) }",
            "def box = new Box('abc')",
            "box.value.length()",
            "fun <T> List<T> two(T t) -> [t, t]",
            "fun sizes() -> two(box.value).map { it.length() }",
            "sizes()[1] + 1",
            "fun <T> Set<T> two(T t) -> [t, t]",
            ":type two(1L)",
            "sizes().size()",
            ":list functions")
        .givesOnly(
            "3", "4", "Set<Long>", "1", "fun <T> Set<T> two(T t)", "fun List<Integer> sizes()");
  }

  @Test
  void aTypeArgumentMeansTheOldClassUntilTheVariableIsRefilled() {
    shell(
            "class Box { int size = 1 }",
            "List<Box> all = [new Box()]",
            "fun int total() -> all.sumBy { it.size }",
            "class Box { int size = 5; int depth = 7 }",
            "all[0].size",
            "all = all.filter { it.size > 0 }; total()",
            "all = [new Box()]; all.size()",
            "all[0].depth",
            "total()",
            "class Box { int size = 9 }; all = [new Box()]; all[0].size",
            "total()")
        .givesOnly("1", "1", "1", "7", "5", "9", "9");
  }

  @Test
  void anAssignmentThatIsNotReachedRefillsNothing() {
    Dialogue dialogue =
        shell(
            "class Box { int size = 1 }",
            "List<Box> all = [new Box()]",
            "fun int total() -> all.sumBy { it.size }",
            "class Box { int size = 5 }",
            "'x'.toInt(); all = [new Box()]",
            "all[0].size",
            "total()");
    assertThat(dialogue.answers()).containsExactly("1", "1");
  }
}
