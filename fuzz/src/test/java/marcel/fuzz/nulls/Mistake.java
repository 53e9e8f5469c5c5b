package marcel.fuzz.nulls;

/** What a program may get wrong. Most of these rely on a narrowing that has ended in some way. */
enum Mistake {
  /** A value of a type that only looks right, such as a {@code List<String?>}. */
  NEAR_MISS,
  /** A variable without a value, or an override that takes less or gives more. */
  DECLARATION,
  /** The test held on another path. */
  OTHER_PATH,
  ASSIGNMENT,
  LOOP,
  TRY,
  LAMBDA,
  /** A call may change the place, which is a mutable field or a local that a lambda assigns. */
  UNSTABLE
}
