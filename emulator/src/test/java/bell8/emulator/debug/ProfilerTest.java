package bell8.emulator.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bell8.emulator.Pdp8;
import bell8.emulator.cpu.Cpu;
import bell8.emulator.cpu.Memory;
import bell8.emulator.cpu.Stop;
import bell8.emulator.debug.Profile.Line;
import bell8.emulator.debug.Profile.Subroutine;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProfilerTest {
  @Test
  void chargesEachSubroutineAndLine() {
    Profile profile = profileOf(Loaded.CALLS);
    assertEquals(
        List.of(
            new Subroutine("INNER", "t.pal", 4, 4 * (12 + 40 + 24), 304),
            new Subroutine("OUTER", "t.pal", 2, 2 * (26 + 26 + 24), 456),
            new Subroutine("(main program)", "", 0, 26 + 26 + 12, 520)),
        profile.subroutines());
    Line dearest = profile.lines().get(0);
    assertEquals(
        "t.pal:13 4 160", dearest.place() + " " + dearest.count() + " " + dearest.tenths());
  }

  @Test
  void chargesInterruptsToThemselves() {
    Profile profile = profileOf(Loaded.INTERRUPTS);
    long handler = 3 * (14 + 12 + 26 + 12) + 2 * (12 + 12 + 24);
    assertEquals(
        new Subroutine("(interrupt)", "", 3, handler, handler), named("(interrupt)", profile));
  }

  @Test
  void followsAReturnThroughACopyOfTheEntryWord() {
    Profile profile =
        profileOf(
            "JMS SUB; 0; NOP; HLT; *300; SUB, 0; TAD SUB; IAC; DCA BACK; JMP I BACK; BACK, 0");
    assertEquals(26 + 12 + 26 + 24, named("SUB", profile).tenthsWithCalls());
  }

  @Test
  void followsAReturnPastALongListOfArguments() {
    Profile profile =
        profileOf(
            "JMS SUB; ZBLOCK 14; NOP; HLT; *300; SUB, 0; TAD SUB; TAD (13); DCA 10; JMP I 10");
    assertEquals(4 * 26, named("SUB", profile).tenthsWithCalls());
  }

  @Test
  void namesATapesCodeByAddress() {
    Loaded loaded = Loaded.of(Loaded.CALLS);
    Profiler profiler = new Profiler(loaded.cpu());
    profiler.run(Cpu.UNLIMITED);
    Profile profile = profiler.profile(null);
    assertEquals("00207", profile.subroutines().get(0).name());
    assertEquals(new Line("00211", null, "DCA I 0010", 4, 160), profile.lines().get(0));
  }

  @Test
  void addsProfilesOfProgramsThatLieAtDifferentAddresses() {
    Profile moved = profileOf(Loaded.CALLS.replace("HLT", "HLT; ZBLOCK 5"));
    Profile sum = Profile.EMPTY.plus(profileOf(Loaded.CALLS)).plus(moved);
    assertEquals(2 * 520, sum.tenths());
    assertEquals(new Subroutine("INNER", "t.pal", 8, 608, 608), sum.subroutines().get(0));
    assertEquals(8, sum.lines().get(0).count());
  }

  @Test
  void runsRandomMemoryAsTheProcessorDoesAndAccountsForAllOfIt() {
    for (int seed = 0; seed < 10; seed++) {
      int[] words = new Random(seed).ints(Memory.SIZE, 0, 010000).toArray();
      Cpu plain = new Pdp8().cpu();
      Cpu watched = new Pdp8().cpu();
      plain.memory().write(0, words);
      watched.memory().write(0, words);
      Profiler profiler = new Profiler(watched);
      for (int start = 0; start < 200; start++) {
        plain.setPc(start * 101);
        watched.setPc(start * 101);
        assertEquals(plain.run(50), profiler.run(50));
      }
      assertEquals(plain.tenths(), watched.tenths());
      assertAddsUp(profiler.profile(null), plain);
    }
  }

  @Test
  void stopsWhenADeviceAsksAndAtATimeLimit() {
    Loaded loaded = Loaded.of("NOP; TLS; JMP .");
    loaded.machine().teletype().printTo(code -> loaded.cpu().requestStop());
    Profiler profiler = new Profiler(loaded.cpu());
    assertEquals(Stop.REQUESTED, profiler.run(Cpu.UNLIMITED));
    assertEquals(2, loaded.cpu().instructions());
    assertEquals(Stop.LIMIT, profiler.run(Cpu.UNLIMITED, 120));
    assertEquals(120, loaded.cpu().tenths());
  }

  private static Profile profileOf(String source) {
    Loaded loaded = Loaded.of(source);
    Profiler profiler = new Profiler(loaded.cpu());
    assertEquals(Stop.HALT, profiler.run(Cpu.UNLIMITED));
    Profile profile = profiler.profile(loaded.assembly());
    assertAddsUp(profile, loaded.cpu());
    return profile;
  }

  private static void assertAddsUp(Profile profile, Cpu cpu) {
    assertEquals(cpu.tenths(), profile.lines().stream().mapToLong(Line::tenths).sum());
    assertEquals(
        cpu.tenths(), profile.subroutines().stream().mapToLong(Subroutine::ownTenths).sum());
  }

  private static Subroutine named(String name, Profile profile) {
    return profile.subroutines().stream()
        .filter(it -> it.name().equals(name))
        .findAny()
        .orElseThrow();
  }
}
