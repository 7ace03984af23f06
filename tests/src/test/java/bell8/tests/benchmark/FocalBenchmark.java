package bell8.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.emulator.cpu.Memory;
import bell8.emulator.tape.BinTape;
import bell8.emulator.tape.CoreImage;
import bell8.focal.tape.TapeFocal;
import bell8.tests.support.Outside;
import bell8.tests.support.Run;
import bell8.tests.support.Simh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A numeric loop on our interpreter, and on DEC's FOCAL under SIMH: whole processes. */
final class FocalBenchmark implements Benchmark {
  /** The spaces push the result out of FOCAL's buffer before SIMH is stopped. */
  private static final String LOOP =
      """
      01.10 S T=0;F J=1,300;D 2
      01.20 T %,T,!;F I=1,20;T " "
      01.30 Q
      02.10 S A=0;F I=1,1000;S X=I/J;S A=A+FSQT(X)*(X-1)/(X*X+1)
      02.20 S T=T+A
      """;

  /** Puts a RETURN in FOCAL's key buffer, and runs from its wait for a key to its next prompt. */
  private static final String PRESS_RETURN = "deposit 34 215\nbreak 177\ngo 2667";

  @Override
  public void run(Bench bench) throws IOException {
    Files.writeString(bench.folder().resolve("loop.fc"), LOOP);
    Files.write(bench.folder().resolve("typed.bin"), withKeysTyped(LOOP + "GO"));
    String result = bench.bell8("", "focal", "loop.fc").out().strip();
    bench.compare(
        "FOCAL, 300,000 passes of a numeric loop",
        () -> bench.bell8("", "focal", "loop.fc").seconds(),
        "DEC's FOCAL on SIMH",
        () -> onSimh(bench.folder(), result));
  }

  private static double onSimh(Path folder, String result) {
    Run run = Simh.run(folder, "load typed.bin\n" + PRESS_RETURN);
    assertTrue(run.out().contains(result), run.out());
    return run.seconds();
  }

  /** SIMH's scripts cannot type, so it is given a tape of FOCAL with the keys already in. */
  private static byte[] withKeysTyped(String keys) throws IOException {
    CoreImage core = BinTape.read(Files.readAllBytes(Outside.tape("focal69.bin")));
    TapeFocal focal = new TapeFocal(core, new TapeFocal.Setup(true, 0, TapeFocal.Setup.QUICK));
    focal.answer(keys);
    for (int address = 0; address < Memory.FIELD_SIZE; address++) {
      core.put(address, focal.machine().memory().read(address));
    }
    return BinTape.write(core);
  }
}
