package bell8.focal.number;

import static bell8.focal.number.Numbers.read;
import static bell8.focal.number.Numbers.toDouble;
import static bell8.focal.number.Numbers.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
  /** The expected words are those that FOCAL,1969 left in core. */
  @ParameterizedTest
  @CsvSource({
    "1, +, .1, 0001 21463146",
    "1, +, 1E-7, 0001 20000000",
    "1, -, .1, 0000 34631463",
    "1, /, 3, 7777 25252524",
    "2, /, 3, 0000 25252524",
    ".1, *, .1, 7772 24365606",
    "3, ^, 5, 0010 36300000",
    "3, ^, 2.9, 0004 22000000",
    "2, ^, 0, 0001 20000000",
    "0, ^, 0, 0000 00000000"
  })
  void truncatesAsTheTapeDoes(String left, char operator, String right, String expected) {
    assertEquals(expected, words(apply(read(left), operator, read(right))));
  }

  @ParameterizedTest
  @CsvSource({"1, /, 0", "2, ^, -1", "1, ^, 2048"})
  void refusesWhatHasNoAnswer(String left, char operator, String right) {
    assertThrows(ArithmeticException.class, () -> apply(read(left), operator, read(right)));
  }

  @Test
  void smallIntegersAreExact() {
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      int a = random.nextInt(-2000, 2000);
      int b = random.nextInt(-2000, 2000);
      long x = Floats.ofInteger(a);
      long y = Floats.ofInteger(b);
      assertEquals(a + b, toDouble(Arithmetic.add(x, y)));
      assertEquals(a - b, toDouble(Arithmetic.subtract(x, y)));
      assertEquals(a * b, toDouble(Arithmetic.multiply(x, y)));
    }
  }

  @ParameterizedTest
  @CsvSource({"2.9, 2", "-1, 4095", "4097, 1", "-.5, 0"})
  void wordIsTheLowTwelveBitsOfTheIntegerPart(String number, int word) {
    assertEquals(word, Floats.toWord(read(number)));
  }

  private static long apply(long a, char operator, long b) {
    return switch (operator) {
      case '+' -> Arithmetic.add(a, b);
      case '-' -> Arithmetic.subtract(a, b);
      case '*' -> Arithmetic.multiply(a, b);
      case '/' -> Arithmetic.divide(a, b);
      default -> Arithmetic.power(a, b);
    };
  }
}
