package bell8.emulator.tape;

import bell8.emulator.cpu.Memory;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The words that a tape or an assembly puts in memory, by 15-bit address; the rest are unset. */
public final class CoreImage {
  private final short[] words = new short[Memory.SIZE];
  private final BitSet set = new BitSet(Memory.SIZE);

  /** Sets a word to the low twelve bits of {@code word}. */
  public void put(int address, int word) {
    words[address] = (short) (word & 07777);
    set.set(address);
  }

  public boolean has(int address) {
    return set.get(Objects.checkIndex(address, Memory.SIZE));
  }

  /** The word at an address; 0 where it is unset. */
  public int get(int address) {
    return words[address];
  }

  /** How many words are set. */
  public int size() {
    return set.cardinality();
  }

  /** The addresses that are set, rising. */
  public int[] addresses() {
    int[] addresses = new int[size()];
    for (int i = 0; i < addresses.length; i++) {
      addresses[i] = set.nextSetBit(i == 0 ? 0 : addresses[i - 1] + 1);
    }
    return addresses;
  }

  public void loadInto(Memory memory) {
    for (int address : addresses()) {
      memory.write(address, words[address]);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CoreImage image
        && set.equals(image.set)
        && Arrays.equals(words, image.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }

  @Override
  public String toString() {
    return "CoreImage of " + size() + " words";
  }
}
