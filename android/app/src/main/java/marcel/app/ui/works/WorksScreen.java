package marcel.app.ui.works;

import android.view.View;
import android.view.ViewGroup;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import marcel.app.resources.R;
import marcel.app.ui.frame.Host;
import marcel.app.ui.frame.Route;
import marcel.app.ui.frame.Screen;
import marcel.app.ui.frame.Views;
import marcel.app.works.Schedule;
import marcel.app.works.StoredWork;
import marcel.app.works.Work;

/** The list of works; or examples to start from, while there are none. */
public final class WorksScreen extends Screen {
  private final WorkWords words;

  private record Card(String title, String about, WorkWords.Badge badge, Runnable open) {}

  public WorksScreen(Host host) {
    super(host, R.layout.list);
    words = new WorkWords(host);
    host.bar()
        .addMainAction(
            R.drawable.icon_add,
            R.string.new_work,
            () -> WorkFormScreen.open(Work.draft("", "", new Schedule.Once()), host, dialogs));
    watch(models.works(), models.workForm());
  }

  @Override
  public void show() {
    host.bar().setTitle(text(R.string.works), "");
    List<StoredWork> works = models.works().all();
    boolean isEmpty = models.works().isLoaded() && works.isEmpty();
    Views.setText(find(R.id.introduction), isEmpty ? text(R.string.no_works) : "");
    List<Card> cards = new ArrayList<>();
    models.workForm().unfinished().ifPresent(draft -> cards.add(draftCard(draft)));
    works.forEach(work -> cards.add(workCard(work)));
    if (isEmpty) {
      cards.add(exampleCard(R.array.example_stretch, Duration.ofHours(2)));
      cards.add(exampleCard(R.array.example_storage, Duration.ofDays(1)));
    }
    show(cards);
  }

  /** The views are reused: a running work changes each second, and a new view would miss a tap. */
  private void show(List<Card> cards) {
    ViewGroup list = find(R.id.list);
    while (list.getChildCount() > cards.size()) {
      list.removeViewAt(cards.size());
    }
    for (int i = 0; i < cards.size(); i++) {
      Card card = cards.get(i);
      View view = i < list.getChildCount() ? list.getChildAt(i) : Views.add(list, R.layout.card);
      Views.fillCard(view, card.title(), card.about(), card.open());
      card.badge().showIn(view.requireViewById(R.id.badge));
    }
  }

  private Card draftCard(Work draft) {
    return new Card(
        draft.name().isBlank() ? text(R.string.new_work) : draft.name(),
        text(R.string.draft_about),
        new WorkWords.Badge(R.string.draft, R.color.text_faint),
        () -> host.open(Route.to(Route.Kind.WORK_FORM)));
  }

  private Card workCard(StoredWork work) {
    Runnable open = () -> host.open(Route.work(work.id()));
    return switch (work) {
      case StoredWork.Intact intact ->
          new Card(intact.work().name(), words.about(intact), words.state(intact), open);
      case StoredWork.Damaged damaged ->
          new Card(
              text(R.string.work_number, damaged.id()),
              text(R.string.cannot_read, damaged.reason()),
              WorkWords.UNREADABLE,
              open);
    };
  }

  /** An example is an array of its name, what it does, and its script. */
  private Card exampleCard(int example, Duration period) {
    String[] parts = host.activity().getResources().getStringArray(example);
    Work work = Work.draft(parts[0], parts[2], new Schedule.Every(period));
    return new Card(
        parts[0],
        parts[1],
        new WorkWords.Badge(R.string.example, R.color.text_faint),
        () -> WorkFormScreen.open(work, host, dialogs));
  }
}
