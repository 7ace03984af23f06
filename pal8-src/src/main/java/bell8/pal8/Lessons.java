package bell8.pal8;

import java.util.List;

/** The programs of the lessons in {@code docs/lessons}. */
public final class Lessons {
  /** What a program is written in. A PAL-8 lesson starts at 0200, prints, and halts. */
  public enum Language {
    PAL8,
    FOCAL
  }

  /**
   * One lesson's program.
   *
   * @param path its name for {@link Sources#read}
   * @param wantsDecFran whether {@code FRAN()} must be DEC's generator rather than FRAN8
   */
  public record Lesson(String title, String path, Language language, boolean wantsDecFran) {}

  /** The lessons, in the order in which they are taught. */
  public static final List<Lesson> ALL =
      List.of(
          pal8("Twelve bits and the link", "1-twelve-bits"),
          pal8("Multiplying without a multiplier", "2-multiply"),
          focal("FOCAL's 23 bits", "3-twenty-three-bits", false),
          focal("Why DEC's FRAN cannot make Poisson noise", "4-poisson-noise", true),
          focal("From least squares to an integer table", "5-least-squares", false),
          pal8("From three minutes to seconds", "6-running-sums"));

  private Lessons() {}

  private static Lesson pal8(String title, String name) {
    return new Lesson(title, "lessons/" + name + ".pal", Language.PAL8, false);
  }

  private static Lesson focal(String title, String name, boolean wantsDecFran) {
    return new Lesson(title, "lessons/" + name + ".fc", Language.FOCAL, wantsDecFran);
  }
}
