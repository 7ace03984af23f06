package bell8.emulator.debug;

import bell8.emulator.pal.SourceLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where emulated time went, in tenths of a microsecond, as a {@link Profiler} found. The lines'
 * times add up to the total exactly, and so do the subroutines' own times. It never changes.
 */
public final class Profile {
  /** The profile of nothing, from which to start a sum. */
  public static final Profile EMPTY = new Profile(List.of(), List.of());

  /**
   * A subroutine, or one of {@code (main program)} and {@code (interrupt)}.
   *
   * @param name its label, or else its address
   * @param file the source that holds it, or nothing
   * @param ownTenths the time in its own instructions
   * @param tenthsWithCalls the time from call to return
   */
  public record Subroutine(
      String name, String file, long calls, long ownTenths, long tenthsWithCalls) {
    private Subroutine plus(Subroutine other) {
      return new Subroutine(
          name,
          file,
          calls + other.calls,
          ownTenths + other.ownTenths,
          tenthsWithCalls + other.tenthsWithCalls);
    }
  }

  /**
   * A source line, or a word that has none.
   *
   * @param place {@code file:line}, or else an address
   * @param text the line, or else the instruction last run there
   * @param count the instructions run there
   */
  public record Line(
      String place, @Nullable SourceLine source, String text, long count, long tenths) {
    private Line plus(Line other) {
      return new Line(place, source, text, count + other.count, tenths + other.tenths);
    }
  }

  private final List<Subroutine> subroutines;
  private final List<Line> lines;

  Profile(List<Subroutine> allSubroutines, List<Line> allLines) {
    Map<List<String>, Subroutine> byName = new HashMap<>();
    for (Subroutine subroutine : allSubroutines) {
      byName.merge(List.of(subroutine.name(), subroutine.file()), subroutine, Subroutine::plus);
    }
    Map<List<String>, Line> byPlace = new HashMap<>();
    for (Line line : allLines) {
      byPlace.merge(List.of(line.place(), line.text()), line, Line::plus);
    }
    subroutines =
        byName.values().stream()
            .sorted(
                Comparator.comparingLong(Subroutine::ownTenths)
                    .reversed()
                    .thenComparing(Subroutine::name))
            .toList();
    lines =
        byPlace.values().stream()
            .sorted(
                Comparator.comparingLong(Line::tenths)
                    .reversed()
                    .thenComparingInt(line -> line.source() == null ? 0 : line.source().number())
                    .thenComparing(Line::place))
            .toList();
  }

  /** Both together. The programs may differ: what they share is matched by name and by line. */
  public Profile plus(Profile other) {
    return new Profile(joined(subroutines, other.subroutines), joined(lines, other.lines));
  }

  public long tenths() {
    return lines.stream().mapToLong(Line::tenths).sum();
  }

  /** The one with most time of its own first. */
  public List<Subroutine> subroutines() {
    return subroutines;
  }

  /** The one with most time first. */
  public List<Line> lines() {
    return lines;
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
