package marcel.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BindingTest {
  private final Binding binding = new Binding();

  @Test
  void anAbsentVariableIsNamedInTheError() {
    assertThatThrownBy(() -> binding.getVariable("mass"))
        .isInstanceOf(NoSuchPropertyException.class)
        .hasMessage("No such property 'mass'");
    assertThat(binding.getVariableOrNull("mass")).isNull();
    assertThat(binding.hasVariable("mass")).isFalse();
  }

  @Test
  void aVariableThatHoldsNullExists() {
    binding.setVariable("a", null);
    assertThat(binding.getVariable("a")).isNull();
    assertThat(binding.hasVariable("a")).isTrue();
    assertThat(binding.size()).isEqualTo(1);
    assertThat(binding.removeVariable("a")).isTrue();
    assertThat(binding.removeVariable("a")).isFalse();
  }

  @Test
  void aNewValueMustBeAnInstanceOfTheOldOnesClass() {
    binding.setVariable("a", new HashMap<>());
    binding.setVariable("a", new LinkedHashMap<>());
    assertThatThrownBy(() -> binding.setVariable("a", new HashMap<>()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("'a'");
    assertThat(binding.getVariable("a")).isInstanceOf(LinkedHashMap.class);

    binding.setVariable("a", null);
    binding.setVariable("a", "text");
    assertThat(binding.getVariable("a")).isEqualTo("text");
  }

  @Test
  void sharesTheGivenMap() {
    Map<String, Object> map = new HashMap<>(Map.of("a", 1));
    Binding shared = new Binding(map);
    shared.setVariable("b", 2);
    assertThat(shared.getVariable("a")).isEqualTo(1);
    assertThat(shared.getVariables()).isSameAs(map).containsEntry("b", 2);
  }

  @Test
  void threadsLoseNoVariable() {
    IntStream.range(0, 20_000).parallel().forEach(n -> binding.setVariable("v" + n, n));
    assertThat(binding.size()).isEqualTo(20_000);
  }
}
