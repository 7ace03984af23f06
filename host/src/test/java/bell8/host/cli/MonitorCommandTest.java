package bell8.host.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonitorCommandTest {
  private static final String DOUBLER =
      """
      START,  CLA CLL
      LOOP,   JMS TWICE
              ISZ COUNT
              JMP LOOP
              HLT
      TWICE,  0
              TAD SUM
              CLL RAL
              DCA SUM
              JMP I TWICE
      SUM,    1
      COUNT,  -3
      """;

  private static final String ECHO = "A, KSF; JMP A; KRB; TLS; TSF; JMP .-1; JMP A";

  @TempDir private Path folder;
  private Path source;

  @BeforeEach
  void writeSource() throws IOException {
    source = Files.writeString(folder.resolve("double.pal"), DOUBLER);
  }

  @Test
  void examinesBySymbolRangeAndRegister() {
    assertEquals(
        List.of(
            "00212: 0001  SUM",
            "00213: 7775  COUNT",
            "PC: 00200",
            "00213: 4093 (-3)  COUNT",
            "00201: 4205  LOOP       JMS TWICE           2.6 us",
            "00211: 5605  TWICE+4",
            "00207: 7104  TWICE+2"),
        said("e sum-count, pc", "ex -d count", "E -M LOOP", "e sum-1", "e double.pal:8"));
    assertEquals(said("e 200-203"), said("e 200/4"));
    assertEquals(said("e 200:203"), said("e start:loop+2"));
  }

  @Test
  void depositsWordsInstructionsAndRegisters() {
    assertEquals(
        List.of(
            "00300: 1612", "00301: 5300", "00302: 5301", "10400: 0144", "AC: 7773", "PC: 00201"),
        said(
            "d 300 tad i sum ; a comment",
            "d 301-302 jmp .-1",
            "d -d 10400 100",
            "d ac -5",
            "d pc loop",
            "e 300/3,10400,ac,pc"));
  }

  @Test
  void refusedDepositChangesNothing() {
    Invocation run = monitor("d sum,400 tad count", "e sum");
    assertTrue(run.out().contains("00212: 0001"), run.out());
    run.assertRefused("<stdin>:1", "this page");
  }

  @Test
  void stepsOverOutAndBack() {
    assertLinesMatch(
        List.of(
            "Step expired, PC: 00202 LOOP+1 (ISZ COUNT)  L: 0  AC: 0000  12.6 us",
            "Stepped back, PC: 00210 TWICE+3 (DCA SUM)  L: 0  AC: 0002  7.6 us",
            "00212: 0001  SUM",
            "00205 TWICE returns to 00202 LOOP+1",
            "Step expired, PC: 00202 LOOP+1 (ISZ COUNT)  L: 0  AC: 0000  12.6 us",
            "Went back 6; nothing earlier.*",
            "Stepped back, PC: 00200 START (CLA CLL)  L: 0  AC: 0000  0.0 us"),
        said("n 2", "step back 2", "e sum", "show calls", "step out", "back 99"));
  }

  @Test
  void timesASubroutineBetweenBreakpoints() {
    assertLinesMatch(
        List.of(
            "00201 LOOP to 00202 LOOP+1",
            "Breakpoint, PC: 00201 .*",
            "Breakpoint, PC: 00202 .*",
            "Time: 11.4 us  instructions: 5  cycles: 9",
            "HALT instruction, PC: 00205 .*",
            "00212: 0010  SUM"),
        said("br loop/2", "sh br", "g", "stopwatch reset", "c", "sh ti", "nobr all", "c", "e sum"));
  }

  @Test
  void breakpointAtTheStartStopsOnce() {
    assertLinesMatch(
        List.of("Breakpoint, PC: 00200 .* 0.0 us", "HALT .*", "Breakpoint, PC: 00200 .* 0.0 us"),
        said("break start", "go", "continue", "run"));
  }

  @Test
  void watchpointNamesTheWriter() {
    assertLinesMatch(
        List.of("00212 SUM: 0001 -> 0002, written by 00210 TWICE+3", "Watchpoint, .*", "HALT .*"),
        said("watch sum", "go", "nowatch sum", "go"));
  }

  @Test
  void traceCountsTheRoundsOfAWait() {
    assertLinesMatch(
        List.of(
            "  00200: 7000  START      NOP                 1.2 us  L: 0  AC: 0000",
            "  00201: 6041 .*",
            "  00202: 5201 .*",
            "  ... 97 more in this loop, 116.4 us",
            "Step expired.*",
            "Step expired.*"),
        said("d 200 nop", "d 201 tsf", "d 202 jmp .-1", "trace", "s 100", "notrace", "s"));
  }

  @Test
  void programReadsSentKeysAndAWaitForMoreEndsTheRun() throws IOException {
    Files.writeString(source, ECHO);
    assertLinesMatch(
        List.of("A;B", "The program waits .*", "Simulation stopped.*", "C", ">> 2 >>"),
        said("send \"A;\\102\"", "go", "send C", "go"));
  }

  @Test
  void copiesFromReaderToPunch() throws IOException {
    Files.writeString(source, "A, RFC; RSF; JMP .-1; CLA; RRB; PLS; PSF; JMP .-1; JMP A");
    Path in = Files.write(folder.resolve("a tape"), new byte[] {1, -1, 0, 7});
    Path out = folder.resolve("copy");
    said("at ptr \"" + in + "\"", "attach ptp " + out, "go");
    assertArrayEquals(Files.readAllBytes(in), Files.readAllBytes(out));
    monitor("attach ptp " + source).assertRefused("would overwrite");
  }

  @Test
  void loadsViewsAndExportsAnImage() throws IOException {
    Path image = Files.writeString(folder.resolve("in.csv"), "0,50,99\n0,50,99\n99,0,5000\n");
    Path out = folder.resolve("out.csv");
    monitor("image " + image).assertRefused("5000", "--clip");
    assertLinesMatch(
        List.of(">> 2 >>", " +@", "@", "Field 1, 3x3: values 0 to 99, sum 404 (decimal)"),
        said("image --clip " + image, "d 10010 7", "view", "export " + out));
    assertEquals(List.of("0,50,99", "0,50,99", "99,0,7"), Files.readAllLines(out));
  }

  @Test
  void takesAPieceOfALargeImage() throws IOException {
    Path image = folder.resolve("large.csv");
    Files.writeString(image, ("0,".repeat(99) + "9\n").repeat(100));
    monitor("image " + image).assertRefused("100x100", "--at");
    assertEquals(
        List.of("Loaded a 2x3 image in field 1", "10000: 0000", "10001: 0011"),
        said("image " + image + " --at 98,97", "e 10000/2"));
  }

  @Test
  void obeysScriptsAsWindowsSavesThemAndRefusesOneThatCallsItself() throws IOException {
    Path script = folder.resolve("walk.do");
    Files.writeString(script, "; a comment\r\n\r\necho Hello\r\nbye\r\necho never\r\n", UTF_16);
    assertEquals(List.of("Hello"), said("do " + script, "echo never"));
    Files.writeString(script, "\ndo " + script);
    monitor("do " + script).assertRefused("walk.do:2", "never end");
  }

  @Test
  void loadsATapeWithoutSymbols() {
    Path tape = folder.resolve("double.bin");
    Invocation.of("asm", source, "-o", tape).assertDone();
    Invocation run = Invocation.withInput("run\ne 212\ne sum", "monitor", tape);
    assertTrue(run.out().contains("00212: 0010"), run.out());
    run.assertRefused("no symbol SUM");
  }

  @Test
  void sourceWithErrorsIsAFailureAndRunsNothing() throws IOException {
    Files.writeString(source, "TAD NOSUCH");
    Invocation run = monitor("echo ran");
    assertEquals(1, run.status());
    assertFalse(run.out().contains("ran"));
    Invocation.withInput("go", "monitor").assertRefused("field 0 is empty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "frobnicate | no command",
        "e 208 | octal",
        "e 205-203 | ends before",
        "e 77777/2 | beyond memory",
        "e nosuch | NOSUCH",
        "e :99 | makes no word",
        "d 200 | give a value",
        "d 200 10000 | 12 bits",
        "d l 2 | 0 to 1",
        "step 0 | count",
        "go 200-201 | one address",
        "finish | not in a subroutine",
        "nobreak 200 | none at",
        "show nothing | BREAKPOINTS",
        "load absent.pal | absent.pal",
        "load lesson 3 | 1, 2, 6",
        "load period Q9 | Q9",
        "view 1 | more than"
      })
  void refusesABadCommandAndGoesOn(String command, String cause) {
    Invocation run = monitor(command, "echo still here");
    run.assertRefused("<stdin>:1", cause);
    assertTrue(run.out().contains("still here"));
  }

  private Invocation monitor(String... commands) {
    return Invocation.withInput(String.join("\n", commands), "monitor", source);
  }

  /** What is printed after the program is loaded, less the source lines. */
  private List<String> said(String... commands) {
    Stream<String> lines = monitor(commands).assertDone().out().lines().skip(1);
    return lines.filter(line -> !line.startsWith("  " + source)).toList();
  }
}
