package bell8.emulator.translate;

import static bell8.emulator.cpu.Instruction.BSW;
import static bell8.emulator.cpu.Instruction.CLA;
import static bell8.emulator.cpu.Instruction.CLL;
import static bell8.emulator.cpu.Instruction.CMA;
import static bell8.emulator.cpu.Instruction.CML;
import static bell8.emulator.cpu.Instruction.IAC;
import static bell8.emulator.cpu.Instruction.MQA;
import static bell8.emulator.cpu.Instruction.MQL;
import static bell8.emulator.cpu.Instruction.OSR;
import static bell8.emulator.cpu.Instruction.RAL;
import static bell8.emulator.cpu.Instruction.RAR;
import static bell8.emulator.cpu.Instruction.RTL;
import static bell8.emulator.cpu.Instruction.RTR;
import static bell8.emulator.cpu.Instruction.SMA;
import static bell8.emulator.cpu.Instruction.SNL;
import static bell8.emulator.cpu.Instruction.SZA;

import bell8.emulator.cpu.Instruction;
import org.objectweb.asm.Opcodes;

/** Writes the bytecode of the operate instructions: only the actions whose bits are set. */
final class OperateWriter implements Opcodes {
  private static final int SIGN = 04000;

  private final Bytecode code;
  private final Accumulator accumulator;
  private final Flow flow;

  OperateWriter(Bytecode code, Accumulator accumulator, Flow flow) {
    this.code = code;
    this.accumulator = accumulator;
    this.flow = flow;
  }

  void write(Node node) {
    flow.charge(node);
    switch (Instruction.group(node.word())) {
      case 1 -> group1(node.word());
      case 2 -> group2(node);
      default -> group3(node.word());
    }
    int[] successors = node.successors();
    flow.goTo(successors[successors.length - 1]);
  }

  private void group1(int word) {
    if (has(word, CLA)) {
      accumulator.clearAc();
    }
    if (has(word, CLL)) {
      accumulator.clearLink();
    }
    if (has(word, CMA)) {
      accumulator.complementAc();
    }
    if (has(word, CML)) {
      accumulator.complementLink();
    }
    if (has(word, IAC)) {
      code.push(1);
      accumulator.add();
    }
    switch (word & (RAR | RAL | BSW)) {
      case RAL -> accumulator.rotateLeft(1);
      case RTL -> accumulator.rotateLeft(2);
      case RAR -> accumulator.rotateRight(1);
      case RTR -> accumulator.rotateRight(2);
      case BSW -> accumulator.swapHalves();
      default -> {}
    }
  }

  private void group2(Node node) {
    int word = node.word();
    int conditions = node.conditions();
    if (conditions != 0) {
      pushNonZeroIf(conditions);
    }
    if (has(word, CLA)) {
      accumulator.clearAc();
    }
    if (has(word, OSR)) {
      code.get("switches", "I");
      accumulator.or();
    }
    if (conditions != 0) {
      code.jump(node.isReversed() ? IFEQ : IFNE, flow.branchTo(node.afterSkip()));
    }
  }

  private void pushNonZeroIf(int conditions) {
    int anySet =
        (has(conditions, SMA) ? SIGN : 0) | (has(conditions, SNL) ? Accumulator.LINK_BIT : 0);
    if (anySet != 0) {
      (has(conditions, SNL) ? accumulator.pushBoth() : accumulator.pushAc()).with(IAND, anySet);
    }
    if (has(conditions, SZA)) {
      // Less one, AC is negative only if it was zero; the shift then keeps just that sign.
      accumulator.pushAc().with(ISUB, 1).with(IUSHR, 31);
      if (anySet != 0) {
        code.op(IOR);
      }
    }
  }

  private void group3(int word) {
    if (has(word, CLA)) {
      accumulator.clearAc();
    }
    if (has(word, MQA)) {
      code.get("mq", "I");
    }
    if (has(word, MQL)) {
      code.frame();
      accumulator.pushAc().put("mq", "I");
      accumulator.clearAc();
    }
    if (has(word, MQA)) {
      accumulator.or();
    }
  }

  private static boolean has(int word, int anyOf) {
    return (word & anyOf) != 0;
  }
}
