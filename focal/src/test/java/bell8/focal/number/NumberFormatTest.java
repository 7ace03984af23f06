package bell8.focal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected text is what FOCAL,1969 printed. */
class NumberFormatTest {
  @ParameterizedTest
  @CsvSource({
    "8, 4, 1.5, =    1.5000",
    "8, 4, -1.5, =-   1.5000",
    "8, 4, 0, =    0.0000",
    "8, 4, 12345.678, = 12345.700",
    "8, 4, 123456789, = 0.12345700E+09",
    "8, 4, .00005, =    0.0001",
    "8, 4, 9.99995, =   10.0000",
    "0, 0, 1.5, = 0.150000E+01",
    "0, 0, 0, = 0.000000E+00",
    "0, 0, 1E-100, = 0.999993E-100",
    "3, 0, 999.6, = 0.100E+04",
    "4, 2, 123.456, = 123.5",
    "4, 2, .004, =  0.01",
    "2, 5, .55, = 0.6"
  })
  void printsAsTheTapeDoes(int width, int decimals, String number, String expected) {
    assertEquals(expected, new NumberFormat(width, decimals).format(Numbers.read(number)));
  }
}
