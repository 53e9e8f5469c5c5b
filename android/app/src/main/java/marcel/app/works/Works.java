package marcel.app.works;

import android.content.Context;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import marcel.app.storage.Folders;
import marcel.app.threads.Background;
import marcel.app.threads.Model;

/** The works and their runs. A change shows here once it is on disk, and Android has been told. */
public final class Works extends Model {
  /** Android takes 100 jobs from an app, and a work may have two. */
  static final int MOST_WORKS = 50;

  private final Background background;
  private final WorkFiles files;
  private final WorkJobs jobs;
  private final NavigableMap<Integer, StoredWork> works = new TreeMap<>();
  private final Set<Integer> starting = new HashSet<>();
  private final List<Runnable> waiting = new ArrayList<>();
  private boolean isLoaded;

  public Works(Context context, Background background, Folders folders, Clock clock) {
    this.background = background;
    this.files = new WorkFiles(folders);
    this.jobs = new WorkJobs(context, clock);
    background.disk().ask("read the works", files::readAll, this::loaded);
  }

  private void loaded(List<StoredWork> stored) {
    stored.forEach(work -> works.put(work.id(), work));
    isLoaded = true;
    waiting.forEach(Runnable::run);
    waiting.clear();
    changed();
  }

  public boolean isLoaded() {
    return isLoaded;
  }

  public void whenLoaded(Runnable step) {
    if (isLoaded) {
      step.run();
    } else {
      waiting.add(step);
    }
  }

  /** Sets the jobs again that Android has dropped. */
  public void restoreJobs() {
    whenLoaded(
        () ->
            works.keySet().stream()
                .flatMap(id -> intact(id).stream())
                .map(StoredWork.Intact::work)
                .forEach(
                    work ->
                        background
                            .disk()
                            .run("schedule " + work.name(), () -> jobs.restore(work))));
  }

  /** {@return whether Android may put works off, for as long as a day, to save the battery} */
  public boolean mayBeHeldBack() {
    return jobs.mayBeHeldBack();
  }

  /** {@return the works, newest first} */
  public List<StoredWork> all() {
    return List.copyOf(works.descendingMap().values());
  }

  public Optional<StoredWork> find(int id) {
    return Optional.ofNullable(works.get(id));
  }

  Optional<StoredWork.Intact> intact(int id) {
    return works.get(id) instanceof StoredWork.Intact intact
        ? Optional.of(intact)
        : Optional.empty();
  }

  /** {@return whether a run is asked for, and has not begun} */
  public boolean isStarting(int id) {
    return starting.contains(id);
  }

  void setStarting(int id, boolean isStarting) {
    var _ = isStarting ? starting.add(id) : starting.remove(id);
    changed();
  }

  /** Stores a new or edited work. An edit that leaves the schedule alone leaves the job alone. */
  void save(Work draft, Consumer<Work> then, Consumer<String> failed) {
    Optional<Work> old = intact(draft.id()).map(StoredWork.Intact::work);
    boolean keepsJob = old.isPresent() && keepsJob(old.get(), draft);
    Work work =
        draft
            .withId(old.map(Work::id).orElse(0))
            .withPause(old.map(Work::isPaused).orElse(false))
            .withLastDue(keepsJob ? old.get().lastDue() : Optional.empty());
    Consumer<Work> keep = keepsJob ? this::put : this::putAndSchedule;
    background.disk().ask(() -> files.write(work), keep.andThen(then), failed);
  }

  /** Saving a work that runs once runs it again. */
  private static boolean keepsJob(Work old, Work edited) {
    return old.schedule().equals(edited.schedule())
        && !(edited.schedule() instanceof Schedule.Once)
        && (old.needsNetwork() == edited.needsNetwork() || old.isFinished());
  }

  private void put(Work work) {
    StoredWork.Intact old = intact(work.id()).orElse(new StoredWork.Intact(work, List.of(), 0));
    works.put(work.id(), new StoredWork.Intact(work, old.runs(), old.damagedRuns()));
    changed();
  }

  private void putAndSchedule(Work work) {
    put(work);
    reschedule(work);
  }

  void reschedule(Work work) {
    background.disk().run("schedule " + work.name(), () -> jobs.replace(work));
  }

  /** A periodic work that is resumed starts its periods anew, as Android does. */
  public void setPaused(Work work, boolean isPaused) {
    Work next = work.withPause(isPaused);
    Work stored = next.isFinished() ? next : next.withLastDue(Optional.empty());
    background.disk().ask("save " + work.name(), () -> files.write(stored), this::putAndSchedule);
  }

  /** Runs it as a job too, so that it goes on when the user leaves the app. */
  public void runNow(int id) {
    setStarting(id, true);
    background
        .disk()
        .ask(
            () -> {
              jobs.runNow(id);
              return id;
            },
            _ -> {},
            reason -> {
              setStarting(id, false);
              background.notices().show("Could not run it: " + reason);
            });
  }

  void cancelRunNow(int id) {
    setStarting(id, false);
    background.disk().run("cancel the run", () -> jobs.cancelRunNow(id));
  }

  /** It is gone here at once, so that nothing records another run in its folder. */
  void delete(int id) {
    works.remove(id);
    setStarting(id, false);
    background
        .disk()
        .run(
            "delete the work",
            () -> {
              jobs.cancel(id);
              files.delete(id);
            });
  }

  /** Records that the schedule has started a work. */
  void markDue(Work work, Instant now) {
    Work due = work.withLastDue(Optional.of(now));
    put(due);
    background.disk().run("save " + work.name(), () -> files.writeLastDue(due));
  }

  /** Records a run, new or further on; and then goes on, even if the disk is full. */
  void record(int id, Run run, Runnable then) {
    Optional<StoredWork.Intact> found = intact(id);
    if (found.isEmpty()) {
      then.run();
      return;
    }
    List<Run> runs =
        Stream.concat(
                Stream.of(run),
                found.get().runs().stream().filter(other -> other.number() != run.number()))
            .limit(WorkFiles.MOST_RUNS)
            .toList();
    works.put(id, new StoredWork.Intact(found.get().work(), runs, found.get().damagedRuns()));
    changed();
    background.disk().run("record the run", () -> files.write(id, run));
    background.disk().afterEarlierTasks(then);
  }
}
