package bell8.host.workbench;

import bell8.host.bridge.TileRun;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the page draws, at one moment. {@code page/types.js} describes it to the page. */
record State(
    Processor processor,
    FrontPanel.View panel,
    Loaded program,
    Terminal teletype,
    Picture.View picture,
    int[] field,
    TileRun.@Nullable Place pass,
    List<Pass.Verdict> verdicts) {
  /** The time and the count of instructions run from when the program was loaded. */
  record Processor(
      String status,
      double speed,
      int pc,
      int link,
      int ac,
      int mq,
      String next,
      long tenths,
      long instructions) {}

  /**
   * The program in memory.
   *
   * @param edition changes whenever the {@link ProgramText} does
   * @param line the one that runs next, or 0
   */
  record Loaded(
      long edition,
      int line,
      List<Integer> breakpoints,
      List<Listing.LineTime> times,
      List<Listing.Calls> calls) {}

  record Terminal(
      String keyboard, boolean focalRunning, @Nullable Remark focalFault, Paper.Stretch paper) {}

  /** A program's text and words; {@code routine} if it is a pass's and not the user's. */
  record ProgramText(long edition, boolean routine, String text, List<Listing.Word> words) {}
}
