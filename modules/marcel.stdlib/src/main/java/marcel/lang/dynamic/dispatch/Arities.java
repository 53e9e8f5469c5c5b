package marcel.lang.dynamic.dispatch;

import marcel.lang.lambda.Lambda;
import marcel.lang.lambda.Lambda0;
import marcel.lang.lambda.Lambda1;
import marcel.lang.lambda.Lambda10;
import marcel.lang.lambda.Lambda2;
import marcel.lang.lambda.Lambda3;
import marcel.lang.lambda.Lambda4;
import marcel.lang.lambda.Lambda5;
import marcel.lang.lambda.Lambda6;
import marcel.lang.lambda.Lambda7;
import marcel.lang.lambda.Lambda8;
import marcel.lang.lambda.Lambda9;
import org.jspecify.annotations.Nullable;

/** Calls a lambda whose number of parameters is known only at run time. */
final class Arities {
  private Arities() {}

  static boolean takes(Lambda lambda, int count) {
    return switch (count) {
      case 0 -> lambda instanceof Lambda0;
      case 1 -> lambda instanceof Lambda1;
      case 2 -> lambda instanceof Lambda2;
      case 3 -> lambda instanceof Lambda3;
      case 4 -> lambda instanceof Lambda4;
      case 5 -> lambda instanceof Lambda5;
      case 6 -> lambda instanceof Lambda6;
      case 7 -> lambda instanceof Lambda7;
      case 8 -> lambda instanceof Lambda8;
      case 9 -> lambda instanceof Lambda9;
      case 10 -> lambda instanceof Lambda10;
      default -> false;
    };
  }

  static @Nullable Object invoke(Lambda lambda, @Nullable Object[] values) {
    return switch (values.length) {
      case 0 -> ((Lambda0) lambda).invoke();
      case 1 -> ((Lambda1) lambda).invoke(values[0]);
      case 2 -> ((Lambda2) lambda).invoke(values[0], values[1]);
      case 3 -> ((Lambda3) lambda).invoke(values[0], values[1], values[2]);
      case 4 -> ((Lambda4) lambda).invoke(values[0], values[1], values[2], values[3]);
      case 5 -> ((Lambda5) lambda).invoke(values[0], values[1], values[2], values[3], values[4]);
      case 6 ->
          ((Lambda6) lambda)
              .invoke(values[0], values[1], values[2], values[3], values[4], values[5]);
      case 7 ->
          ((Lambda7) lambda)
              .invoke(values[0], values[1], values[2], values[3], values[4], values[5], values[6]);
      case 8 ->
          ((Lambda8) lambda)
              .invoke(
                  values[0], values[1], values[2], values[3], values[4], values[5], values[6],
                  values[7]);
      case 9 ->
          ((Lambda9) lambda)
              .invoke(
                  values[0], values[1], values[2], values[3], values[4], values[5], values[6],
                  values[7], values[8]);
      case 10 ->
          ((Lambda10) lambda)
              .invoke(
                  values[0], values[1], values[2], values[3], values[4], values[5], values[6],
                  values[7], values[8], values[9]);
      default ->
          throw new IllegalArgumentException("No lambda takes " + values.length + " arguments");
    };
  }
}
