package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import marcel.distribution.User.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Libraries find their drivers and services through the context loader, on whichever thread. */
class ContextLoaderTest {
  /** It waits on a queue, since a thread that waits for a pool's task may run that task itself. */
  private static final String PROBE =
      """
      import java.util.concurrent.*
      class Probe {
        static fun bool isOwn() -> Thread.currentThread().contextClassLoader === Probe.class.classLoader
        static fun Object on(Executor executor) {
          BlockingQueue answers = new LinkedBlockingQueue()
          executor.execute { answers.add(isOwn()) }
          return answers.take()
        }
      }
      """;

  private User user;

  @BeforeEach
  void createUser(@TempDir Path folder) throws IOException {
    user = new User(folder.resolve("home"));
    user.environment.put("MARCEL_AOT", "off");
  }

  @Test
  void everyThreadOfAScriptHasItsLoader() throws Exception {
    user.write(
        "a.mcl",
        PROBE
            + """
            Executor pool = ForkJoinPool.commonPool()
            println(Probe.on(pool))
            println(Probe.on(new CompletableFuture().defaultExecutor()))
            println(Probe.on(CompletableFuture.delayedExecutor(1L, TimeUnit.MILLISECONDS)))
            println(Probe.on(Executors.newVirtualThreadPerTaskExecutor()))
            println(Probe.on { Runnable task -> pool.execute { new Thread(task).start() } })
            Runtime.getRuntime().addShutdownHook(new Thread({ println(Probe.on(pool)) }))
            Thread.setDefaultUncaughtExceptionHandler { Thread t, Throwable e -> println(Probe.isOwn()) }
            throw new IllegalStateException()
            """);
    assertThat(user.run(Checkout.DISTRIBUTION.resolve("bin/marcl"), "a.mcl"))
        .isEqualTo(new Outcome(1, "true\n".repeat(7), ""));
  }

  @Test
  void theCommonPoolFollowsTheShellThroughAReset() throws Exception {
    String ask = PROBE + "println(Probe.on(ForkJoinPool.commonPool()))\n";
    user.write("input", ask + ":reset\n" + ask);
    Outcome outcome =
        user.run(
            user.writeProgram("pipe", "\"$1\" <input"),
            Checkout.DISTRIBUTION.resolve("bin/marshell").toString());
    assertThat(outcome).isEqualTo(new Outcome(0, "true\ntrue\n", ""));
  }
}
