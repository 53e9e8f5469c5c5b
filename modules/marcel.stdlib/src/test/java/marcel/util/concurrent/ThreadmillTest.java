package marcel.util.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FutureReturnValueIgnored") // The context looks after them.
class ThreadmillTest {
  private final IOException first = new IOException("first");
  private final IllegalStateException second = new IllegalStateException("second");
  private final CountDownLatch gate = new CountDownLatch(1);
  private Closeable context;

  @BeforeEach
  void open() {
    context = Threadmill.startNewContext();
  }

  @AfterEach
  void closingFindsNoFurtherFailure() throws IOException {
    gate.countDown();
    context.close();
  }

  private static Future<Object> failing(Exception failure) {
    return Threadmill.supplyAsync(
        () -> {
          throw failure;
        });
  }

  private Future<Object> gated(Callable<Object> body) {
    return Threadmill.supplyAsync(
        () -> {
          gate.await();
          return body.call();
        });
  }

  /** Opens the gate once this thread blocks, which shows that the next call waits. */
  private void openGateWhenBlocked() {
    Thread waiter = Thread.currentThread();
    Thread.ofPlatform()
        .daemon()
        .start(
            () -> {
              while (waiter.getState() == Thread.State.RUNNABLE && gate.getCount() > 0) {
                Thread.onSpinWait();
              }
              gate.countDown();
            });
  }

  private static List<Throwable> failuresOf(Throwable composite) {
    assertThat(composite).isInstanceOf(CompositeException.class);
    return ((CompositeException) composite).getThrowables();
  }

  @Test
  void tasksNeedAContextOnTheirOwnThread() throws Exception {
    Future<?> nested = Threadmill.supplyAsync(() -> Threadmill.supplyAsync(() -> 1));
    assertThatThrownBy(() -> Threadmill.await(nested)).isInstanceOf(IllegalStateException.class);
    context.close();
    assertThatThrownBy(() -> Threadmill.supplyAsync(() -> 1))
        .isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> Threadmill.runAsync(() -> {}))
        .isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> Threadmill.await()).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void awaitGivesValuesInOrder() throws Exception {
    Future<?> slow = gated(() -> "slow");
    Future<?> fast = Threadmill.runAsync(gate::countDown);
    assertThat(Threadmill.await(slow)).isEqualTo("slow");
    assertThat(Threadmill.await(List.of(fast, slow))).containsExactly(null, "slow");
    assertThat(Threadmill.await(new Object[] {slow, CompletableFuture.completedFuture(1)}))
        .containsExactly("slow", 1);
    assertThat(Threadmill.await(List.of())).isEmpty();
  }

  @Test
  void awaitThrowsTheTasksOwnThrowable() {
    Error error = new StackOverflowError();
    ExecutionException wrapper = new ExecutionException(first);
    assertThatThrownBy(() -> Threadmill.await(failing(first))).isSameAs(first);
    assertThatThrownBy(() -> Threadmill.await(failing(wrapper))).isSameAs(wrapper);
    assertThatThrownBy(
            () ->
                Threadmill.await(
                    Threadmill.runAsync(
                        () -> {
                          throw error;
                        })))
        .isSameAs(error);
    assertThatThrownBy(() -> Threadmill.await(CompletableFuture.failedFuture(second)))
        .isSameAs(second);
  }

  @Test
  void awaitThrowsOnlyAfterAllHaveEnded() {
    List<Future<?>> futures = List.of(failing(first), gated(() -> 1));
    openGateWhenBlocked();
    assertThatThrownBy(() -> Threadmill.await(futures)).isSameAs(first);
    assertThat(futures.get(1).isDone()).isTrue();
  }

  @Test
  void severalFailuresKeepTheOrderOfTheirTasks() {
    Future<?> late =
        gated(
            () -> {
              throw first;
            });
    Future<?> early = failing(second);
    openGateWhenBlocked();
    Throwable thrown = catchThrowable(() -> Threadmill.await(List.of(late, early)));
    assertThat(failuresOf(thrown)).containsExactly(first, second);
    assertThat(thrown.getSuppressed()).containsExactly(first, second);
  }

  @Test
  void whatIsNoFutureIsRefusedBeforeAnyFailureIsSeen() {
    Object[] mixed = {failing(first), "text"};
    assertThatThrownBy(() -> Threadmill.await(mixed))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("element 1 is a java.lang.String");
    assertThatThrownBy(context::close).isSameAs(first);
  }

  @Test
  void awaitWithoutArgumentsForgetsTheTasks() throws Exception {
    Threadmill.supplyAsync(() -> 1);
    Threadmill.supplyAsync(() -> 2);
    assertThat(Threadmill.await()).containsExactly(1, 2);
    failing(first);
    assertThatThrownBy(() -> Threadmill.await()).isSameAs(first);
    assertThat(Threadmill.await()).isEmpty();
  }

  @Test
  void progressIsReportedOnTheWaitingThreadWhenItChanges() throws Exception {
    Thread waiter = Thread.currentThread();
    CountDownLatch secondGate = new CountDownLatch(1);
    gated(() -> 1);
    Threadmill.supplyAsync(
        () -> {
          secondGate.await();
          return 2;
        });
    List<String> reports = new ArrayList<>();
    Object[] values =
        Threadmill.await(
            (finished, total) -> {
              reports.add(finished + "/" + total);
              (finished == 0 ? gate : secondGate).countDown();
              assertThat(Thread.currentThread()).isSameAs(waiter);
            });
    assertThat(reports).containsExactly("0/2", "1/2", "2/2");
    assertThat(values).containsExactly(1, 2);
  }

  @Test
  void progressEndsAtTheTotalWithFailuresOrNoTasks() throws Exception {
    List<String> reports = new ArrayList<>();
    AwaitProgressListener listener = (finished, total) -> reports.add(finished + "/" + total);
    Threadmill.await(listener);
    failing(first);
    assertThatThrownBy(() -> Threadmill.await(listener)).isSameAs(first);
    assertThat(reports).startsWith("0/0").endsWith("1/1");
  }

  @Test
  void aListenerThatThrowsLosesNoFailure() {
    failing(first);
    assertThatThrownBy(
            () ->
                Threadmill.await(
                    (finished, total) -> {
                      throw second;
                    }))
        .isSameAs(second);
    assertThatThrownBy(context::close).isSameAs(first);
  }

  @Test
  void closingWaits() throws IOException {
    Future<?> task = gated(() -> 1);
    openGateWhenBlocked();
    context.close();
    assertThat(task.isDone()).isTrue();
  }

  @Test
  void closingThrowsOnlyUnseenFailures() {
    failing(first);
    assertThatThrownBy(failing(new IOException())::get).isInstanceOf(ExecutionException.class);
    assertThatThrownBy(() -> failing(new IOException()).get(1, TimeUnit.DAYS))
        .isInstanceOf(ExecutionException.class);
    assertThatThrownBy(() -> Threadmill.await(failing(new IOException())))
        .isInstanceOf(IOException.class);
    failing(second);
    assertThat(failuresOf(catchThrowable(context::close))).containsExactly(first, second);
  }

  @Test
  void timingOutOrAskingForTheStateSeesNothing() {
    Future<?> task =
        gated(
            () -> {
              throw first;
            });
    assertThatThrownBy(() -> task.get(0, TimeUnit.SECONDS)).isInstanceOf(TimeoutException.class);
    gate.countDown();
    while (task.state() != Future.State.FAILED) {
      Thread.onSpinWait();
    }
    assertThatThrownBy(context::close).isSameAs(first);
  }

  @Test
  void aThrowingBlockSuppressesUnseenFailures() {
    assertThatThrownBy(
            () -> {
              try (Closeable _ = Threadmill.startNewContext()) {
                failing(first);
                throw second;
              }
            })
        .isSameAs(second);
    assertThat(second.getSuppressed()).containsExactly(first);
  }

  @Test
  void aFailureThatTwoTasksShareDoesNotSuppressItself() {
    assertThatThrownBy(
            () -> {
              try (Closeable _ = Threadmill.startNewContext()) {
                Future<?> source = failing(first);
                Threadmill.supplyAsync(() -> Threadmill.await(source));
                Threadmill.await(source);
              }
            })
        .isSameAs(first);
  }

  @Test
  void aFailureClimbsThroughNestedTasks() {
    Threadmill.supplyAsync(
        () -> {
          try (Closeable _ = Threadmill.startNewContext()) {
            return failing(first);
          }
        });
    assertThatThrownBy(context::close).isSameAs(first);
  }

  @Test
  void nestedContextsKeepTheirTasksApart() throws Exception {
    gated(() -> "outer");
    try (Closeable _ = Threadmill.startNewContext()) {
      Threadmill.supplyAsync(() -> "inner");
      assertThat(Threadmill.await()).containsExactly("inner");
    }
    gate.countDown();
    assertThat(Threadmill.await()).containsExactly("outer");
  }

  @Test
  void contextsMayCloseOutOfOrder() throws Exception {
    try (Closeable _ = Threadmill.startNewContext()) {
      context.close();
      assertThat(Threadmill.await(Threadmill.supplyAsync(() -> 1))).isEqualTo(1);
    }
    assertThatThrownBy(() -> Threadmill.await()).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void onlyTheOwnerMayClose() {
    Future<?> task =
        Threadmill.supplyAsync(
            () -> {
              context.close();
              return 1;
            });
    assertThatThrownBy(() -> Threadmill.await(task)).isInstanceOf(IllegalStateException.class);
  }

  private Future<Object> runningTask(Callable<Object> onInterrupt) throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    Future<Object> task =
        Threadmill.supplyAsync(
            () -> {
              try {
                started.countDown();
                new CountDownLatch(1).await();
                return null;
              } catch (InterruptedException e) {
                return onInterrupt.call();
              }
            });
    started.await();
    return task;
  }

  @Test
  void aCancelledTaskIsWaitedForAndIsNoFailure() throws Exception {
    AtomicBoolean cleanedUp = new AtomicBoolean();
    Future<?> task =
        runningTask(
            () -> {
              gate.await();
              cleanedUp.set(true);
              throw new IllegalStateException(new InterruptedException());
            });
    task.cancel(true);
    assertThatThrownBy(() -> Threadmill.await(task)).isInstanceOf(CancellationException.class);
    openGateWhenBlocked();
    context.close();
    assertThat(cleanedUp).isTrue();
  }

  @Test
  void aFailureAfterCancellingIsNotLost() throws Exception {
    runningTask(
            () -> {
              throw second;
            })
        .cancel(true);
    assertThatThrownBy(() -> Threadmill.await()).isSameAs(second);
    runningTask(
            () -> {
              throw first;
            })
        .cancel(true);
    assertThatThrownBy(context::close).isSameAs(first);
  }

  @Test
  void anInterruptWhileClosingReachesTheTasksAndIsKept() throws Exception {
    Future<?> task = runningTask(() -> "stopped");
    Thread.currentThread().interrupt();
    context.close();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(task.get()).isEqualTo("stopped");
  }

  @Test
  void anInterruptedAwaitCarriesTheFailuresThatItSaw() {
    Future<?> failed = failing(first);
    while (!failed.isDone()) {
      Thread.onSpinWait();
    }
    List<Future<?>> futures = List.of(failed, gated(() -> 1));
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Threadmill.await(futures))
        .isInstanceOf(InterruptedException.class)
        .hasSuppressedException(first);
  }

  @Test
  void tasksRunOnVirtualDaemonsWithTheStartersClassLoader() throws Exception {
    Thread current = Thread.currentThread();
    ClassLoader original = current.getContextClassLoader();
    ClassLoader scripts = new ClassLoader() {};
    current.setContextClassLoader(scripts);
    try {
      Future<?> task =
          Threadmill.supplyAsync(
              () -> {
                Thread thread = Thread.currentThread();
                return List.of(
                    thread.isVirtual(), thread.isDaemon(), thread.getContextClassLoader());
              });
      assertThat(Threadmill.await(task)).isEqualTo(List.of(true, true, scripts));
    } finally {
      current.setContextClassLoader(original);
    }
  }

  @Test
  void manyTasksCanBlockAtOnce() throws Exception {
    CountDownLatch all = new CountDownLatch(2000);
    for (int count = 0; count < 2000; count++) {
      Threadmill.supplyAsync(
          () -> {
            all.countDown();
            all.await();
            return 1;
          });
    }
    assertThat(Threadmill.await()).hasSize(2000).containsOnly(1);
  }
}
