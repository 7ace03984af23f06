package bell8.emulator.translate;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The body of {@link Region#run} being written: its locals, and short words for JVM operations. */
final class Bytecode implements Opcodes {
  // The parameters arrive in slots 1 to 4. The busiest values take over the one-byte slots.
  static final int WORDS = 0;
  static final int FRAME = 1;
  static final int AC = 2;
  static final int LIMIT = 3;
  static final int SPENT = 5;
  static final int MARKS = 7;
  static final int DATA_FIELD = 8;
  static final int OPERAND = 9;
  static final int LINK = 10;

  private static final String FRAME_TYPE = Type.getInternalName(Frame.class);

  final MethodVisitor method;

  Bytecode(MethodVisitor method) {
    this.method = method;
  }

  Bytecode op(int opcode) {
    method.visitInsn(opcode);
    return this;
  }

  Bytecode push(int value) {
    if (value >= -1 && value <= 5) {
      method.visitInsn(ICONST_0 + value);
    } else {
      method.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
    }
    return this;
  }

  /** Applies an operation to the top of the stack and a constant. */
  Bytecode with(int opcode, int constant) {
    return push(constant).op(opcode);
  }

  Bytecode local(int opcode, int slot) {
    method.visitVarInsn(opcode, slot);
    return this;
  }

  /** Pushes memory and an address in it, ready for a load or a store. */
  Bytecode place(int address) {
    return local(ALOAD, WORDS).push(address);
  }

  Bytecode word(int address) {
    return place(address).op(IALOAD);
  }

  Bytecode frame() {
    return local(ALOAD, FRAME);
  }

  Bytecode get(String field, String type) {
    frame().method.visitFieldInsn(GETFIELD, FRAME_TYPE, field, type);
    return this;
  }

  /** Stores into the frame, which must lie under the value. */
  Bytecode put(String field, String type) {
    method.visitFieldInsn(PUTFIELD, FRAME_TYPE, field, type);
    return this;
  }

  Bytecode spend(long cost) {
    if (cost != 0) {
      local(LLOAD, SPENT).method.visitLdcInsn(cost);
      op(LADD).local(LSTORE, SPENT);
    }
    return this;
  }

  Bytecode jump(int opcode, Label target) {
    method.visitJumpInsn(opcode, target);
    return this;
  }

  Bytecode mark(Label label) {
    method.visitLabel(label);
    return this;
  }
}
