package bell8.emulator.tape;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TapeTextTest {
  private static final String TEXT = "*200\n\tTAD (5 / five\n\f$\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeWithOrWithoutItsMark(String name) {
    Charset charset = Charset.forName(name);
    assertEquals(TEXT + "/ é", TapeText.decode((TEXT + "/ é").getBytes(charset)));
    assertEquals(TEXT, TapeText.decode(("\uFEFF" + TEXT).getBytes(charset)));
  }

  @Test
  void accentInLatinOneIsNoParityBit() {
    assertEquals(TEXT + "é", TapeText.decode((TEXT + "é").getBytes(Charset.forName("latin1"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\0\0\n"})
  void lineEnds(String end) {
    assertEquals(TEXT, TapeText.decode(TEXT.replace("\n", end).getBytes(UTF_8)));
  }

  @Test
  void markEvenAndOddParity() {
    assertEquals(TEXT, withEighthBit(code -> true));
    assertEquals(TEXT, withEighthBit(code -> Integer.bitCount(code) % 2 == 1));
    assertEquals(TEXT, withEighthBit(code -> Integer.bitCount(code) % 2 == 0));
  }

  private static String withEighthBit(IntPredicate isSet) {
    byte[] bytes = ("\0\0" + TEXT.replace("\n", "\r\n") + "\032junk").getBytes(UTF_8);
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] |= (byte) (isSet.test(bytes[i]) ? 0200 : 0);
    }
    return TapeText.decode(bytes);
  }
}
