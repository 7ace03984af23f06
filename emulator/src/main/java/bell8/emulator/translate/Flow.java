package bell8.emulator.translate;

import static bell8.emulator.translate.Bytecode.AC;
import static bell8.emulator.translate.Bytecode.DATA_FIELD;
import static bell8.emulator.translate.Bytecode.LIMIT;
import static bell8.emulator.translate.Bytecode.MARKS;
import static bell8.emulator.translate.Bytecode.OPERAND;
import static bell8.emulator.translate.Bytecode.SPENT;
import static bell8.emulator.translate.Bytecode.WORDS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes a region's control flow and keeps its accounts: the way in, the labels, the ways out, and
 * the time of straight-line code, which is added up here and charged once before the next branch.
 */
final class Flow implements Opcodes {
  private record Exit(Label label, int value, long unpaid) {}

  private final Bytecode code;
  private final Accumulator accumulator;
  private final Plan plan;
  private final Map<Integer, Label> labels = new HashMap<>();
  private final BitSet joins = new BitSet();
  private final List<Exit> exits = new ArrayList<>();
  private final Label leave = new Label();
  private long unpaid;
  private int following;

  Flow(Bytecode code, Accumulator accumulator, Plan plan) {
    this.code = code;
    this.accumulator = accumulator;
    this.plan = plan;
    List<Node> nodes = plan.nodes();
    for (int i = 0; i < nodes.size(); i++) {
      int[] successors = nodes.get(i).successors();
      for (int successor : successors) {
        boolean fallsThrough =
            successors.length == 1
                && !nodes.get(i).isIndirectJump()
                && i + 1 < nodes.size()
                && nodes.get(i + 1).address() == successor;
        if (!fallsThrough) {
          joins.set(successor);
        }
      }
    }
  }

  /** Moves the frame into locals, and goes to the entry. */
  void open() {
    code.local(ILOAD, AC).local(ISTORE, OPERAND);
    code.get("words", "[I").local(ASTORE, WORDS).get("marks", "[Z").local(ASTORE, MARKS);
    code.get("linkAc", "I");
    accumulator.popBoth();
    code.get("spent", "J").local(LSTORE, SPENT);
    code.get("dataField", "I").local(ISTORE, DATA_FIELD);
    // Touching the last word once lets the JVM drop its bounds checks on the others.
    code.word(077777).op(POP).word(0).op(POP);
    int[] entries = new int[plan.nodes().size()];
    int count = 0;
    for (Node node : plan.nodes()) {
      if (plan.isEntry(node.address())) {
        entries[count++] = node.address();
      }
    }
    goToOperand(Arrays.copyOf(entries, count));
  }

  /** Begins an instruction; {@code following} is the address of the one that is written next. */
  void begin(Node node, int following) {
    this.following = following;
    int address = node.address();
    if (joins.get(address) || plan.isEntry(address)) {
      pay();
      code.mark(label(address));
      accumulator.forget();
    }
    if (plan.isLoopHead(address)) {
      code.local(LLOAD, SPENT).local(LLOAD, LIMIT).op(LCMP).jump(IFGE, exit(address));
    }
  }

  /** A way out to the interpreter, for an instruction that has not yet changed anything. */
  Label giveUp(Node node) {
    return exit(Region.toInterpreter(node.address()));
  }

  void charge(Node node) {
    unpaid += Frame.cost(node.word(), node.address());
  }

  /** Where to branch to reach an address, in the region or out of it. */
  Label branchTo(int address) {
    pay();
    return plan.contains(address) ? label(address) : exit(address);
  }

  void goTo(int address) {
    if (address != following) {
      code.jump(GOTO, branchTo(address));
    }
  }

  /** Writes one arm of a branch, which must end in a jump, without disturbing the other arms. */
  void endArm(Node node, int address) {
    long shared = unpaid;
    charge(node);
    code.jump(GOTO, branchTo(address));
    unpaid = shared;
  }

  /** Ends the last arm. */
  void forgetUnpaid() {
    unpaid = 0;
  }

  /** Goes to the address in the operand local: directly if it is expected, else out. */
  void goToOperand(int[] expected) {
    pay();
    int[] keys = new int[expected.length];
    int count = 0;
    for (int address : expected) {
      if (plan.contains(address)) {
        keys[count++] = address;
      }
    }
    keys = Arrays.copyOf(keys, count);
    Arrays.sort(keys);
    Label[] targets = new Label[count];
    for (int i = 0; i < count; i++) {
      targets[i] = label(keys[i]);
    }
    code.local(ILOAD, OPERAND).method.visitLookupSwitchInsn(leave, keys, targets);
  }

  /** Writes the ways out, which all end by moving the locals back to the frame. */
  void close() {
    for (Exit exit : exits) {
      code.mark(exit.label).spend(exit.unpaid).push(exit.value).local(ISTORE, OPERAND);
      code.jump(GOTO, leave);
    }
    code.mark(leave);
    accumulator.forget();
    code.frame();
    accumulator.pushBoth().put("linkAc", "I");
    code.frame().local(LLOAD, SPENT).put("spent", "J");
    code.frame().local(ILOAD, DATA_FIELD).put("dataField", "I");
    code.local(ILOAD, OPERAND).op(IRETURN);
  }

  private void pay() {
    accumulator.settle();
    code.spend(unpaid);
    unpaid = 0;
  }

  private Label exit(int value) {
    accumulator.settle();
    Exit exit = new Exit(new Label(), value, unpaid);
    exits.add(exit);
    return exit.label;
  }

  private Label label(int address) {
    Label label = labels.get(address);
    if (label == null) {
      label = new Label();
      labels.put(address, label);
    }
    return label;
  }
}
