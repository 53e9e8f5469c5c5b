import java.util.function.Supplier;

public class Switches implements Supplier<Object> {
  enum Operation {
    ADD,
    SUBTRACT,
    DOUBLE,
    HALVE,
    NEGATE,
    MIX
  }

  final String[] words = "add mix double sub halve neg plus mix add".repeat(400).split(" ");

  Operation parse(String word) {
    return switch (word) {
      case "add", "plus" -> Operation.ADD;
      case "sub" -> Operation.SUBTRACT;
      case "double" -> Operation.DOUBLE;
      case "halve" -> Operation.HALVE;
      case "neg" -> Operation.NEGATE;
      default -> Operation.MIX;
    };
  }

  int apply(Operation operation, int value, int operand) {
    return switch (operation) {
      case ADD -> value + operand;
      case SUBTRACT -> value - operand;
      case DOUBLE -> value * 2;
      case HALVE -> value / 2;
      case NEGATE -> -value;
      default -> value * 31 ^ operand;
    };
  }

  int weight(char letter) {
    return switch (letter) {
      case 'a', 'e', 'i', 'o', 'u' -> 1;
      case 'd', 'h' -> 2;
      case 'm', 'p' -> 3;
      default -> 5;
    };
  }

  public Object get() {
    int value = 1;
    for (String word : words) value = apply(parse(word), value, weight(word.charAt(0)));
    return value;
  }
}
