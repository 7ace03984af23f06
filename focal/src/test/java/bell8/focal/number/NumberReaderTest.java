package bell8.focal.number;

import static bell8.focal.number.Numbers.read;
import static bell8.focal.number.Numbers.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected words are those that FOCAL,1969 left in core. */
class NumberReaderTest {
  @ParameterizedTest
  @CsvSource({
    "1, 0001 20000000",
    ".1, 7775 31463147",
    "1E3, 0012 37200000",
    "1.5E-3, 7767 30446723",
    "0NO, 0010 23300000",
    "0YES, 0104 33065615",
    "8388607, 0027 37777777",
    "16777217, 0031 20000000",
    "34359738368, 0044 20000000",
    "1E616, 3777 23633077",
    "1E617, 4002 30601716",
    "1E-617, 3777 24535523"
  })
  void readsAsTheTapeDoes(String text, String expected) {
    assertEquals(expected, words(read(text)));
  }

  @ParameterizedTest
  @CsvSource({"12+3, +3", "1.2.3, .3", "1E2E3, E3", "1E2.5, .5", "-1-1, -1"})
  void stopsAtWhatCannotBelong(String text, String rest) {
    Numbers.Text source = new Numbers.Text(text);
    new NumberReader(source).read();
    assertEquals(rest, source.rest());
  }

  @Test
  void refusesDigitsBeyond36Bits() {
    assertThrows(ArithmeticException.class, () -> read("68719476736"));
    assertThrows(ArithmeticException.class, () -> read("3.14159265358"));
  }
}
