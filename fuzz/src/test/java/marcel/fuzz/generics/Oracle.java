package marcel.fuzz.generics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import marcel.codegen.Generator;
import marcel.fuzz.Finding;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.parser.Parser;
import marcel.semantic.Analysis;
import marcel.semantic.Checker;
import marcel.semantic.ClassLookup;
import marcel.semantic.Declarer;
import marcel.semantic.Environment;
import marcel.semantic.Index;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;

/**
 * Where javac accepts an expression, Marcel does so without a warning, knows each variable's type
 * as precisely, and computes the same value.
 */
public final class Oracle {
  /** How many expressions share their classes and a run of javac. */
  public static final int BATCH = 250;

  private final Environment environment =
      Environment.of(ClassLookup.jdk().or(ClassLookup.of(Oracle.class.getClassLoader())));
  private int accepted;
  private int variables;
  private int returned;
  private int widened;

  /** The findings of one batch, the shortest first. */
  public List<Finding> check(long seed) {
    return check(Batch.of(seed, BATCH));
  }

  List<Finding> check(Batch batch) {
    JavaBuild java = new JavaBuild(batch);
    accepted += java.accepted().size();
    List<Finding> findings = new ArrayList<>();
    judge(batch, java, java.accepted())
        .forEach(
            (index, found) -> {
              Code code = index < 0 ? batch.classes() : batch.declarations().get(index);
              findings.add(new Finding(found.kind(), code.marcel() + "\n" + found.detail()));
            });
    findings.sort(Comparator.comparingInt(finding -> finding.detail().length()));
    return findings;
  }

  /** How many expressions javac has accepted. */
  public int accepted() {
    return accepted;
  }

  public String counts() {
    return "%d that javac accepts, %d types compared, %d gave a value, %d with a widened seed"
        .formatted(accepted, variables, returned, widened);
  }

  /** After a crash, the halves of the batch are tried until one declaration is left. */
  private Map<Integer, Finding> judge(Batch batch, JavaBuild java, Set<Integer> included) {
    try {
      return compare(batch, java, included);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      List<Integer> all = List.copyOf(included);
      if (all.size() <= 1) {
        return Map.of(all.isEmpty() ? -1 : all.getFirst(), Finding.crash(e));
      }
      int half = all.size() / 2;
      Map<Integer, Finding> found = new TreeMap<>();
      found.putAll(judge(batch, java, new TreeSet<>(all.subList(0, half))));
      found.putAll(judge(batch, java, new TreeSet<>(all.subList(half, all.size()))));
      return found;
    }
  }

  private Map<Integer, Finding> compare(Batch batch, JavaBuild java, Set<Integer> included) {
    Source source = Source.of("batch.mcl", batch.file(included).marcel());
    var parsed = Parser.parse(source);
    var declared = Declarer.declare(List.of(parsed.artifact()), environment);
    var checked = Checker.check(declared.artifact());
    Map<Integer, Finding> found = new TreeMap<>();
    for (var stage : List.of(parsed, declared, checked)) {
      for (Diagnostic said : stage.diagnostics()) {
        found.putIfAbsent(
            Math.max(-1, batch.indexAt(said.line(), Code::marcel)),
            new Finding("Marcel says " + said.problem().code(), said.message()));
      }
    }
    if (found.isEmpty()) {
      return compareValid(batch, java, included, source, checked.artifact());
    }
    Set<Integer> rest = new TreeSet<>(included);
    if (rest.removeAll(found.keySet())) {
      found.putAll(judge(batch, java, rest));
    }
    return found;
  }

  private Map<Integer, Finding> compareValid(
      Batch batch, JavaBuild java, Set<Integer> included, Source source, Analysis analysis) {
    Map<String, byte[]> classes = new HashMap<>();
    Generator.generate(analysis.program())
        .artifact()
        .forEach(c -> classes.put(c.binaryName(), c.bytes()));
    Samples ours = new Samples(classes);
    Samples theirs = new Samples(java.classes());
    Precision precision = new Precision(theirs.loader());
    Map<Integer, Finding> found = new TreeMap<>();
    for (int index : included) {
      String expected = theirs.run(index);
      String actual = ours.run(index);
      returned += expected.startsWith("throws") ? 0 : 1;
      if (!actual.equals(expected)) {
        found.put(index, new Finding("the value differs", actual + ", but in Java " + expected));
      }
    }
    Map<Integer, List<LocalSymbol>> locals = new TreeMap<>();
    for (Index.Reference reference : analysis.index().references(source)) {
      if (reference.symbol() instanceof LocalSymbol local
          && local.span().equals(reference.span())) {
        int index = batch.indexAt(source.line(local.span().start()), Code::marcel);
        locals.computeIfAbsent(index, _ -> new ArrayList<>()).add(local);
      }
    }
    for (int index : included) {
      compareTypes(locals.get(index), java.variables(index), precision)
          .ifPresent(finding -> found.putIfAbsent(index, finding));
    }
    return found;
  }

  private Optional<Finding> compareTypes(
      List<LocalSymbol> locals, Map<String, KnownType> inJava, Precision precision) {
    Map<String, KnownType> known = new HashMap<>();
    locals.forEach(local -> known.put(local.name(), local.knownType()));
    // Unlike in Java, a target widens a seed, so that a lambda may give back any such value.
    for (String name : inJava.keySet()) {
      if (name.startsWith(Expressions.FED_BACK)
          && precision.isWider(known.get(name), inJava.get(name))) {
        widened++;
        return Optional.empty();
      }
    }
    variables += inJava.size();
    return inJava.keySet().stream()
        .filter(name -> !precision.covers(known.get(name), inJava.get(name)))
        .findFirst()
        .map(name -> name + " is " + known.get(name) + ", but in Java " + inJava.get(name))
        .map(detail -> new Finding("less is known", detail));
  }
}
