package marcel.fuzz.twin;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.DayOfWeek;

/** An annotation from a class file, with an element of each kind. Both languages use it. */
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(Mark.All.class)
public @interface Mark {
  /** What holds a repeated mark. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface All {
    Mark[] value();
  }

  String value() default "";

  boolean aBool() default false;

  byte aByte() default 0;

  short aShort() default 0;

  char aChar() default ' ';

  int aInt() default 0;

  long aLong() default 0;

  float aFloat() default 0;

  double aDouble() default 0;

  long[] longs() default {};

  Class<?> type() default void.class;

  DayOfWeek day() default DayOfWeek.SUNDAY;

  DayOfWeek[] days() default {};
}
