package marcel.app.shell;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import marcel.android.tools.Workbench;
import marcel.app.editing.Change;
import marcel.app.editing.Colors;
import marcel.app.editing.Completions;
import marcel.app.editing.Document;
import marcel.app.output.Ending;
import marcel.app.output.Transcript;
import marcel.app.process.Console;
import marcel.app.process.ProcessSlot;
import marcel.app.process.ScriptProcess;
import marcel.app.protocol.ScriptRequests;
import marcel.app.storage.Folders;
import marcel.app.threads.Autosave;
import marcel.app.threads.Background;
import marcel.lexer.Span;
import marcel.shell.Shell;
import marcel.tooling.Completion;
import marcel.tooling.TokenColor;

/** The shell. It starts at the user's first touch, so that opening the app runs no init script. */
public final class ShellConsole extends Console {
  private final Background background;
  private final History history = new History();
  private final Autosave<ShellRecord> autosave;
  private final Document input;
  private final Colors colors;
  private final Completions completions;
  private String hint = "";
  private boolean isLoaded;
  private boolean isStarting;
  private boolean hasFailedToStart;

  /** The shell prompts once when it has started, and once after each input. */
  private int awaitedPrompts;

  private int ticket;
  private Consumer<Completion> completed = _ -> {};

  /** A line that is sent, with what the shell needs to know of it. */
  private record Parsed(boolean needsMore, List<TokenColor> colors) {}

  public ShellConsole(Background background, Folders folders, ProcessSlot slot) {
    super(background, slot);
    this.background = background;
    autosave =
        new Autosave<>(background, "the input", record -> record.write(folders.shellHistory()));
    input = new Document("", _ -> save(), background.notices());
    colors = new Colors(input, background);
    completions = new Completions(input, background, this::complete);
    background
        .disk()
        .ask(
            () -> ShellRecord.read(folders.shellHistory()),
            this::restore,
            reason -> {
              background.notices().show("Could not read the shell's history: " + reason);
              restore(new ShellRecord("", List.of()));
            });
  }

  private void restore(ShellRecord stored) {
    history.addOlder(stored.history());
    isLoaded = true;
    input.replace(new Span(0, 0), stored.draft());
  }

  private void save() {
    if (isLoaded) {
      String draft = history.unsent().isEmpty() ? input.text() : history.unsent();
      autosave.set(new ShellRecord(draft, history.inputs()));
    }
  }

  public void flush() {
    autosave.flush();
  }

  public Document input() {
    return input;
  }

  public Colors colors() {
    return colors;
  }

  public Completions completions() {
    return completions;
  }

  /** {@return the value of {@code _hint}, or empty} */
  public String hint() {
    return hint;
  }

  /** {@return whether an input can be sent} One may wait for the shell to start. */
  public boolean takesInput() {
    return !isBusy() || (isStarting && awaitedPrompts == 1);
  }

  public boolean isStarting() {
    return isStarting;
  }

  /** Gets the shell ready for an input. One that could not start is not tried again at each key. */
  public void wake() {
    if (!hasFailedToStart) {
      start();
    }
  }

  /** Starts the shell unless it runs. Only a user's action may lead here. */
  private void start() {
    if (!hasProcess()) {
      startProcess(new Listener());
      awaitedPrompts = 1;
      isStarting = true;
      setBusy(true);
      // The init script may just have been edited.
      afterSaving(ScriptRequests::openShell);
    }
  }

  /** Takes a change from the keyboard. Enter at the end of a finished input sends it. */
  public void type(Change change) {
    wake();
    String before = input.text();
    input.type(change);
    if (change.inserted().equals("\n") && change.start() == before.length()) {
      submit(before, () -> {});
    }
  }

  /** Sends the input, as the button does. */
  public void submit() {
    submit(
        input.text(),
        () -> background.notices().show("The input is unfinished: something is still open."));
  }

  private void submit(String typed, Runnable ifUnfinished) {
    String text = typed.strip();
    String shown = input.text();
    if (text.isEmpty()) {
      input.replaceAll("", 0);
      return;
    } else if (!takesInput()) {
      return;
    }
    Map<String, TokenColor.Role> defined = colors.defined();
    Consumer<Parsed> then =
        parsed -> {
          if (parsed.needsMore()) {
            ifUnfinished.run();
          } else if (takesInput() && input.text().startsWith(shown)) {
            enter(text, parsed.colors(), input.text().substring(shown.length()));
          }
        };
    background
        .typing()
        .ask(
            () ->
                new Parsed(
                    Workbench.compute(() -> Shell.needsMore(text)), Colors.of(text, defined)),
            then,
            _ -> then.accept(new Parsed(false, List.of())));
  }

  private void enter(String text, List<TokenColor> tokens, String typedMeanwhile) {
    start();
    String next = history.add(text) + typedMeanwhile;
    input.replaceAll(next, next.length());
    save();
    flush();
    output.echo(text, tokens);
    awaitedPrompts++;
    if (isBusy()) {
      changed();
    } else {
      setBusy(true);
    }
    afterSaving(requests -> requests.enter(text));
  }

  /** Sends a request once the files that were being written are on disk. */
  private void afterSaving(Consumer<ScriptRequests> request) {
    ScriptProcess receiver = process();
    background.disk().afterEarlierTasks(() -> receiver.send(request));
  }

  /** Adds a line, even to an input that is finished. */
  public void addLine() {
    input.type(new Change(input.cursor(), "", "\n"));
  }

  /** Runs an example, and leaves what is being typed as it is. */
  public void tryExample(String text) {
    Consumer<List<TokenColor>> then =
        tokens -> {
          if (takesInput()) {
            enter(text, tokens, input.text());
          }
        };
    background.typing().ask("run the example", () -> Colors.of(text, Map.of()), then);
  }

  /** Puts an earlier input in the field: one step back, or with -1 one forward. */
  public void recall(int steps) {
    history.step(steps, input.text()).ifPresent(text -> input.replaceAll(text, text.length()));
  }

  /** Puts one of the {@link #history} in the field. What was being typed is not lost. */
  public void recall(String earlier) {
    recall(history.stepsTo(earlier));
  }

  /** {@return the earlier inputs, latest first} */
  public List<String> history() {
    return history.inputs().reversed().stream().distinct().toList();
  }

  /** Ends all that the shell runs, and starts it with the init script and libraries of now. */
  public void restart() {
    close(Transcript.Style.NOTE, "The shell was restarted.");
    start();
  }

  private void close(Transcript.Style style, String why) {
    hint = "";
    colors.define(Map.of());
    endProcess();
    output.say(style, why);
  }

  private void complete(String text, int cursor, Consumer<Completion> then) {
    if (hasProcess() && !isBusy()) {
      int asked = ++ticket;
      completed = then;
      send(requests -> requests.complete(asked, text, cursor));
    }
  }

  /** The shell has its own ways to stop code, which keep the session, and take over a second. */
  @Override
  protected long patienceInMilliseconds() {
    return 9000;
  }

  @Override
  protected void killed() {
    close(Transcript.Style.ERROR, "The code would not stop. The next input starts a new shell.");
  }

  private final class Listener implements ScriptProcess.Listener {
    @Override
    public void asked(boolean isPassword) {
      ask(isPassword);
    }

    @Override
    public void prompted(String newHint, Map<String, TokenColor.Role> defined) {
      hint = newHint;
      colors.define(defined);
      isStarting = false;
      setBusy(--awaitedPrompts > 0);
      completions.retry();
    }

    @Override
    public void completed(int answered, Completion completion) {
      if (answered == ticket) {
        completed.accept(completion);
      }
    }

    @Override
    public void ended(Ending ending) {
      hasFailedToStart = isStarting;
      close(
          ending.kind() == Ending.Kind.SUCCEEDED ? Transcript.Style.NOTE : Transcript.Style.ERROR,
          (ending.detail() + " The next input starts a new shell.").strip());
    }
  }
}
