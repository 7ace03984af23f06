package bell8.emulator.translate;

import static bell8.emulator.translate.Bytecode.DATA_FIELD;
import static bell8.emulator.translate.Bytecode.MARKS;
import static bell8.emulator.translate.Bytecode.OPERAND;
import static bell8.emulator.translate.Bytecode.WORDS;

import bell8.emulator.cpu.Instruction;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the bytecode of the six memory-reference instructions. */
final class ReferenceWriter implements Opcodes {
  private final Bytecode code;
  private final Accumulator accumulator;
  private final Flow flow;

  ReferenceWriter(Bytecode code, Accumulator accumulator, Flow flow) {
    this.code = code;
    this.accumulator = accumulator;
    this.flow = flow;
  }

  void write(Node node) {
    switch (node.opcode()) {
      case Instruction.JMP -> jump(node);
      case Instruction.JMS -> call(node);
      default -> onOperand(node);
    }
  }

  private void onOperand(Node node) {
    if (node.isIndirect()) {
      findOperand(node);
    }
    flow.charge(node);
    switch (node.opcode()) {
      case Instruction.AND -> {
        operand(node).op(IALOAD);
        accumulator.and();
      }
      case Instruction.TAD -> {
        operand(node).op(IALOAD);
        accumulator.add();
      }
      case Instruction.DCA -> {
        operand(node);
        accumulator.pushAc().op(IASTORE);
        accumulator.clearAc();
      }
      default -> {
        Label skip = flow.branchTo(node.afterSkip());
        operand(node).op(DUP2).op(IALOAD).with(IADD, 1).with(IAND, 07777);
        code.op(DUP_X2).op(IASTORE).jump(IFEQ, skip);
      }
    }
    flow.goTo(node.next());
  }

  private Bytecode operand(Node node) {
    return node.isIndirect()
        ? code.local(ALOAD, WORDS).local(ILOAD, OPERAND)
        : code.place(node.direct());
  }

  /** A store into translated code is left to the interpreter, which drops the translation. */
  private void findOperand(Node node) {
    pointer(node).local(ILOAD, DATA_FIELD).op(IOR).local(ISTORE, OPERAND);
    if (node.opcode() == Instruction.DCA || node.opcode() == Instruction.ISZ) {
      code.local(ALOAD, MARKS).local(ILOAD, OPERAND).op(BALOAD).jump(IFNE, flow.giveUp(node));
    }
    storeAutoIndex(node);
  }

  private Bytecode pointer(Node node) {
    code.word(node.direct());
    return node.isAutoIndexed() ? code.with(IADD, 1).with(IAND, 07777) : code;
  }

  private void storeAutoIndex(Node node) {
    if (node.isAutoIndexed()) {
      code.place(node.direct()).local(ILOAD, OPERAND).with(IAND, 07777).op(IASTORE);
    }
  }

  private void jump(Node node) {
    flow.charge(node);
    if (node.isIndirect()) {
      pointer(node).with(IOR, node.address() & 070000).local(ISTORE, OPERAND);
      storeAutoIndex(node);
      flow.goToOperand(node.targets());
    } else {
      flow.goTo(node.direct());
    }
  }

  /** An indirect call tries the subroutines that it was seen to reach, and gives up on others. */
  private void call(Node node) {
    int returnWord = node.next() & 07777;
    if (!node.isIndirect()) {
      flow.charge(node);
      code.place(node.direct()).push(returnWord).op(IASTORE);
      flow.goTo(Instruction.following(node.direct()));
      return;
    }
    accumulator.settle();
    for (int target : node.targets()) {
      int entry = Instruction.preceding(target);
      Label other = new Label();
      code.word(node.direct()).push(entry & 07777).jump(IF_ICMPNE, other);
      code.place(entry).push(returnWord).op(IASTORE);
      flow.endArm(node, target);
      code.mark(other);
    }
    code.jump(GOTO, flow.giveUp(node));
    flow.forgetUnpaid();
  }
}
