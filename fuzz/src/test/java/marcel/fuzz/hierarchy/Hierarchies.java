package marcel.fuzz.hierarchy;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import marcel.fuzz.Finding;
import marcel.fuzz.hierarchy.Build.Classes;
import marcel.fuzz.hierarchy.Build.Refused;
import marcel.fuzz.hierarchy.Calls.Call;
import marcel.fuzz.hierarchy.Calls.Lambda;
import marcel.fuzz.hierarchy.Declaration.Language;
import marcel.fuzz.hierarchy.Dispatches.Outcome;
import marcel.fuzz.hierarchy.Method.Trait;

/**
 * The promises for a generated hierarchy, compiled together and apart. If javac accepts its twin,
 * it compiles, and each call runs what the twin's runs. If it has no twin, it is refused both ways,
 * or else each call links and does the same both ways.
 */
public final class Hierarchies {
  private final JavaBuild javac = new JavaBuild();
  private final UnaryOperator<String> edit;
  private Counts counts = new Counts(0, 0, 0, 0);

  /**
   * What has been checked.
   *
   * @param twinned the hierarchies that have a twin
   * @param calls the calls that were compared with a twin's
   * @param linked the hierarchies with no twin that Marcel accepts
   * @param refused those with no twin that it refuses
   */
  public record Counts(int twinned, long calls, int linked, int refused) {}

  /** A hierarchy with its calls and lambdas, and javac's class files for its Java types. */
  private record Subject(
      Hierarchy hierarchy, List<Call> calls, List<Lambda> lambdas, Map<String, byte[]> ofJavac) {
    SortedMap<String, Outcome> run(Map<String, byte[]> classes)
        throws ReflectiveOperationException {
      return Dispatches.of(classes, hierarchy, calls, lambdas);
    }
  }

  private record Builds(Build together, Build apart) {}

  public Hierarchies() {
    this(UnaryOperator.identity());
  }

  /** {@code edit} changes each Marcel text before it is compiled, to plant a fault. */
  Hierarchies(UnaryOperator<String> edit) {
    this.edit = edit;
  }

  public Counts counts() {
    return counts;
  }

  public Optional<Finding> check(long seed) {
    return check(Generator.of(seed));
  }

  /** Shrinks the hierarchy for as long as the finding stays of its kind, and describes the rest. */
  public String report(long seed, Finding finding) {
    Counts before = counts;
    Hierarchy smallest =
        Simplifications.shrink(Generator.of(seed), trial -> finding.isLike(check(trial)));
    Finding last = check(smallest).orElse(finding);
    counts = before;
    Hierarchy shown = NarrowingRule.twinOf(smallest).orElse(smallest);
    String texts =
        shown.types().stream()
            .map(
                type ->
                    "// " + type.language() + "\n" + new Sources(shown, type.language()).of(type))
            .collect(joining());
    return "// hierarchy " + seed + "\n" + texts.replaceAll("import .*\n", "") + last + "\n";
  }

  private Optional<Finding> check(Hierarchy hierarchy) {
    try {
      Optional<Hierarchy> twin = NarrowingRule.twinOf(hierarchy);
      if (twin.isPresent()) {
        Calls uses = new Calls(twin.get());
        List<Call> calls = uses.all();
        List<Lambda> lambdas = uses.lambdas();
        Map<String, String> texts = javaTexts(twin.get());
        texts.putAll(new Sources(twin.get(), Language.JAVA).uses(calls, lambdas));
        Build built = javac.compile(texts, List.of());
        if (built instanceof Classes(Map<String, byte[]> classes)) {
          return againstTwin(new Subject(twin.get(), calls, lambdas, classes));
        }
      }
      return withoutTwin(hierarchy.without(hierarchy::isJavaBelowMarcel));
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.of(new Finding("the JVM refuses a class: " + e.getClass(), e.toString()));
    } catch (RuntimeException | AssertionError | VirtualMachineError e) {
      return Optional.of(Finding.crash(e));
    }
  }

  private Optional<Finding> againstTwin(Subject subject) throws ReflectiveOperationException {
    SortedMap<String, Outcome> expected = subject.run(subject.ofJavac());
    counts =
        new Counts(
            counts.twinned + 1, counts.calls + expected.size(), counts.linked, counts.refused);
    Builds builds = build(subject);
    Optional<Finding> together = compare("together", builds.together(), subject, expected);
    return together.isPresent() ? together : compare("apart", builds.apart(), subject, expected);
  }

  private static Optional<Finding> compare(
      String how, Build build, Subject subject, SortedMap<String, Outcome> expected)
      throws ReflectiveOperationException {
    if (build instanceof Refused(String code, String message)) {
      return Optional.of(new Finding(how + ", it does not compile: " + code, message));
    }
    for (Map.Entry<String, Outcome> call : subject.run(((Classes) build).files()).entrySet()) {
      Outcome java = expected.get(call.getKey());
      Outcome marcel = call.getValue();
      // javac has linking faults of its own, and then the twin says nothing.
      if (java.links() && !java.equals(marcel)) {
        return Optional.of(
            new Finding(
                how + (marcel.links() ? ", a call differs" : ", a call does not link"),
                call.getKey() + "\nMarcel: " + marcel.steps() + "\nJava:   " + java.steps()));
      }
    }
    return Optional.empty();
  }

  private Optional<Finding> withoutTwin(Hierarchy hierarchy) throws ReflectiveOperationException {
    Hierarchy javaPart = hierarchy.without(Declaration::isMarcel);
    if (!(javac.compile(javaTexts(javaPart), List.of()) instanceof Classes(var classes))) {
      return Optional.empty();
    }
    // An inferred result is taken to fit, so only its class file can show that it does not.
    Hierarchy plain = hierarchy.withoutTrait(Trait.CALLS_SUPER).withoutTrait(Trait.INFERS_RESULT);
    Subject subject = new Subject(plain, List.of(), List.of(), classes);
    Builds builds = build(subject);
    if (builds.together() instanceof Refused && builds.apart() instanceof Refused) {
      counts = new Counts(counts.twinned, counts.calls, counts.linked, counts.refused + 1);
      return Optional.empty();
    }
    if (builds.together() instanceof Refused(String code, String message)) {
      return Optional.of(new Finding("it compiles only apart: " + code, message));
    }
    counts = new Counts(counts.twinned, counts.calls, counts.linked + 1, counts.refused);
    SortedMap<String, Outcome> together = subject.run(((Classes) builds.together()).files());
    for (Map.Entry<String, Outcome> call : together.entrySet()) {
      if (!call.getValue().links()) {
        return Optional.of(
            new Finding(
                "with no twin, a call does not link",
                call.getKey() + ": " + call.getValue().steps()));
      }
    }
    return compare("with no twin, apart", builds.apart(), subject, together);
  }

  private Builds build(Subject subject) {
    Hierarchy hierarchy = subject.hierarchy();
    Map<String, String> uses =
        new Sources(hierarchy, Language.MARCEL).uses(subject.calls(), subject.lambdas());
    try (MixedBuild first = new MixedBuild(hierarchy, uses, subject.ofJavac(), edit);
        MixedBuild second = new MixedBuild(hierarchy, uses, subject.ofJavac(), edit)) {
      return new Builds(first.together(), second.apart(javac));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, String> javaTexts(Hierarchy hierarchy) {
    Sources java = new Sources(hierarchy, Language.JAVA);
    Map<String, String> texts = new LinkedHashMap<>();
    hierarchy.types().forEach(type -> texts.put(type.qualifiedName(), java.of(type)));
    return texts;
  }
}
