package bell8.tests.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bell8.emulator.Pdp8;
import bell8.emulator.cpu.Cpu;
import bell8.emulator.cpu.Memory;
import bell8.emulator.tape.BinTape;
import bell8.emulator.tape.CoreImage;
import bell8.tests.support.Simh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Does each thing to our machine and writes it into a SIMH script, then compares what both show.
 */
final class SimhMirror {
  private static final Pattern SHOWN = Pattern.compile("([A-Z]+|[0-7]+):\t([0-7]+)");

  private record Expected(String when, String name, int value) {}

  final Cpu cpu = new Pdp8().cpu();
  private final Path folder;
  private final StringBuilder script = new StringBuilder();
  private final List<Expected> expected = new ArrayList<>();

  SimhMirror(Path folder) {
    this.folder = folder;
    for (String device : List.of("ttix", "rk", "rx", "df", "dt", "mt")) {
      command("set %s disabled", device);
    }
  }

  void load(CoreImage image) throws IOException {
    image.loadInto(cpu.memory());
    Path tape = Files.write(Files.createTempFile(folder, "core", ".bin"), BinTape.write(image));
    command("load %s", tape.getFileName());
  }

  void deposit(int address, int word) {
    cpu.memory().write(address, word);
    command("d %o %o", address, word);
  }

  /** Clears all flags and sets the registers; the link is bit 12 of {@code linkAc}. */
  void start(int pc, int dataField, int linkAc, int mq, int switches) {
    cpu.start(pc);
    cpu.setDataField(dataField);
    cpu.setAc(linkAc);
    cpu.setLink(linkAc >> 12);
    cpu.setMq(mq);
    cpu.setSwitches(switches);
    command("d pc %o\nreset\nd uf_int 0\nd df %o\nd sr %o", pc, dataField, switches);
    command("d ac %o\nd l %o\nd mq %o", cpu.ac(), cpu.link(), mq);
  }

  /** Has SIMH run as many instructions as ours just did, and compares the registers. */
  void follow(long instructions, String when) {
    if (instructions > 0) {
      command("step %d", instructions);
    }
    command("e pc,ac,l,mq,df,ib,sf,ion,uf");
    expected.addAll(
        List.of(
            new Expected(when, "PC", cpu.pc()),
            new Expected(when, "AC", cpu.ac()),
            new Expected(when, "L", cpu.link()),
            new Expected(when, "MQ", cpu.mq()),
            new Expected(when, "DF", cpu.dataField()),
            new Expected(when, "IB", cpu.instructionBuffer()),
            new Expected(when, "SF", cpu.saveField()),
            new Expected(when, "ION", cpu.interruptsOn() ? 1 : 0),
            new Expected(when, "UF", cpu.userMode() ? 1 : 0)));
  }

  void compareMemory(String when) {
    command("e 0-77777");
    for (int address = 0; address < Memory.SIZE; address++) {
      expected.add(new Expected(when, Integer.toOctalString(address), cpu.memory().read(address)));
    }
  }

  void assertSame() {
    Matcher shown = SHOWN.matcher(Simh.run(folder, script.toString()).out());
    List<String> differences = new ArrayList<>();
    for (Expected ours : expected) {
      String theirs = shown.find() ? shown.group() : "nothing";
      boolean same =
          theirs.startsWith(ours.name + ":") && Integer.parseInt(shown.group(2), 8) == ours.value;
      if (!same && differences.size() < 20) {
        differences.add(
            "%s: %s is %o; SIMH has %s".formatted(ours.when, ours.name, ours.value, theirs));
      }
    }
    assertEquals("", String.join("\n", differences));
  }

  private void command(String format, Object... values) {
    script.append(format.formatted(values)).append('\n');
  }
}
