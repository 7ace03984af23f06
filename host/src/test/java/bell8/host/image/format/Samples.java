package bell8.host.image.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.host.image.Image;
import bell8.host.io.BadInputException;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.Deflater;
import org.junit.jupiter.api.function.Executable;

/** Images and bytes to build files from, and what is asserted of reading them. */
final class Samples {
  private Samples() {}

  /** Whole numbers from {@code least} to {@code most}, with both ends and some runs among them. */
  static Image noise(int width, int height, int depth, int least, int most) {
    double[] samples =
        new Random(most).ints(width * height * depth, least, most + 1).asDoubleStream().toArray();
    Arrays.fill(samples, 0, samples.length / 8 + 1, least);
    samples[samples.length - 1] = most;
    return new Image(width, height, depth, samples);
  }

  static byte[] words(double[] samples, int bytes, ByteOrder order) {
    ByteBuffer words = ByteBuffer.allocate(samples.length * bytes);
    for (double sample : samples) {
      for (int i = 0; i < bytes; i++) {
        words.put(
            (byte) ((long) sample >> 8 * (order == ByteOrder.BIG_ENDIAN ? bytes - 1 - i : i)));
      }
    }
    return words.array();
  }

  static byte[] word(long value, int bytes, ByteOrder order) {
    return words(new double[] {value}, bytes, order);
  }

  /** Joins byte arrays, strings of a character a byte, and integers of one byte. */
  static byte[] join(Object... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (Object part : parts) {
      if (part instanceof Integer single) {
        joined.write(single);
      } else {
        joined.writeBytes(part instanceof String text ? text.getBytes(ISO_8859_1) : (byte[]) part);
      }
    }
    return joined.toByteArray();
  }

  static String binary(int value, int bits) {
    return Integer.toBinaryString(1 << bits | value & (1 << bits) - 1).substring(1);
  }

  /** Packs ones and zeros into bytes, and fills the last with ones. */
  static byte[] fromBinary(CharSequence digits) {
    String filled = digits + "1111111";
    byte[] bytes = new byte[filled.length() / 8];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Integer.parseInt(filled, 8 * i, 8 * i + 8, 2);
    }
    return bytes;
  }

  static byte[] deflate(byte[] plain) {
    Deflater deflater = new Deflater();
    deflater.setInput(plain);
    deflater.finish();
    byte[] coded = new byte[2 * plain.length + 64];
    int length = deflater.deflate(coded);
    deflater.end();
    return Arrays.copyOf(coded, length);
  }

  /** PackBits, four bytes at a time: as a run if they are all alike. */
  static byte[] packBits(byte[] plain) {
    ByteArrayOutputStream coded = new ByteArrayOutputStream();
    for (int at = 0; at < plain.length; at += 4) {
      byte[] some = Arrays.copyOfRange(plain, at, Math.min(plain.length, at + 4));
      boolean run = Arrays.equals(some, new byte[] {some[0], some[0], some[0], some[0]});
      coded.writeBytes(run ? join(-3, (int) some[0]) : join(some.length - 1, some));
    }
    return coded.toByteArray();
  }

  static Image read(byte[] file) {
    return ImageFiles.read("scan", file);
  }

  static void assertReads(Image expected, byte[] file) {
    Image actual = read(file);
    assertEquals(expected.shape(), actual.shape());
    assertArrayEquals(expected.samples(), actual.samples());
  }

  static List<String> notes(byte[] file) {
    List<String> notes = new ArrayList<>();
    ImageFiles.read("scan", file, notes::add);
    return notes;
  }

  static void assertRefused(byte[] file, String... words) {
    assertRefused(() -> read(file), words);
  }

  static void assertRefused(Executable action, String... words) {
    String message = assertThrows(BadInputException.class, action).getMessage();
    assertTrue(message.startsWith("scan") && message.lines().count() <= 2, message);
    for (String word : words) {
      assertTrue(message.contains(word), () -> "no '" + word + "' in: " + message);
    }
  }
}
