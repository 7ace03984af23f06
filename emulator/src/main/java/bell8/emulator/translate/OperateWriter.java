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
import static bell8.emulator.translate.Bytecode.OPERAND;

import bell8.emulator.cpu.Instruction;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the bytecode of the operate instructions: only the actions whose bits are set. */
final class OperateWriter implements Opcodes {
  private static final int LINK = 010000;
  private static final int SIGN = 04000;

  private final Bytecode code;
  private final Flow flow;

  OperateWriter(Bytecode code, Flow flow) {
    this.code = code;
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
    code.linkAc();
    if (has(word, CLA | CLL)) {
      code.with(IAND, (has(word, CLL) ? 0 : LINK) | (has(word, CLA) ? 0 : 07777));
    }
    if (has(word, CMA | CML)) {
      code.with(IXOR, (has(word, CML) ? LINK : 0) | (has(word, CMA) ? 07777 : 0));
    }
    if (has(word, IAC)) {
      code.with(IADD, 1);
    }
    // The JVM cannot see that a cleared link rotates in a zero, and that shift is the commonest.
    boolean linkIsClear = has(word, CLL) && !has(word, CML | IAC);
    switch (word & (RAR | RAL | BSW)) {
      case RAL -> rotateLeft(1, linkIsClear);
      case RTL -> rotateLeft(2, false);
      case RAR -> rotateRight(1, linkIsClear);
      case RTR -> rotateRight(2, linkIsClear);
      case BSW -> swapHalves();
      default -> {}
    }
    code.setLinkAc();
  }

  private void rotateLeft(int places, boolean bringsInZero) {
    if (bringsInZero) {
      code.with(ISHL, places);
    } else {
      code.op(DUP).with(ISHL, places).op(SWAP);
      code.with(IUSHR, 13 - places).with(IAND, (1 << places) - 1).op(IOR);
    }
  }

  private void rotateRight(int places, boolean hasNoJunk) {
    if (!hasNoJunk) {
      code.with(IAND, 017777);
    }
    code.op(DUP).with(IUSHR, places).op(SWAP).with(ISHL, 13 - places).op(IOR);
  }

  private void swapHalves() {
    code.op(DUP).op(DUP).with(IAND, LINK).op(SWAP).with(IAND, 077).with(ISHL, 6).op(IOR);
    code.op(SWAP).with(IUSHR, 6).with(IAND, 077).op(IOR);
  }

  private void group2(Node node) {
    int word = node.word();
    int conditions = node.conditions();
    if (conditions != 0) {
      code.linkAc().local(ISTORE, OPERAND);
    }
    if (has(word, CLA)) {
      code.linkAc().with(IAND, LINK).setLinkAc();
    }
    if (has(word, OSR)) {
      code.linkAc().get("switches", "I").op(IOR).setLinkAc();
    }
    if (conditions != 0) {
      skipOn(conditions, node.isReversed(), flow.branchTo(node.afterSkip()));
    }
  }

  /** Tests the link and AC as they were, which the operand local holds. */
  private void skipOn(int conditions, boolean reversed, Label skip) {
    int anySet = (has(conditions, SMA) ? SIGN : 0) | (has(conditions, SNL) ? LINK : 0);
    code.local(ILOAD, OPERAND);
    if (has(conditions, SZA)) {
      // Less one, AC is negative only if it was zero; the shift then keeps just that sign.
      code.with(IAND, 07777).with(ISUB, 1).with(IUSHR, 31);
      if (anySet != 0) {
        code.local(ILOAD, OPERAND).with(IAND, anySet).op(IOR);
      }
    } else {
      code.with(IAND, anySet);
    }
    code.jump(reversed ? IFEQ : IFNE, skip);
  }

  private void group3(int word) {
    if (has(word, CLA)) {
      code.linkAc().with(IAND, LINK).setLinkAc();
    }
    code.linkAc();
    if (has(word, MQL)) {
      code.with(IAND, LINK);
    }
    if (has(word, MQA)) {
      code.get("mq", "I").op(IOR);
    }
    if (has(word, MQL)) {
      code.frame().ac().put("mq", "I");
    }
    code.setLinkAc();
  }

  private static boolean has(int word, int anyOf) {
    return (word & anyOf) != 0;
  }
}
