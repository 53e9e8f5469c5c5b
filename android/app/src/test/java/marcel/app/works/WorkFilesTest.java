package marcel.app.works;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import marcel.app.phone.Phone;
import marcel.app.storage.Folders;
import org.junit.Rule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;

@RunWith(RobolectricTestRunner.class)
public final class WorkFilesTest {
  @Rule public final Phone phone = new Phone();

  @Test
  public void aJobThatStartsWhileAnEditIsSavedDoesNotUndoIt() throws Exception {
    // The main thread may touch no file.
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              saveAndStart();
              return true;
            });
    new Thread(task).start();
    assertThat(task.get()).isTrue();
  }

  private static void saveAndStart() throws IOException {
    WorkFiles files = new WorkFiles(new Folders(RuntimeEnvironment.getApplication()));
    Optional<Instant> now = Optional.of(Instant.ofEpochSecond(60));
    Work old = files.write(Work.draft("Tea", "println 'old'", new Schedule.Once()));
    Work edited = files.write(old.withScript("println 'new'"));

    files.writeLastDue(old.withLastDue(now));
    assertThat(files.readAll()).containsExactly(new StoredWork.Intact(edited, List.of(), 0));

    Work due = edited.withLastDue(now);
    files.writeLastDue(due);
    assertThat(files.readAll()).containsExactly(new StoredWork.Intact(due, List.of(), 0));
  }
}
