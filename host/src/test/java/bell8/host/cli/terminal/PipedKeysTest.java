package bell8.host.cli.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipedKeysTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void markNamesTheEncodingAndEveryLineEndIsOne(String encoding) {
    assertEquals("A\n\nB\nC\n", read("\uFEFFA\r\n\r\nB\rC\n".getBytes(Charset.forName(encoding))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\377", "\357\273A", "\376\376"})
  void partOfAMarkIsKept(String keys) {
    assertEquals(keys, read(keys.getBytes(ISO_8859_1)));
  }

  @Test
  @Timeout(30)
  void firstKeyOfAnOpenPipeComesAlone() throws IOException {
    try (PipedOutputStream pipe = new PipedOutputStream()) {
      PipedKeys keys = new PipedKeys(new PipedInputStream(pipe), ISO_8859_1);
      pipe.write('\r');
      assertEquals('\n', keys.read());
    }
  }

  private static String read(byte[] bytes) {
    PipedKeys keys = new PipedKeys(new ByteArrayInputStream(bytes), ISO_8859_1);
    StringBuilder text = new StringBuilder();
    for (int key = keys.read(); key >= 0; key = keys.read()) {
      text.append((char) key);
    }
    return text.toString();
  }
}
