package marcel.lang.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import marcel.lang.DynamicObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LambdaTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void eachArityHasOneAbstractMethod(int arity) throws Exception {
    Class<?> type = Class.forName("marcel.lang.lambda.Lambda" + arity);
    assertThat(Lambda.class).isAssignableFrom(type);
    assertThat(type.getMethods())
        .filteredOn(method -> Modifier.isAbstract(method.getModifiers()))
        .singleElement()
        .satisfies(
            method -> {
              assertThat(method.getName()).isEqualTo("invoke");
              assertThat(method.getReturnType()).isEqualTo(Object.class);
              assertThat(method.getParameterTypes()).hasSize(arity).allMatch(Object.class::equals);
            });
  }

  @Test
  void aLambda1IsAFunctionAndARunnable() {
    List<Object> seen = new ArrayList<>();
    Lambda1 lambda = seen::add;
    assertThat(lambda.apply("a")).isEqualTo(true);
    lambda.run();
    assertThat(seen).containsExactly("a", null);
  }

  @Test
  void aLambda0IgnoresAnArgument() {
    Lambda0 lambda = () -> 7;
    assertThat(lambda.apply("ignored")).isEqualTo(7);
  }

  @Test
  void aDynamicLambdaWrapsItsArgument() {
    DynamicObjectLambda1 lambda = it -> it == null ? null : it.plus(1);
    assertThat(lambda.apply(1)).isEqualTo(DynamicObject.of(2));
    assertThat(lambda.apply(null)).isNull();
  }
}
