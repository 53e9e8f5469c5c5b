package marcel.app.ui.works;

import android.content.Context;
import android.content.res.ColorStateList;
import android.text.format.DateUtils;
import android.widget.TextView;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import marcel.app.models.Models;
import marcel.app.output.Ending;
import marcel.app.output.NarrowText;
import marcel.app.resources.R;
import marcel.app.ui.frame.Host;
import marcel.app.ui.frame.Views;
import marcel.app.works.Run;
import marcel.app.works.Schedule;
import marcel.app.works.StoredWork;
import marcel.app.works.Work;

/** Says in words when a work runs, and how it is doing. */
public final class WorkWords {
  /** A state, with its colour. */
  public record Badge(int label, int color) {
    void showIn(TextView view) {
      int ink = view.getContext().getColor(color);
      Views.setText(view, view.getContext().getString(label));
      view.setTextColor(ink);
      view.setBackgroundTintList(ColorStateList.valueOf(ink).withAlpha(0x24));
    }
  }

  static final Badge UNREADABLE = new Badge(R.string.unreadable, R.color.error);

  private final Context context;
  private final Models models;

  WorkWords(Host host) {
    this.context = host.activity();
    this.models = host.models();
  }

  /** {@return the state of a run that has this ending, or none yet} */
  public static Badge of(Optional<Ending> ending) {
    if (ending.isEmpty()) {
      return new Badge(R.string.running, R.color.accent);
    }
    return switch (ending.get().kind()) {
      case SUCCEEDED -> new Badge(R.string.succeeded, R.color.success);
      case FAILED -> new Badge(R.string.failed, R.color.error);
      case STOPPED -> new Badge(R.string.stopped, R.color.warning);
    };
  }

  Badge state(StoredWork.Intact stored) {
    Work work = stored.work();
    if (stored.isRunning()) {
      return of(Optional.empty());
    } else if (models.works().isStarting(work.id())) {
      return new Badge(R.string.starting, R.color.accent);
    } else if (work.isFinished()) {
      return stored.runs().isEmpty()
          ? new Badge(R.string.stopped, R.color.warning)
          : of(stored.runs().getFirst().ending());
    }
    return work.isPaused()
        ? new Badge(R.string.paused, R.color.text_faint)
        : new Badge(R.string.scheduled, R.color.accent);
  }

  /** {@return the schedule, the next run and the last one, each on a line} */
  String about(StoredWork.Intact stored) {
    Work work = stored.work();
    List<String> lines = new ArrayList<>();
    String schedule = schedule(work);
    lines.add(work.needsNetwork() ? context.getString(R.string.with_network, schedule) : schedule);
    work.nextRun().ifPresent(next -> lines.add(next(next, work)));
    stored.runs().stream()
        .filter(run -> run.ending().isPresent())
        .findFirst()
        .ifPresent(run -> lines.add(last(run)));
    return String.join("\n", lines);
  }

  private String schedule(Work work) {
    return switch (work.schedule()) {
      case Schedule.At at when work.isPaused() ->
          context.getString(R.string.once_at, time(at.time()));
      case Schedule.Once _, Schedule.At _ -> context.getString(R.string.once);
      case Schedule.Every every -> {
        PeriodUnit unit = PeriodUnit.of(every.period());
        int count = unit.countIn(every.period());
        yield context.getResources().getQuantityString(unit.every(), count, count);
      }
    };
  }

  private String next(Instant next, Work work) {
    if (next.isAfter(models.clock().instant())) {
      return context.getString(R.string.next_run, time(next));
    }
    return context.getString(work.needsNetwork() ? R.string.next_online : R.string.next_soon);
  }

  private String last(Run run) {
    String outcome = context.getString(of(run.ending()).label()).toLowerCase(Locale.ROOT);
    return context.getString(R.string.last_run, time(run.start()), outcome);
  }

  String time(Instant time) {
    ZoneId zone = ZoneId.systemDefault();
    LocalDate today = models.clock().instant().atZone(zone).toLocalDate();
    long days = ChronoUnit.DAYS.between(today, time.atZone(zone).toLocalDate());
    String day =
        Math.abs(days) > 1
            ? date(time)
            : context.getResources().getStringArray(R.array.near_days)[(int) days + 1];
    return day + " " + clock(time);
  }

  String clock(Instant time) {
    return DateUtils.formatDateTime(context, time.toEpochMilli(), DateUtils.FORMAT_SHOW_TIME);
  }

  String date(Instant time) {
    int flags = DateUtils.FORMAT_SHOW_DATE | DateUtils.FORMAT_ABBREV_MONTH;
    return DateUtils.formatDateTime(context, time.toEpochMilli(), flags);
  }

  String duration(Duration duration) {
    return duration.toMinutes() > 0
        ? context.getString(R.string.minutes, duration.toMinutes(), duration.toMillis() / 1000 % 60)
        : context.getString(R.string.seconds, Math.max(0, duration.toMillis()) / 1000.0);
  }

  /** {@return the first lines of a script} */
  static String start(String script) {
    String[] lines = NarrowText.fitted(script.strip()).split("\n", 7);
    if (lines.length == 7) {
      lines[6] = "…";
    }
    return String.join("\n", lines);
  }
}
