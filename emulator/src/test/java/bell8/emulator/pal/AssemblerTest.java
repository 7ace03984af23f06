package bell8.emulator.pal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import bell8.emulator.tape.CoreImage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblerTest {
  /** A ~ ends a line. The words start at 0200, and an address is given wherever they jump. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          CLA CLL; tad 10; TAD I .+1; JMP .        | 7300 1010 1603 5203
          1+2^3; 17%4; 17&5; 10!1; -1; 1 2         | 0011 0003 0005 0011 7777 0003
          "A; "/; "a; -"0                          | 0301 0257 0341 7520
          DECIMAL; 100; OCTAL; 100                 | 0144 0100
          A = 5; A; TEXT =A=                       | 0005 0100
          COUNTER, COUNTERS; countED               | 0200 0200
          N=1; N; N=N+1; N; LATE; LATE=7           | 0001 0002 0007
          TAD (5; TAD (6); TAD (5                  | 1377 1376 1377 00376: 0006 0005
          TAD [5; TAD (TAD (7                      | 00177: 0005 1177 1376 00376: 1377 0007
          JMP 1000; TAD (1000                      | 5777 1377 00377: 1000
          TAD (1; PAGE; *210; TAD (2; TAD (1       | 1377 00210: 1376 1377 00376: 0002 0001
          PAGE; 1; PAGE; 2; PAGE 10; 3             | 0001 00400: 0002 02000: 0003
          TAD [1; FIELD 1; A, TAD [2; A            | 00177: 0001 1177 10177: 0002 1177 0200
          RELOC 3000; A, JMP A; A; RELOC; .        | 5200 3000 0202
          NOPUNCH; *3000; ENPUNCH; .               | 3000
          TEXT /ABC/; TEXT "AB"                    | 0102 0300 0102 0000
          ASCII /Ab/; DEVICE dta1; FILENAME A.SV   | 0301 0342 0424 0161 0100 0000 0000 2326
          1; ZBLOCK 2; 1                           | 0001 0000 0000 0001
          DUBL 4097; -1~NOP; 10                    | 0001 0001 7777 7777 7000 0010
          FLTG 1; -0.75; 0; 25E-2                  | 0001 2000 0000 0000 5000 0000 0000 0000 0000 7777 2000 0000
          IFDEF A <1>~A=0~IFDEF A <2>~IFNDEF A <3> | 0002
          IFNZRO 0 <1~IFZERO 0 <2>~3>~4            | 0004
          IFZERO 1 </ $5~1>~2                      | 0002
          EXPUNGE; FIXMRI ADD=1000; FIXTAB; ADD I . | 1600
          CALL=JMS I 20; CALL                      | 4420
          1~$~2                                    | 0001
          A=(5); PAGE; 1                           | 0001 00377: 0005
          1+(5)                                    | 0400 00377: 0005
          FIELD 1; A, 0; B, ZBLOCK B-A             | 10200: 0000 0000
          """)
  void assembles(String source, String expected) {
    CoreImage core = Assembler.assemble("t.pal", source.replace('~', '\n')).core();
    StringJoiner words = new StringJoiner(" ");
    int next = 0200;
    for (int address : core.addresses()) {
      if (address != next) {
        words.add(Octal.address(address) + ":");
      }
      words.add(Octal.word(core.get(address)));
      next = address + 1;
    }
    assertEquals(expected, words.toString());
  }

  @Test
  void knowsEachSymbolAndLineAcrossFiles() {
    Assembly assembly =
        Assembler.assemble(
            List.of(
                new Source("a.pal", "SIZE=7\nFIELD 2\n"),
                new Source("b.pal", "/ two\n\fMULTIPLY, ALIAS, TAD (SIZE\n")));
    assertEquals(020200, assembly.valueOf("multiplication"));
    assertEquals(Optional.of(new Symbol("SIZE", 7, false)), assembly.symbol("SIZE"));
    assertThrows(IllegalArgumentException.class, () -> assembly.valueOf("TAD"));
    assertEquals(Optional.of("MULTIP"), assembly.labelAt(020200));
    assertEquals("b.pal:2", assembly.lineAt(020377).orElseThrow().place());
    assertTrue(assembly.isLiteral(020377) && !assembly.isData(020200));
    assertEquals(OptionalInt.of(020200), assembly.addressOf("b.pal", 2));
    assertEquals(OptionalInt.empty(), assembly.addressOf("a.pal", 4));
  }

  @Test
  void listsWordsTimesAndSymbols() {
    String source =
        """
        N=3
        GO,     TAD (N; DCA I 10
                JMP I GO  / away
                XLIST
                HLT
                XLIST
                TAD I 20
                5
        """;
    assertEquals(
        """
        t.pal

         line    address  word   us
            1             0003          N=3
            2    00200    1377  2.6     GO,     TAD (N; DCA I 10
                 00201    3410  4.0
            3    00202    5600  2.4             JMP I GO  / away
            6                                   XLIST
            7    00204    1420  3.8             TAD I 20
            8    00205    0005                  5
                 00377    0003          / literal of line 2

        Symbols

        GO     00200    N       0003
        """,
        Assembler.assemble("t.pal", source).listing());
  }

  @Test
  void everyWordDisassemblesToTextThatAssemblesToIt() {
    StringJoiner source = new StringJoiner("\n", "*0\n", "");
    for (int word = 0; word <= 07777; word++) {
      source.add(Disassembler.instruction(word, word));
    }
    CoreImage core = Assembler.assemble("all", source.toString()).core();
    for (int word = 0; word <= 07777; word++) {
      assertEquals(word, core.get(word));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1205, TAD 0405", "5410, JMP I 0010", "7300, CLA CLL", "7141, CLL CIA", "7650, SNA CLA",
    "7106, CLL RTL", "6213, CDI 10", "6046, TLS", "6761, IOT 761", "7405, 7405"
  })
  void disassemblesAsPeopleWrite(String word, String text) {
    assertEquals(text, Disassembler.instruction(0400, Integer.parseInt(word, 8)));
  }
}
