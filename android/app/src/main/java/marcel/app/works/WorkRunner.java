package marcel.app.works;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.app.notifications.Notifications;
import marcel.app.output.Ending;
import marcel.app.output.Transcript;
import marcel.app.process.ProcessSlot;
import marcel.app.process.ScriptProcess;
import marcel.app.threads.Background;
import marcel.lexer.Source;

/** Runs the works that Android starts, a few at a time, each in a new process. */
public final class WorkRunner {
  private static final int MOST_LOG_CHARACTERS = 20_000;
  private static final long RECORDING_MILLISECONDS = 1000;

  /** A delay is counted since the job was set, so it is early if the clock was put back. */
  private static final Duration TOLERANCE = Duration.ofMinutes(1);

  private static final Ending STOPPED_BY_ANDROID =
      new Ending(
          Ending.Kind.STOPPED,
          "Android stopped it: it ran too long, lost its network, or the phone needed the rest.");

  private final Works works;
  private final Background background;
  private final Notifications notifications;
  private final Clock clock;
  private final Deque<ProcessSlot> freeSlots;
  private final Deque<Job> queued = new ArrayDeque<>();
  private final Map<Integer, Running> running = new HashMap<>();

  /** A job that Android has started, with the way to tell it that the job is over. */
  private record Job(int id, Runnable finish) {
    int work() {
      return Math.abs(id);
    }

    boolean isScheduled() {
      return id > 0;
    }
  }

  public WorkRunner(
      Works works,
      Background background,
      Notifications notifications,
      Clock clock,
      List<ProcessSlot> slots) {
    this.works = works;
    this.background = background;
    this.notifications = notifications;
    this.clock = clock;
    this.freeSlots = new ArrayDeque<>(slots);
  }

  public void startJob(int id, Runnable finish) {
    queued.addLast(new Job(id, finish));
    works.whenLoaded(this::startQueued);
  }

  /** {@return whether Android should start the job again} A script is never run twice for one. */
  public boolean stopJob(int id) {
    Running run = running.get(Math.abs(id));
    if (run != null && run.job.id() == id) {
      boolean isRescheduled =
          id > 0 && works.intact(id).filter(now -> now.work().lastDue().isEmpty()).isPresent();
      run.ended(isRescheduled ? Ending.STOPPED_BY_USER : STOPPED_BY_ANDROID);
    }
    return queued.removeIf(job -> job.id() == id);
  }

  /** Stops a work's run, or the one that it is waiting to start. */
  public void stop(int work) {
    Running run = running.get(work);
    if (run != null) {
      run.ended(Ending.STOPPED_BY_USER);
    } else {
      queued.removeIf(job -> job.id() == -work);
      works.cancelRunNow(work);
    }
  }

  public void setPaused(Work work, boolean isPaused) {
    if (isPaused) {
      stop(work.id());
    }
    works.setPaused(work, isPaused);
  }

  public void delete(int work) {
    works.delete(work);
    stop(work);
  }

  private void startQueued() {
    for (Job job : List.copyOf(queued)) {
      if (!freeSlots.isEmpty() && !running.containsKey(job.work()) && queued.remove(job)) {
        works.intact(job.work()).ifPresentOrElse(work -> start(job, work), job.finish());
      }
    }
  }

  private void start(Job job, StoredWork.Intact stored) {
    Work work = stored.work();
    Instant now = clock.instant();
    if (job.isScheduled()) {
      if (!work.needsJob()) {
        // Android repeats a job whose process died.
        job.finish().run();
        return;
      } else if (work.schedule() instanceof Schedule.At at
          && now.plus(TOLERANCE).isBefore(at.time())) {
        job.finish().run();
        works.reschedule(work);
        return;
      }
      works.markDue(work, now);
    } else {
      works.setStarting(work.id(), false);
    }
    int number = stored.runs().isEmpty() ? 1 : stored.runs().getFirst().number() + 1;
    Running run = new Running(job, work, new Run(number, now, Duration.ZERO, Optional.empty(), ""));
    running.put(work.id(), run);
    run.begin();
  }

  private final class Running implements ScriptProcess.Listener {
    private final Job job;
    private final Work work;
    private final Run run;
    private final ProcessSlot slot = freeSlots.removeFirst();
    private final Transcript log = new Transcript(background, MOST_LOG_CHARACTERS);
    private final ScriptProcess process = slot.start(log, this);
    private final Runnable recordLog = this::recordLog;
    private String recorded = "";

    Running(Job job, Work work, Run run) {
      this.job = job;
      this.work = work;
      this.run = run;
    }

    /** The start is on disk before the script runs, so that a sudden end leaves a trace. */
    void begin() {
      Source source = work.source();
      works.record(
          work.id(),
          run,
          () -> process.send(requests -> requests.run(source.name(), source.text(), false)));
      background.after(RECORDING_MILLISECONDS, recordLog);
    }

    private void recordLog() {
      String text = log.text();
      if (!text.equals(recorded)) {
        recorded = text;
        works.record(work.id(), run.with(clock.instant(), Optional.empty(), text), () -> {});
      }
      background.after(RECORDING_MILLISECONDS, recordLog);
    }

    @Override
    public void ended(Ending ending) {
      process.end();
      background.cancel(recordLog);
      running.remove(work.id());
      freeSlots.addLast(slot);
      works.record(
          work.id(), run.with(clock.instant(), Optional.of(ending), log.text()), job.finish());
      if (ending.kind() != Ending.Kind.SUCCEEDED && !ending.equals(Ending.STOPPED_BY_USER)) {
        String verb = ending.kind() == Ending.Kind.FAILED ? " failed" : " was stopped";
        notifications.showFailure(work.id(), work.name() + verb, ending.detail().split("\n", 2)[0]);
      }
      startQueued();
    }
  }
}
