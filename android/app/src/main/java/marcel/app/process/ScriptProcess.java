package marcel.app.process;

import static java.util.Objects.requireNonNull;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.IBinder;
import android.os.Process;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import marcel.app.output.Ending;
import marcel.app.output.Transcript;
import marcel.app.protocol.Remote;
import marcel.app.protocol.ScriptEvents;
import marcel.app.protocol.ScriptRequests;
import marcel.lexer.Span;
import marcel.tooling.Completion;
import marcel.tooling.Proposal;
import marcel.tooling.TokenColor;
import org.jspecify.annotations.Nullable;

/** A process that runs the user's code, from its start to its death. */
public final class ScriptProcess {
  /** Is told, on the main thread, what the process does. It hears nothing after {@link #end}. */
  public interface Listener {
    /** The script or shell is over, or its process has died. */
    void ended(Ending ending);

    default void asked(boolean isPassword) {}

    default void prompted(String hint, Map<String, TokenColor.Role> defined) {}

    default void completed(int ticket, Completion completion) {}
  }

  private final ProcessSlot slot;
  private final Transcript output;
  private final Listener listener;
  private final Connection connection = new Connection();
  private final List<Consumer<ScriptRequests>> waiting = new ArrayList<>();
  private @Nullable ScriptRequests requests;
  private int processId;
  private boolean isGone;
  private volatile boolean isEnded;

  ScriptProcess(ProcessSlot slot, Transcript output, Listener listener) {
    this.slot = slot;
    this.output = output;
    this.listener = listener;
  }

  void bind() {
    Intent service = new Intent(slot.context, slot.service);
    // As important as its client, so that Android does not take it first when memory is short.
    int flags = Context.BIND_AUTO_CREATE | Context.BIND_IMPORTANT;
    if (!slot.context.bindService(service, connection, flags)) {
      slot.background.onMain(connection::died);
    }
  }

  /** {@return whether it was ended, or the listener has been told of its death} */
  boolean isOver() {
    return isEnded;
  }

  private boolean isAlive() {
    return !isEnded && !isGone;
  }

  /** Sends a request, once the process has started. */
  public void send(Consumer<ScriptRequests> request) {
    if (processId == 0) {
      waiting.add(request);
    } else if (isAlive()) {
      request.accept(requireNonNull(requests));
    }
  }

  /** Kills the process, whatever it is doing. */
  public void end() {
    if (isAlive() && processId != 0) {
      Process.killProcess(processId);
    }
    isEnded = true;
  }

  private void tell(Runnable news) {
    slot.background.onMain(
        () -> {
          if (isAlive()) {
            news.run();
          }
        });
  }

  private void begin(int id) {
    processId = id;
    if (isEnded) {
      Process.killProcess(id);
    }
    waiting.forEach(this::send);
    waiting.clear();
  }

  private final class Connection implements ServiceConnection {
    @Override
    public void onServiceConnected(ComponentName name, IBinder service) {
      requests = Remote.postingTo(ScriptRequests.class, service);
      requests.connect(Remote.serve(ScriptEvents.class, new Events()));
    }

    @Override
    public void onServiceDisconnected(ComponentName name) {
      died();
    }

    @Override
    public void onBindingDied(ComponentName name) {
      died();
    }

    void died() {
      if (isGone) {
        return;
      }
      isGone = true;
      // Or Android would start it again.
      slot.context.unbindService(this);
      slot.gone(ScriptProcess.this);
      if (!isEnded) {
        CauseOfDeath.find(slot, processId, this::report);
      }
    }

    private void report(Ending ending) {
      if (!isEnded) {
        isEnded = true;
        listener.ended(ending);
      }
    }
  }

  /** These arrive on Android's threads for calls from other processes. */
  private final class Events implements ScriptEvents {
    /** Once for each run or input, however often it notifies. */
    private volatile boolean hasWarned;

    @Override
    public void started(int id) {
      slot.background.onMain(() -> begin(id));
    }

    @Override
    public void printed(Transcript.Style style, String text) {
      if (!isEnded) {
        output.print(style, text);
      }
    }

    @Override
    public void said(Transcript.Style style, String text) {
      if (!isEnded) {
        output.say(style, text);
      }
    }

    @Override
    public void notified(String tag, String title, String message) {
      if (!slot.notifications.showFromScript(tag, title, message) && !hasWarned) {
        hasWarned = true;
        said(Transcript.Style.WARNING, "Notifications are off. Turn them on in Settings.");
        tell(slot.notifications::askForPermission);
      }
    }

    @Override
    public void asked(boolean isPassword) {
      tell(() -> listener.asked(isPassword));
    }

    @Override
    public void ended(Ending.Kind kind, String detail, boolean isReusable) {
      hasWarned = false;
      tell(
          () -> {
            if (!isReusable) {
              end();
            }
            listener.ended(new Ending(kind, detail));
          });
    }

    @Override
    public void prompted(String hint, String[] names, String[] roles) {
      hasWarned = false;
      Map<String, TokenColor.Role> defined = new HashMap<>();
      for (int i = 0; i < names.length; i++) {
        defined.put(names[i], TokenColor.Role.valueOf(roles[i]));
      }
      tell(() -> listener.prompted(hint, defined));
    }

    @Override
    public void completed(
        int ticket, int start, int end, String[] texts, String[] kinds, String[] details) {
      List<Proposal> proposals = new ArrayList<>();
      for (int i = 0; i < texts.length; i++) {
        proposals.add(new Proposal(texts[i], Proposal.Kind.valueOf(kinds[i]), details[i]));
      }
      tell(() -> listener.completed(ticket, new Completion(new Span(start, end), proposals)));
    }
  }
}
