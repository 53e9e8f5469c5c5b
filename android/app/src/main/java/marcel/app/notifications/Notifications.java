package marcel.app.notifications;

import static java.util.Objects.requireNonNull;

import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.os.Build;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import marcel.app.resources.R;
import marcel.app.storage.Folders;
import marcel.app.storage.JsonFile;
import marcel.app.threads.Background;
import marcel.app.threads.Model;

/** Posts notifications, as far as the user wants them. */
public final class Notifications extends Model {
  /** Android 13 added it, so the API that the app is built against has no constant. */
  public static final String PERMISSION = "android.permission.POST_NOTIFICATIONS";

  private static final int FIRST_API_WITH_PERMISSION = 33;
  private static final String SCRIPTS = "scripts";
  private static final String FAILURES = "failures";

  /** What the user wants to hear of. */
  public record Choices(boolean fromScripts, boolean ofFailures) {
    static final Choices AT_FIRST = new Choices(true, true);
  }

  private final Context context;
  private final Background background;
  private final Folders folders;
  private final AtomicReference<Runnable> blocked = new AtomicReference<>(() -> {});
  private volatile Choices choices = Choices.AT_FIRST;
  private boolean isPermissionWanted;

  /** Reads the settings at once: the disk's thread then has them before it reads any script. */
  public Notifications(Context context, Background background, Folders folders) {
    this.context = context;
    this.background = background;
    this.folders = folders;
    background.disk().run("read the settings", this::read, this::changed);
  }

  private void read() throws IOException {
    choices =
        JsonFile.readOrSetAside(
                folders.settings(),
                json ->
                    new Choices(
                        json.getBoolean("notifyFromScripts"), json.getBoolean("notifyOfFailures")))
            .orElse(Choices.AT_FIRST);
  }

  public Choices choices() {
    return choices;
  }

  public void choose(Choices chosen) {
    choices = chosen;
    JsonFile.Encoder fields =
        json ->
            json.put("notifyFromScripts", chosen.fromScripts())
                .put("notifyOfFailures", chosen.ofFailures());
    background.disk().run("save the settings", () -> JsonFile.write(folders.settings(), fields));
    askForPermission();
  }

  /** {@return whether Android shows them, whatever is chosen here} */
  public boolean areAllowed() {
    return manager().areNotificationsEnabled();
  }

  /** Has the activity ask, when it is next in front, if this Android needs that. */
  public void askForPermission() {
    isPermissionWanted =
        (choices.fromScripts() || choices.ofFailures())
            && Build.VERSION.SDK_INT >= FIRST_API_WITH_PERMISSION
            && context.checkSelfPermission(PERMISSION) != PackageManager.PERMISSION_GRANTED;
    changed();
  }

  /** {@return whether the activity should ask now} It is true once for each request. */
  public boolean takePermissionRequest() {
    boolean isWanted = isPermissionWanted;
    isPermissionWanted = false;
    return isWanted;
  }

  /**
   * {@return whether it was shown} Any thread may call it. The same tag replaces an earlier one.
   */
  public boolean showFromScript(String tag, String title, String message) {
    if (!choices.fromScripts()) {
      return false;
    } else if (!areAllowed()) {
      blocked.set(() -> showFromScript(tag, title, message));
      return false;
    }
    post(SCRIPTS, R.string.channel_scripts, tag, title, message, "");
    return true;
  }

  /** Tries the latest one again that Android blocked, since that is why the user was asked. */
  public void showBlocked() {
    blocked.getAndSet(() -> {}).run();
  }

  /** Tells of a work that went wrong. A tap opens it. */
  public void showFailure(int work, String title, String message) {
    if (choices.ofFailures()) {
      String id = Integer.toString(work);
      post(FAILURES, R.string.channel_failures, id, title, message, id);
    }
  }

  private void post(
      String channel, int channelName, String tag, String title, String message, String work) {
    manager()
        .createNotificationChannel(
            new NotificationChannel(
                channel, context.getString(channelName), NotificationManager.IMPORTANCE_DEFAULT));
    Intent opening =
        requireNonNull(
                context.getPackageManager().getLaunchIntentForPackage(context.getPackageName()))
            .setIdentifier(work)
            .addFlags(Intent.FLAG_ACTIVITY_SINGLE_TOP);
    Notification notification =
        new Notification.Builder(context, channel)
            .setSmallIcon(R.drawable.icon_shell)
            .setColor(context.getColor(R.color.accent))
            .setContentTitle(title)
            .setContentText(message)
            .setStyle(new Notification.BigTextStyle().bigText(message))
            .setContentIntent(
                PendingIntent.getActivity(context, 0, opening, PendingIntent.FLAG_IMMUTABLE))
            .setAutoCancel(true)
            .build();
    manager().notify(channel + ":" + tag, 0, notification);
  }

  private NotificationManager manager() {
    return requireNonNull(context.getSystemService(NotificationManager.class));
  }
}
