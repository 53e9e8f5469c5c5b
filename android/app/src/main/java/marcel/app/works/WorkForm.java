package marcel.app.works;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import marcel.app.editing.Document;
import marcel.app.editing.OpenCode;
import marcel.app.execution.Workbenches;
import marcel.app.scripts.ScriptFiles;
import marcel.app.storage.FileNames;
import marcel.app.storage.Folders;
import marcel.app.storage.JsonFile;
import marcel.app.threads.Autosave;
import marcel.app.threads.Background;
import marcel.app.threads.Model;
import org.jspecify.annotations.Nullable;

/** The one work that is being made or edited. It is kept as a draft until it is scheduled. */
public final class WorkForm extends Model {
  private final Works works;
  private final Background background;
  private final Workbenches workbenches;
  private final Clock clock;
  private final WorkValidator validator;
  private final Autosave<Optional<Work>> autosave;
  private @Nullable Work draft;
  private @Nullable OpenCode code;
  private boolean isLoaded;
  private boolean isChanged;
  private boolean isSaving;
  private String refusal = "";

  public WorkForm(
      Works works, Background background, Folders folders, Workbenches workbenches, Clock clock) {
    this.works = works;
    this.background = background;
    this.workbenches = workbenches;
    this.clock = clock;
    validator = new WorkValidator(works, workbenches, clock);
    autosave = new Autosave<>(background, "the draft", work -> write(folders.workDraft(), work));
    background
        .disk()
        .ask(
            () ->
                JsonFile.readOrSetAside(
                    folders.workDraft(), json -> WorkFormat.decodeWork(json.getInt("id"), json)),
            this::restore,
            reason -> {
              background.notices().show("Could not read the draft of a work: " + reason);
              restore(Optional.empty());
            });
  }

  private static void write(File file, Optional<Work> draft) throws IOException {
    if (draft.isEmpty()) {
      Files.deleteIfExists(file.toPath());
    } else {
      JsonFile.write(
          file, json -> WorkFormat.encode(draft.get(), json.put("id", draft.get().id())));
    }
  }

  private void restore(Optional<Work> stored) {
    isLoaded = true;
    if (stored.isPresent() && draft == null) {
      begin(stored.get());
      isChanged = true;
    }
    changed();
  }

  public boolean isLoaded() {
    return isLoaded;
  }

  public Optional<Work> draft() {
    return Optional.ofNullable(draft);
  }

  /** {@return the draft, if it holds something that would be lost by starting another} */
  public Optional<Work> unfinished() {
    return draft().filter(_ -> isChanged);
  }

  public Optional<OpenCode> code() {
    return Optional.ofNullable(code);
  }

  /** {@return why the work was not scheduled; or empty} */
  public String refusal() {
    return refusal;
  }

  public boolean isSaving() {
    return isSaving;
  }

  /** Starts on a work, in place of any draft. */
  public void begin(Work work) {
    if (isChanged) {
      autosave.set(Optional.empty());
    }
    draft = work;
    isChanged = false;
    refusal = "";
    Document script =
        new Document(work.script(), text -> edit(it -> it.withScript(text)), background.notices());
    code = new OpenCode(work.source().name(), script, background, workbenches);
    changed();
  }

  public void edit(UnaryOperator<Work> change) {
    if (draft != null && !change.apply(draft).equals(draft)) {
      keep(change.apply(draft));
      changed();
    }
  }

  private void keep(Work work) {
    draft = work;
    isChanged = true;
    refusal = "";
    autosave.set(Optional.of(work));
  }

  /** Gives the draft the text of one of the editor's scripts, and its name if it has none. */
  public void copy(OpenCode script) {
    code().ifPresent(own -> own.document().replaceAll(script.document().text(), 0));
    String name = FileNames.stem(script.name(), ScriptFiles.ENDING);
    edit(work -> work.name().isBlank() ? work.withName(name) : work);
  }

  public void discard() {
    draft = null;
    code = null;
    isChanged = false;
    autosave.set(Optional.empty());
    autosave.flush();
    changed();
  }

  public void flush() {
    autosave.flush();
  }

  /** {@return the time to offer: the first full hour that is at least 15 minutes away} */
  public Instant nextHour() {
    ZonedDateTime now = ZonedDateTime.now(clock.withZone(ZoneId.systemDefault()));
    return now.plusMinutes(75).truncatedTo(ChronoUnit.HOURS).toInstant();
  }

  /** Schedules the draft and goes on, or sets the {@link #refusal}. */
  public void schedule(Consumer<Work> then) {
    if (draft == null || isSaving) {
      return;
    }
    Work work = draft.withName(draft.name().strip());
    Optional<String> fault = validator.faultOf(work);
    if (fault.isPresent()) {
      refuse(fault.get());
      return;
    }
    // It now counts as the user's own, so it is kept, and no other takes its place unasked.
    Work sent = draft;
    keep(sent);
    isSaving = true;
    changed();
    background
        .compiler()
        .ask(
            () -> validator.compilingFaultOf(work),
            found -> conclude(sent, found, () -> save(work, then)),
            reason ->
                conclude(
                    sent, Optional.of("The script could not be compiled: " + reason), () -> {}));
  }

  /** Compiling takes seconds. Nobody has asked to schedule what was typed or begun in that time. */
  private void conclude(Work sent, Optional<String> fault, Runnable save) {
    if (sent.equals(draft)) {
      fault.ifPresentOrElse(this::refuse, save);
    } else {
      refuse(isChanged ? "It was changed while it was compiled. Tap Schedule again." : "");
    }
  }

  private void save(Work work, Consumer<Work> then) {
    works.save(
        work,
        saved -> {
          isSaving = false;
          then.accept(saved);
          discard();
        },
        reason -> refuse("The work could not be saved: " + reason));
  }

  private void refuse(String why) {
    refusal = why;
    isSaving = false;
    changed();
  }
}
