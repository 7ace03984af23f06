package bell8.emulator.pal;

import bell8.emulator.cpu.Instruction;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Turns a word back into PAL-8 that assembles to that word. */
public final class Disassembler {
  private static final String[] OPERATIONS = {"AND", "TAD", "ISZ", "DCA", "JMS", "JMP"};

  /* Each group's names in the order in which they act. A name comes before any that it includes. */
  private static final String[] GROUP_1 =
      "STA CLA STL CLL CIA CMA CML IAC RTR RTL RAR RAL BSW".split(" ");
  private static final String[] GROUP_2_ANY = "SMA SZA SNL LAS CLA OSR HLT".split(" ");
  private static final String[] GROUP_2_ALL = "SPA SNA SZL SKP LAS CLA OSR HLT".split(" ");
  private static final String[] GROUP_3 = "CAM ACL SWP MQA MQL".split(" ");

  private static final Map<Integer, String> NAMES = new HashMap<>();

  static {
    Mnemonics.OPERATE_AND_IOT.forEach((name, code) -> NAMES.put(code, name));
  }

  private Disassembler() {}

  /** The instruction at a 15-bit address, with its operand in octal. */
  public static String instruction(int address, int word) {
    return instruction(address, word, Octal::word);
  }

  /** The same, with {@code names} to word an operand's 15-bit address. */
  public static String instruction(int address, int word, IntFunction<String> names) {
    if (Instruction.isMemoryReference(word)) {
      return OPERATIONS[Instruction.opcode(word)]
          + (Instruction.isIndirect(word) ? " I " : " ")
          + names.apply(Instruction.directAddress(word, address));
    }
    String name = NAMES.get(word);
    if (name != null) {
      return name;
    }
    return Instruction.opcode(word) == Instruction.IOT ? inputOutput(word) : operate(word);
  }

  private static String inputOutput(int word) {
    int withoutField = word & 07707;
    return withoutField >= 06201 && withoutField <= 06203
        ? NAMES.get(withoutField) + " " + Integer.toOctalString(word & 070)
        : "IOT " + Integer.toOctalString(word & 0777);
  }

  private static String operate(int word) {
    boolean reversed = (word & Instruction.REVERSE) != 0;
    return switch (Instruction.group(word)) {
      case 1 -> combination(word, GROUP_1, 07000);
      case 2 -> combination(word, reversed ? GROUP_2_ALL : GROUP_2_ANY, 07400);
      default -> combination(word, GROUP_3, 07401);
    };
  }

  /** Names the bits that have names, and gives the rest (the EAE's) in octal. */
  private static String combination(int word, String[] group, int groupBits) {
    StringJoiner parts = new StringJoiner(" ");
    int named = 0;
    for (String name : group) {
      int code = Mnemonics.OPERATE_AND_IOT.getOrDefault(name, 0);
      if ((word & code) == code && (code & ~(named | groupBits)) != 0) {
        parts.add(name);
        named |= code;
      }
    }
    if (named != word) {
      parts.add(Integer.toOctalString(word & ~named));
    }
    return parts.toString();
  }
}
