package marcel.app.ui.works;

import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import marcel.app.output.Ending;
import marcel.app.resources.R;
import marcel.app.ui.code.Palette;
import marcel.app.ui.frame.Host;
import marcel.app.ui.frame.Screen;
import marcel.app.ui.frame.Views;
import marcel.app.works.Run;
import marcel.app.works.StoredWork;
import marcel.app.works.Work;
import marcel.app.works.WorkRunner;

/** One work: its state, what can be done with it, and its recent runs. */
public final class WorkScreen extends Screen {
  private final int id;
  private final WorkWords words;
  private final View edit;

  /** The runs whose logs the user has opened or closed. The latest one's starts open. */
  private final Map<Integer, Boolean> openLogs = new HashMap<>();

  public WorkScreen(Host host, int id) {
    super(host, R.layout.work);
    this.id = id;
    words = new WorkWords(host);
    edit = host.bar().addAction(R.drawable.icon_edit, R.string.edit, () -> {});
    host.bar().addAction(R.drawable.icon_delete, R.string.delete, this::confirmDeletion);
    watch(models.works());
  }

  private void confirmDeletion() {
    dialogs.confirm(
        text(R.string.delete_work),
        R.string.delete_work_warning,
        R.string.delete,
        () -> models.workRunner().delete(id));
  }

  @Override
  public void show() {
    Optional<StoredWork> found = models.works().find(id);
    boolean isIntact = found.orElse(null) instanceof StoredWork.Intact;
    Views.setShown(view(), found.isPresent());
    Views.setShown(edit, isIntact);
    Views.setShown(find(R.id.work_actions), isIntact);
    Views.setShown(find(R.id.runs_section), isIntact);
    switch (found.orElse(null)) {
      case StoredWork.Intact intact -> show(intact);
      case StoredWork.Damaged damaged -> show(damaged);
      case null -> {
        if (models.works().isLoaded()) {
          leave();
        }
      }
    }
  }

  private void show(StoredWork.Damaged damaged) {
    host.bar().setTitle(text(R.string.work_number, id), "");
    WorkWords.UNREADABLE.showIn(find(R.id.state));
    Views.setText(find(R.id.about), text(R.string.cannot_read_long, damaged.reason()));
    Views.setText(find(R.id.script), damaged.text());
  }

  private void show(StoredWork.Intact stored) {
    Work work = stored.work();
    host.bar().setTitle(work.name(), "");
    words.state(stored).showIn(find(R.id.state));
    Views.setText(find(R.id.about), words.about(stored));
    Palette.show(WorkWords.start(work.script()), find(R.id.script), models.background());
    edit.setOnClickListener(_ -> WorkFormScreen.open(work, host, dialogs));
    WorkRunner runner = models.workRunner();
    if (stored.isRunning() || models.works().isStarting(id)) {
      setButton(R.id.run_now, R.string.stop, () -> runner.stop(id));
    } else {
      setButton(R.id.run_now, R.string.run_now, () -> models.works().runNow(id));
    }
    setButton(
        R.id.pause,
        work.isPaused() ? R.string.resume : R.string.pause,
        () -> runner.setPaused(work, !work.isPaused()));
    Views.setShown(find(R.id.pause), !work.isFinished());
    showRuns(stored);
  }

  private void setButton(int button, int label, Runnable action) {
    Views.setText(find(button), text(label));
    onClick(button, action);
  }

  private void showRuns(StoredWork.Intact stored) {
    int damaged = stored.damagedRuns();
    String note =
        damaged > 0
            ? host.activity()
                .getResources()
                .getQuantityString(R.plurals.damaged_runs, damaged, damaged)
            : stored.runs().isEmpty() ? text(R.string.no_runs) : "";
    Views.setText(find(R.id.runs_note), note);
    ViewGroup list = find(R.id.runs);
    // The cards are reused, so that a log which grows does not move under the user's finger.
    for (int i = 0; i < stored.runs().size(); i++) {
      Run run = stored.runs().get(i);
      View card = i < list.getChildCount() ? list.getChildAt(i) : Views.add(list, R.layout.run);
      showRun(card, run, openLogs.getOrDefault(run.number(), i == 0));
    }
  }

  private void showRun(View card, Run run, boolean isOpen) {
    WorkWords.of(run.ending()).showIn(card.requireViewById(R.id.badge));
    String when = words.time(run.start());
    String time = Character.toUpperCase(when.charAt(0)) + when.substring(1);
    Views.setText(
        card.requireViewById(R.id.run_time),
        run.ending().isEmpty() ? time : time + " · " + words.duration(run.duration()));
    String detail = run.ending().map(Ending::detail).orElse("");
    TextView result = card.requireViewById(R.id.run_result);
    Views.setText(result, detail);
    result.setMaxLines(isOpen ? Integer.MAX_VALUE : 1);
    String log = run.log().isEmpty() ? text(R.string.no_output) : run.log();
    Views.setText(card.requireViewById(R.id.run_log), isOpen ? log : "");
    card.setStateDescription(text(isOpen ? R.string.log_shown : R.string.log_hidden));
    card.setOnClickListener(
        _ -> {
          openLogs.put(run.number(), !isOpen);
          show();
        });
  }
}
