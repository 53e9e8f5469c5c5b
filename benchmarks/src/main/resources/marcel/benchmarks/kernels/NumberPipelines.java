import java.util.function.Supplier;
import org.eclipse.collections.api.list.primitive.MutableIntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.list.primitive.IntInterval;

// The same steps on the same kind of list. Streams of ints would be too easy to beat.
public class NumberPipelines implements Supplier<Object> {
  private int size = 5000;

  public Object get() {
    MutableIntList readings =
        IntInterval.zeroTo(size - 1).collectInt(i -> i * 7919 % 1009, new IntArrayList(size));
    long squares =
        readings.select(r -> r % 2 == 0).collectLong(r -> r * r, new LongArrayList()).sum();
    int high = readings.count(r -> r > 900);
    boolean valid = readings.allSatisfy(r -> r >= 0);
    IntArrayList thirds = new IntArrayList();
    for (int i = 0; i < readings.size(); i++) {
      int reading = readings.get(i);
      if (reading % 3 == 0) thirds.add(reading / 3);
    }
    boolean spike = readings.anySatisfy(r -> r > 2000);
    int folded = thirds.injectIntoInt(0, (hash, third) -> hash * 31 + third);
    return squares + " " + high + " " + valid + " " + spike + " " + folded + " " + thirds.max();
  }
}
