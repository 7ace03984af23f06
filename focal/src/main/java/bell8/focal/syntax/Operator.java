package bell8.focal.syntax;

import org.jspecify.annotations.Nullable;

/** The operators, weakest first. No two are equal in strength: {@code 8/2*2} is 2. */
public enum Operator {
  ADD,
  SUBTRACT,
  DIVIDE,
  MULTIPLY,
  POWER;

  static @Nullable Operator of(char symbol) {
    return switch (symbol) {
      case '+' -> ADD;
      case '-' -> SUBTRACT;
      case '/' -> DIVIDE;
      case '*' -> MULTIPLY;
      case '^' -> POWER;
      default -> null;
    };
  }
}
