package marcel.util.primitives.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestCollectionGenerator;
import com.google.common.collect.testing.TestListGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.SetFeature;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import marcel.util.primitives.collections.lists.CharArrayList;
import marcel.util.primitives.collections.lists.DoubleArrayList;
import marcel.util.primitives.collections.lists.FloatArrayList;
import marcel.util.primitives.collections.lists.IntArrayList;
import marcel.util.primitives.collections.lists.LongArrayList;
import marcel.util.primitives.collections.sets.CharOpenHashSet;
import marcel.util.primitives.collections.sets.DoubleOpenHashSet;
import marcel.util.primitives.collections.sets.FloatOpenHashSet;
import marcel.util.primitives.collections.sets.IntOpenHashSet;
import marcel.util.primitives.collections.sets.LongOpenHashSet;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs Guava's collection suites on every primitive list, sub-list, set and read-only view. */
final class JavaContractTest {
  private static final List<Feature<?>> WRITABLE_LIST =
      List.of(ListFeature.GENERAL_PURPOSE, CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION);
  private static final List<Feature<?>> WRITABLE_SET =
      List.of(SetFeature.GENERAL_PURPOSE, CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION);

  // The samples straddle the values 0 to 31, which an Eclipse Collections set stores apart.
  @TestFactory
  Stream<DynamicTest> ints() {
    return suites(
        new SampleElements<>(0, 32, -7, 1, Integer.MIN_VALUE),
        IntArrayList::new,
        IntOpenHashSet::new);
  }

  @TestFactory
  Stream<DynamicTest> longs() {
    return suites(
        new SampleElements<>(1L << 32, 0L, 31L, 1L, -1L), LongArrayList::new, LongOpenHashSet::new);
  }

  @TestFactory
  Stream<DynamicTest> floats() {
    return suites(
        new SampleElements<>(Float.NaN, 0f, 1f, -0f, 1.5f),
        FloatArrayList::new,
        FloatOpenHashSet::new);
  }

  @TestFactory
  Stream<DynamicTest> doubles() {
    return suites(
        new SampleElements<>(-0d, Double.NaN, 1d, 0d, 31.5),
        DoubleArrayList::new,
        DoubleOpenHashSet::new);
  }

  @TestFactory
  Stream<DynamicTest> chars() {
    return suites(
        new SampleElements<>('a', '\0', Character.MAX_VALUE, '\1', ' '),
        CharArrayList::new,
        CharOpenHashSet::new);
  }

  private static <E> Stream<DynamicTest> suites(
      SampleElements<E> samples,
      Function<Collection<?>, List<E>> newList,
      Function<Collection<?>, Set<E>> newSet) {
    Function<Collection<?>, List<E>> newSubList =
        elements -> {
          List<Object> padded = new ArrayList<>(elements);
          padded.addAll(0, samples.asList().subList(3, 5));
          padded.addAll(samples.asList().subList(3, 5));
          return newList.apply(padded).subList(1, padded.size() - 1).subList(1, padded.size() - 3);
        };
    return Stream.of(
            listSuite("list", samples, newList, WRITABLE_LIST),
            listSuite("sub-list of a sub-list", samples, newSubList, WRITABLE_LIST),
            listSuite(
                "read-only list", samples, newList.andThen(JavaContractTest::view), List.of()),
            setSuite("set", samples, newSet, WRITABLE_SET),
            setSuite("read-only set", samples, newSet.andThen(JavaContractTest::view), List.of()))
        .map(suite -> dynamicTest(suite.getName(), () -> run(suite)));
  }

  @SuppressWarnings("unchecked") // The view has the type of its collection.
  private static <C> C view(C collection) {
    try {
      return (C) collection.getClass().getMethod("asUnmodifiable").invoke(collection);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static <E> TestSuite listSuite(
      String name,
      SampleElements<E> samples,
      Function<Collection<?>, List<E>> factory,
      List<Feature<?>> features) {
    final class Lists extends Generator<E, List<E>> implements TestListGenerator<E> {
      Lists() {
        super(samples, factory);
      }
    }
    var builder = ListTestSuiteBuilder.using(new Lists());
    if (samples.e0() instanceof Character) {
      // A list of characters prints as its text, which PrimitiveListTest checks.
      builder.withFeatures(CollectionFeature.NON_STANDARD_TOSTRING);
    }
    return builder
        .named(name)
        .withFeatures(features)
        .withFeatures(
            CollectionSize.ANY,
            CollectionFeature.ALLOWS_NULL_QUERIES,
            CollectionFeature.SERIALIZABLE)
        .createTestSuite();
  }

  private static <E> TestSuite setSuite(
      String name,
      SampleElements<E> samples,
      Function<Collection<?>, Set<E>> factory,
      List<Feature<?>> features) {
    final class Sets extends Generator<E, Set<E>> implements TestSetGenerator<E> {
      Sets() {
        super(samples, factory);
      }
    }
    return SetTestSuiteBuilder.using(new Sets())
        .named(name)
        .withFeatures(features)
        .withFeatures(
            CollectionSize.ANY,
            CollectionFeature.ALLOWS_NULL_QUERIES,
            CollectionFeature.SERIALIZABLE)
        .createTestSuite();
  }

  // One result for each suite: reporting its hundreds of tests singly takes longer than they do.
  private static void run(TestSuite suite) {
    TestResult result = new TestResult();
    suite.run(result);
    List<TestFailure> failures = Collections.list(result.failures());
    failures.addAll(Collections.list(result.errors()));
    assertThat(failures).isEmpty();
    assertThat(result.runCount()).isGreaterThan(100);
  }

  /** What Guava's generators of lists and of sets have in common. */
  private static class Generator<E, C extends Collection<E>> implements TestCollectionGenerator<E> {
    private final SampleElements<E> samples;
    private final Function<Collection<?>, C> factory;

    Generator(SampleElements<E> samples, Function<Collection<?>, C> factory) {
      this.samples = samples;
      this.factory = factory;
    }

    @Override
    public SampleElements<E> samples() {
      return samples;
    }

    @Override
    public C create(Object... elements) {
      return factory.apply(Arrays.asList(elements));
    }

    @SuppressWarnings("unchecked") // The samples are all of one final class.
    @Override
    public E[] createArray(int length) {
      return (E[]) Array.newInstance(samples.e0().getClass(), length);
    }

    @Override
    public Iterable<E> order(List<E> insertionOrder) {
      return insertionOrder;
    }
  }
}
