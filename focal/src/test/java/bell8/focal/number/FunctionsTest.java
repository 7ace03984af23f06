package bell8.focal.number;

import static bell8.focal.number.Numbers.read;
import static bell8.focal.number.Numbers.toDouble;
import static bell8.focal.number.Numbers.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionsTest {
  private static final Map<String, LongUnaryOperator> BY_NAME =
      Map.of(
          "FSGN", Functions::sign,
          "FITR", Functions::integerPart,
          "FSQT", Functions::sqrt,
          "FEXP", Functions::exp,
          "FLOG", Functions::log,
          "FSIN", Functions::sin,
          "FCOS", Functions::cos,
          "FATN", Functions::atan);

  /** The expected words are those that FOCAL,1969 left in core. */
  @ParameterizedTest
  @CsvSource({
    "FSGN, 0, 0001 20000000",
    "FITR, -2.5, 0002 60000000",
    "FITR, 2.9999, 0002 30000000",
    "FITR, .99999, 0000 00000000",
    "FSQT, 2, 0001 26501171",
    "FSQT, 1E-9, 7762 20450531",
    "FEXP, 1, 0002 25576053",
    "FEXP, -10, 7762 27632754",
    "FLOG, 10, 0002 22327306",
    "FLOG, .5, 0000 51643364",
    "FLOG, -2, 0000 26134414",
    "FSIN, 1, 0000 32732517",
    "FSIN, 100, 0000 57627201",
    "FCOS, 0, 0000 37777736",
    "FATN, 1, 0000 31103756",
    "FATN, -50, 0001 47137665"
  })
  void givesTheTapesBits(String name, String argument, String expected) {
    assertEquals(expected, words(BY_NAME.get(name).applyAsLong(read(argument))));
  }

  @Test
  void isRightToAboutFiveFigures() {
    for (int hundredths = 1; hundredths < 1000; hundredths++) {
      long x = read(hundredths + "E-2");
      double exact = toDouble(x);
      assertEquals(Math.sqrt(exact), toDouble(Functions.sqrt(x)), 1e-6);
      assertEquals(1, toDouble(Functions.exp(x)) / Math.exp(exact), 1e-5);
      assertEquals(Math.log(exact), toDouble(Functions.log(x)), 1e-5);
      assertEquals(Math.sin(exact), toDouble(Functions.sin(x)), 1e-5);
      assertEquals(Math.cos(exact), toDouble(Functions.cos(x)), 1e-5);
      assertEquals(Math.atan(exact), toDouble(Functions.atan(x)), 1e-5);
    }
  }

  @Test
  void refusesWhatHasNoAnswer() {
    assertThrows(ArithmeticException.class, () -> Functions.sqrt(read("-1")));
    assertThrows(ArithmeticException.class, () -> Functions.log(Floats.ZERO));
  }
}
