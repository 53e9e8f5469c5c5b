package marcel.semantic.check.names;

import java.util.List;
import marcel.semantic.overload.Candidate;
import marcel.semantic.symbol.FieldInfo;

/** What stands behind a property. */
public sealed interface Accessor {
  record Field(FieldInfo field) implements Accessor {}

  /** One getter, or the setters to choose from. */
  record Methods(List<Candidate> candidates) implements Accessor {}

  /** The {@code length} or {@code size} of an array. */
  record Length() implements Accessor {}
}
