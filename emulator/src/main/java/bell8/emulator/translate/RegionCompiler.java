package bell8.emulator.translate;

import bell8.emulator.cpu.Instruction;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Makes a plan into a hidden subclass of {@link Region}, which is freed when it is dropped. */
final class RegionCompiler implements Opcodes {
  /** HotSpot compiles no method of more than 8,000 bytes; the rest is for entries and exits. */
  static final int BYTES_FOR_NODES = 6_500;

  private static final String REGION = Type.getInternalName(Region.class);
  private static final String CONSTRUCTOR = "(" + Type.getDescriptor(Plan.class) + ")V";
  private static final String RUN = "(" + Type.getDescriptor(Frame.class) + "IJ)I";

  private RegionCompiler() {}

  /** A generous guess at the bytecode that an instruction needs. */
  static int mostBytes(Node node) {
    int bytes = node.guarded() ? 40 : 14;
    if (node.isIndirectJump()) {
      return bytes + 20 + node.targets().length * (node.opcode() == Instruction.JMS ? 45 : 16);
    }
    if (node.opcode() < Instruction.JMS && node.isIndirect()) {
      bytes += node.opcode() < Instruction.ISZ ? 20 : 45;
    }
    return node.successors().length > 1 ? bytes + 32 : bytes + 4;
  }

  static Region compile(Plan plan) {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.visit(V17, ACC_FINAL, REGION + "$Compiled", null, REGION, null);
    writeConstructor(type.visitMethod(0, "<init>", CONSTRUCTOR, null, null));
    writeRun(type.visitMethod(0, "run", RUN, null, null), plan);
    try {
      return MethodHandles.lookup()
          .defineHiddenClass(type.toByteArray(), true)
          .lookupClass()
          .asSubclass(Region.class)
          .getDeclaredConstructor(Plan.class)
          .newInstance(plan);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a translated region could not be loaded", e);
    }
  }

  private static void writeConstructor(MethodVisitor method) {
    Bytecode code = new Bytecode(method).local(ALOAD, 0).local(ALOAD, 1);
    method.visitMethodInsn(INVOKESPECIAL, REGION, "<init>", CONSTRUCTOR, false);
    code.op(RETURN);
    method.visitMaxs(0, 0);
  }

  private static void writeRun(MethodVisitor method, Plan plan) {
    Bytecode code = new Bytecode(method);
    Accumulator accumulator = new Accumulator(code);
    Flow flow = new Flow(code, accumulator, plan);
    ReferenceWriter references = new ReferenceWriter(code, accumulator, flow);
    OperateWriter operates = new OperateWriter(code, accumulator, flow);
    flow.open();
    List<Node> nodes = plan.nodes();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      flow.begin(node, i + 1 < nodes.size() ? nodes.get(i + 1).address() : -1);
      if (node.guarded()) {
        code.word(node.address()).push(node.word()).jump(IF_ICMPNE, flow.giveUp(node));
      }
      if (node.opcode() == Instruction.OPR) {
        operates.write(node);
      } else if (node.opcode() == Instruction.IOT) {
        flow.charge(node);
        code.push((node.word() & 070) << 9).local(ISTORE, Bytecode.DATA_FIELD);
        flow.goTo(node.next());
      } else {
        references.write(node);
      }
    }
    flow.close();
    method.visitMaxs(0, 0);
  }
}
