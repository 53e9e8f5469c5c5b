package marcel.app.works;

import java.io.IOException;
import java.time.Clock;
import java.util.Optional;
import marcel.app.execution.Workbenches;
import marcel.lexer.Diagnostic;

/** Says why a work cannot be scheduled. */
record WorkValidator(Works works, Workbenches workbenches, Clock clock) {
  /** {@return what is wrong that can be told at once, without compiling} */
  Optional<String> faultOf(Work work) {
    Optional<Schedule> before = works.intact(work.id()).map(old -> old.work().schedule());
    if (work.name().isEmpty()) {
      return Optional.of("Give the work a name.");
    } else if (work.script().isBlank()) {
      return Optional.of("The work has no script yet.");
    } else if (before.isEmpty() && works.all().size() >= Works.MOST_WORKS) {
      return Optional.of("Android allows " + Works.MOST_WORKS + " works. Delete one first.");
    }
    return Optional.ofNullable(
        switch (work.schedule()) {
          case Schedule.Every every when every.period().compareTo(Schedule.SHORTEST_PERIOD) < 0 ->
              "Android repeats a work every 15 minutes at most.";
          case Schedule.Every every when every.period().compareTo(Schedule.LONGEST_PERIOD) > 0 ->
              "Android repeats a work at least once a year.";
          case Schedule.At at
              when at.time().isBefore(clock.instant()) && !before.equals(Optional.of(at)) ->
              "That time has passed.";
          case Schedule.Once _, Schedule.At _, Schedule.Every _ -> null;
        });
  }

  /** {@return the first error of its script} It is not for the main thread. */
  Optional<String> compilingFaultOf(Work work) throws IOException {
    return workbenches.current().embedding().script(work.source()).diagnostics().stream()
        .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
        .findFirst()
        .map(WorkValidator::notCompiling);
  }

  private static String notCompiling(Diagnostic error) {
    return "The script does not compile. Line " + error.line() + ": " + error.message();
  }
}
