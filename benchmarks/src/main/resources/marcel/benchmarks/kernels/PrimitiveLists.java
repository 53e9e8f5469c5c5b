import java.util.function.Supplier;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

public class PrimitiveLists implements Supplier<Object> {
  // An ArrayList<Integer> would be too easy to beat.
  private int size = 10000;

  IntArrayList scattered() {
    IntArrayList values = new IntArrayList();
    for (int i = 0; i < size; i++) values.add(i * 7919 % 1009);
    return values;
  }

  void accumulate(IntArrayList values) {
    for (int i = 1; i < values.size(); i++) values.set(i, values.get(i) + values.get(i - 1));
  }

  int residues(IntArrayList values) {
    IntHashSet seen = new IntHashSet();
    for (int i = 0; i < values.size(); i++) seen.add(values.get(i) % 512);
    return seen.size();
  }

  long total(IntArrayList values) {
    long sum = 0;
    for (int i = 0; i < values.size(); i++) sum += values.get(i);
    return sum;
  }

  public Object get() {
    IntArrayList values = scattered();
    accumulate(values);
    return residues(values) + " " + total(values);
  }
}
