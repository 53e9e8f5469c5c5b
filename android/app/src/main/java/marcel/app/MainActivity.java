package marcel.app;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import marcel.app.models.Models;
import marcel.app.notifications.Notifications;
import marcel.app.ui.frame.Frame;
import marcel.app.ui.frame.Host;
import marcel.app.ui.frame.Picker;
import marcel.app.ui.frame.Route;
import marcel.app.ui.frame.Routes;
import marcel.app.ui.frame.Screen;
import marcel.app.ui.frame.TopBar;
import marcel.app.ui.scripts.OutputScreen;
import marcel.app.ui.scripts.ScriptScreen;
import marcel.app.ui.scripts.ScriptsScreen;
import marcel.app.ui.settings.InitScriptScreen;
import marcel.app.ui.settings.LibrariesScreen;
import marcel.app.ui.settings.LicenceScreen;
import marcel.app.ui.settings.LicencesScreen;
import marcel.app.ui.settings.SettingsScreen;
import marcel.app.ui.shell.ShellScreen;
import marcel.app.ui.works.WorkFormScreen;
import marcel.app.ui.works.WorkScreen;
import marcel.app.ui.works.WorkScriptScreen;
import marcel.app.ui.works.WorksScreen;
import org.jspecify.annotations.Nullable;

/**
 * The one activity, which shows one screen at a time. Any app can start it, so an intent may choose
 * a work to show and nothing else.
 */
public final class MainActivity extends Activity implements Host {
  private @Nullable Frame frame;
  private @Nullable Picker picker;
  private @Nullable Screen screen;
  private Routes routes = new Routes();
  private Runnable unwatch = () -> {};

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    frame = new Frame(this, this::select);
    picker = new Picker(this, state);
    if (state == null) {
      follow(getIntent());
    } else {
      routes = Routes.restore(state);
    }
    models().works().restoreJobs();
    showScreen();
  }

  @Override
  protected void onNewIntent(Intent intent) {
    super.onNewIntent(intent);
    if (follow(intent)) {
      showScreen();
    }
  }

  /** The extras stay unread, since unpacking them runs code that the sender chooses. */
  private boolean follow(Intent intent) {
    String work = intent.getIdentifier();
    if (work == null || !work.matches("[0-9]{1,9}")) {
      return false;
    }
    routes.jump(Route.work(Integer.parseInt(work)));
    return true;
  }

  @Override
  protected void onResume() {
    super.onResume();
    Runnable notices = models().background().notices().watch(this::showNotice);
    Runnable permissions = models().notifications().watch(this::askForPermission);
    unwatch =
        () -> {
          notices.run();
          permissions.run();
        };
    showNotice();
    askForPermission();
    requireNonNull(screen).show();
  }

  /** From here on Android may end the process without another word. */
  @Override
  protected void onPause() {
    super.onPause();
    unwatch.run();
    models().flush();
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    routes.save(state);
    picker().save(state);
  }

  @Override
  protected void onDestroy() {
    super.onDestroy();
    requireNonNull(screen).close();
  }

  @Override
  protected void onActivityResult(int request, int result, @Nullable Intent data) {
    if (result == RESULT_OK && data != null && data.getData() != null) {
      picker().take(request, data.getData());
    }
  }

  @Override
  public void onRequestPermissionsResult(int request, String[] permissions, int[] results) {
    models().notifications().showBlocked();
  }

  private void showNotice() {
    models().background().notices().take().ifPresent(frame()::showNotice);
  }

  private void askForPermission() {
    if (models().notifications().takePermissionRequest()) {
      requestPermissions(new String[] {Notifications.PERMISSION}, 0);
    }
  }

  private void select(Route.Kind tab) {
    routes.select(tab);
    showScreen();
  }

  @Override
  public void open(Route route) {
    routes.push(route);
    showScreen();
  }

  @Override
  public void replace(Route route) {
    routes.pop();
    open(route);
  }

  @Override
  public void jump(Route route) {
    routes.jump(route);
    showScreen();
  }

  @Override
  public void back() {
    routes.pop();
    showScreen();
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor came with Android 13.
  public void onBackPressed() {
    if (routes.canPop()) {
      back();
    } else if (routes.tab() != Route.Kind.SHELL) {
      select(Route.Kind.SHELL);
    } else {
      super.onBackPressed();
    }
  }

  private void showScreen() {
    if (isDestroyed()) {
      return;
    }
    if (screen != null) {
      screen.close();
    }
    models().flush();
    frame().clear(routes.tab(), routes.canPop());
    Screen next = screenOf(routes.current());
    screen = next;
    frame().show(next.view());
    next.show();
  }

  private Screen screenOf(Route route) {
    return switch (route.kind()) {
      case SHELL -> new ShellScreen(this);
      case SCRIPTS -> new ScriptsScreen(this);
      case SCRIPT -> new ScriptScreen(this, route.argument());
      case OUTPUT -> new OutputScreen(this);
      case WORKS -> new WorksScreen(this);
      case WORK -> new WorkScreen(this, Integer.parseInt(route.argument()));
      case WORK_FORM -> new WorkFormScreen(this);
      case WORK_SCRIPT -> new WorkScriptScreen(this);
      case SETTINGS -> new SettingsScreen(this);
      case INIT_SCRIPT -> new InitScriptScreen(this);
      case LIBRARIES -> new LibrariesScreen(this);
      case LICENCES -> new LicencesScreen(this);
      case LICENCE -> new LicenceScreen(this, route.argument());
    };
  }

  @Override
  public Activity activity() {
    return this;
  }

  @Override
  public Models models() {
    return ((MarcelApplication) getApplication()).models();
  }

  @Override
  public TopBar bar() {
    return frame().bar();
  }

  @Override
  public Picker picker() {
    return requireNonNull(picker);
  }

  private Frame frame() {
    return requireNonNull(frame);
  }
}
