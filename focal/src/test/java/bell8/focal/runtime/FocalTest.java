package bell8.focal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import bell8.emulator.cpu.Memory;
import bell8.focal.number.Floats;
import bell8.focal.random.Fran8;
import bell8.focal.syntax.ErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The interpreter as a library. */
class FocalTest {
  private final TextTeletype teletype = new TextTeletype("2\n7");
  private final Memory memory = new Memory();
  private final Focal focal = new Focal(teletype, memory, new Fran8(1));

  @Test
  void answersAreNotEchoedAndTheLastNeedNotEndItsLine() throws FocalException {
    focal.load("1.1 ASK X,Y; TYPE FSQT(X),Y");
    focal.run();
    assertEquals("::=    1.4142=    7.0000", teletype.printed());
  }

  @Test
  void loadTidiesTheTextAndLeavesOutGo() throws FocalException {
    focal.load("\uFEFFc title\r\n\r\n2.1\tt \"b\"\r1.1 t 1\ngo\n");
    assertEquals("01.10 T 1\n02.10 T \"B\"\n", focal.programText());
    assertEquals("", teletype.printed());
  }

  @Test
  void loadNamesTheLineOfItsText() {
    assertEquals(3, assertThrows(FocalException.class, () -> focal.load("\n1.1\n1 T")).fileLine());
  }

  @Test
  void fadcWritesAndReadsFieldOne() throws FocalException {
    memory.write(Memory.FIELD_SIZE + 9, 4095);
    focal.execute("S A=FADC(4097,FADC(9)-1.5)");
    assertEquals(4093, memory.read(Memory.FIELD_SIZE + 1));
    assertEquals(Floats.ofInteger(4093), focal.valueOf("a"));
  }

  @Test
  void editorReplacesTheLineOrStopsAndKeepsIt() throws FocalException {
    focal.load("1.1 T 1");
    focal.modifyWith((number, text) -> text + ";c was " + number);
    focal.execute("M 1.1");
    focal.modifyWith((number, text) -> null);
    assertThrows(FocalException.class, () -> focal.execute("M 1.1"));
    assertEquals("01.10 T 1;C WAS 01.10\n", focal.programText());
  }

  @Test
  void abandonedModifyLeavesTheVariablesWhole() {
    assertEquals(
        "*1.1 T A\n*S A=5\n*M 1.1\nT?01.00 \n*G\n=    5.0000*",
        Sessions.transcript("1.1 T A\nS A=5\nM 1.1\nT\003G\n"));
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anotherThreadStopsAnEndlessLoopAndTheProgramStays() throws Exception {
    focal.load("1.1 G 1.1");
    Thread typist =
        new Thread(
            () -> {
              while (!Thread.interrupted()) {
                focal.stop();
                Thread.yield();
              }
            });
    typist.start();
    FocalException stopped = assertThrows(FocalException.class, focal::run);
    typist.interrupt();
    typist.join();
    assertEquals(ErrorCode.STOPPED, stopped.error());
    assertEquals("01.10 G 1.1\n", focal.programText());
    focal.execute("S A=1");
  }
}
