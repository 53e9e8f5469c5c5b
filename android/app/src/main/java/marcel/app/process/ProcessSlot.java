package marcel.app.process;

import android.content.Context;
import java.util.ArrayDeque;
import java.util.Deque;
import marcel.app.execution.ScriptService;
import marcel.app.notifications.Notifications;
import marcel.app.output.Transcript;
import marcel.app.threads.Background;

/** One of the manifest's processes for scripts. Each start makes a new process of that name. */
public final class ProcessSlot {
  final Context context;
  final Background background;
  final Notifications notifications;
  final Class<? extends ScriptService> service;

  /** The first is bound. The others wait for it to go. */
  private final Deque<ScriptProcess> processes = new ArrayDeque<>();

  public ProcessSlot(
      Context context,
      Background background,
      Notifications notifications,
      Class<? extends ScriptService> service) {
    this.context = context;
    this.background = background;
    this.notifications = notifications;
    this.service = service;
  }

  /** {@return a process that takes requests at once} The one before must have been ended. */
  public ScriptProcess start(Transcript output, ScriptProcess.Listener listener) {
    ScriptProcess process = new ScriptProcess(this, output, listener);
    processes.addLast(process);
    // Until the one before is gone, Android would connect to that.
    if (processes.size() == 1) {
      process.bind();
    }
    return process;
  }

  void gone(ScriptProcess process) {
    if (processes.remove(process) && !processes.isEmpty()) {
      processes.getFirst().bind();
    }
  }
}
