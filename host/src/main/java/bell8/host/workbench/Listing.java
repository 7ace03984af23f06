package bell8.host.workbench;

import bell8.emulator.debug.Profile;
import bell8.emulator.pal.Assembly;
import bell8.emulator.pal.Source;
import bell8.emulator.pal.SourceLine;
import bell8.emulator.pal.Symbol;
import bell8.emulator.tape.CoreImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** An assembled program as the editor shows it: its sources as one text, with lines from 1. */
final class Listing {
  /** The first word that a line makes. */
  record Word(int line, int address, int word) {}

  /** How often a line's instructions ran, and for how many tenths of a microsecond in all. */
  record LineTime(int line, long count, long tenths) {}

  /** The calls of the subroutine on a line, and their time from call to return. */
  record Calls(int line, String name, long count, long tenths) {}

  private static final int USUAL_START = 0200;

  private final Assembly assembly;
  private final CoreImage core;
  private final String text;
  private final Map<String, Integer> linesBefore = new HashMap<>();
  private final NavigableMap<Integer, Word> words = new TreeMap<>();

  Listing(Assembly assembly) {
    this.assembly = assembly;
    core = assembly.core();
    StringBuilder joined = new StringBuilder();
    for (Source source : assembly.sources()) {
      if (!joined.isEmpty() && joined.charAt(joined.length() - 1) != '\n') {
        joined.append('\n');
      }
      linesBefore.put(source.name(), (int) joined.chars().filter(c -> c == '\n').count());
      joined.append(source.text());
    }
    text = joined.toString();
    for (int address : core.addresses()) {
      if (!assembly.isLiteral(address)) {
        words.putIfAbsent(lineAt(address), new Word(lineAt(address), address, core.get(address)));
      }
    }
  }

  Assembly assembly() {
    return assembly;
  }

  CoreImage core() {
    return core;
  }

  String text() {
    return text;
  }

  List<Word> words() {
    return List.copyOf(words.values());
  }

  /** 0200 if it holds an instruction, or else the label START, or else the first word. */
  int start() {
    if (core.has(USUAL_START) && !assembly.isData(USUAL_START)) {
      return USUAL_START;
    }
    int first = words.firstEntry().getValue().address();
    return assembly.symbol("START").filter(Symbol::isLabel).map(Symbol::value).orElse(first);
  }

  /** The line that made a word, or 0. */
  int lineAt(int address) {
    return assembly.lineAt(address).map(this::number).orElse(0);
  }

  /** Where breakpoints on these lines go. One on a line without a word goes to the next word. */
  List<Integer> addressesOf(List<Integer> lines) {
    List<Integer> addresses = new ArrayList<>();
    for (int line : lines) {
      Map.Entry<Integer, Word> next = words.ceilingEntry(line);
      if (next != null) {
        addresses.add(next.getValue().address());
      }
    }
    return addresses;
  }

  /** Another listing's breakpoints, where this one has the same line at the same address. */
  List<Integer> breakpointsLike(Listing other, List<Integer> lines) {
    List<String> ours = text.lines().toList();
    List<String> theirs = other.text.lines().toList();
    List<Integer> kept = new ArrayList<>();
    for (int address : other.addressesOf(lines)) {
      int line = lineAt(address);
      if (line > 0 && ours.get(line - 1).equals(theirs.get(other.lineAt(address) - 1))) {
        kept.add(line);
      }
    }
    return kept;
  }

  List<LineTime> times(Profile profile) {
    List<LineTime> times = new ArrayList<>();
    for (Profile.Line line : profile.lines()) {
      if (line.source() != null) {
        times.add(new LineTime(number(line.source()), line.count(), line.tenths()));
      }
    }
    return times;
  }

  /** The subroutines that have a label, the one with most time of its own first. */
  List<Calls> calls(Profile profile) {
    List<Calls> calls = new ArrayList<>();
    for (Profile.Subroutine called : profile.subroutines()) {
      Symbol label = assembly.symbol(called.name()).orElse(null);
      if (label != null && called.calls() > 0) {
        int line = lineAt(label.value());
        calls.add(new Calls(line, called.name(), called.calls(), called.tenthsWithCalls()));
      }
    }
    return calls;
  }

  private int number(SourceLine line) {
    return linesBefore.getOrDefault(line.file(), 0) + line.number();
  }
}
