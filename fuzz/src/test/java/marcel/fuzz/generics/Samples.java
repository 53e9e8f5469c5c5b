package marcel.fuzz.generics;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import marcel.fuzz.memory.MemoryLoader;

/** Loads and runs the classes that one of the compilers made of a batch. */
final class Samples {
  private final ClassLoader loader;

  Samples(Map<String, byte[]> classes) {
    loader = new MemoryLoader(classes, Samples.class.getClassLoader());
  }

  ClassLoader loader() {
    return loader;
  }

  /** The text of a declaration's value, or the class of what it throws. */
  String run(int index) {
    try {
      Method run =
          loader
              .loadClass(Batch.className(index))
              .getDeclaredMethod("run", CharSequence.class, List.class, Map.class);
      run.setAccessible(true);
      return show(run.invoke(null, "text", List.of(5, 2.5), Map.of("ab", List.of("g", "hi"))));
    } catch (InvocationTargetException e) {
      return thrown(e);
    } catch (RuntimeException | LinkageError e) {
      return thrown(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static String thrown(Throwable e) {
    return e.getCause() != null ? thrown(e.getCause()) : "throws " + e.getClass().getSimpleName();
  }

  /** A number shows its class. What has only an identity shows nothing. */
  private static String show(Object value) {
    return switch (value) {
      case null -> "null";
      case Stream<?> items -> items.map(Samples::show).toList().toString();
      case Collection<?> items -> show(items.stream());
      case Map<?, ?> map -> show(map.entrySet());
      case Map.Entry<?, ?> entry -> show(entry.getKey()) + "=" + show(entry.getValue());
      case Optional<?> optional -> show(optional.stream());
      case CompletableFuture<?> future -> show(future.join());
      case Number _, Boolean _, CharSequence _ -> value.getClass().getSimpleName() + " " + value;
      default -> "an object";
    };
  }
}
