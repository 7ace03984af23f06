package bell8.host.workbench;

import bell8.pal8.Lessons;
import bell8.pal8.Sources;
import java.util.ArrayList;
import java.util.List;

/** The programs that the editor offers. */
final class Shelf {
  /** A program, by its path in {@code pal8-src}. */
  record Item(String id, String title, boolean focal, boolean decFran, String text) {
    FocalSession.Script script() {
      return new FocalSession.Script(title, text, decFran);
    }
  }

  static final Item FIGURE_1 = focal("focal/figure1.fc", "Figure 1: Poisson noise");
  static final Item BAR = focal("focal/bar.fc", "A faint bar in the noise");

  private Shelf() {}

  static List<Item> all() {
    List<Item> items = new ArrayList<>();
    for (Lessons.Lesson lesson : Lessons.ALL) {
      String title = "Lesson " + (items.size() + 1) + ": " + lesson.title();
      boolean focal = lesson.language() == Lessons.Language.FOCAL;
      String text = Sources.read(lesson.path());
      items.add(new Item(lesson.path(), title, focal, lesson.wantsDecFran(), text));
    }
    items.add(FIGURE_1);
    items.add(BAR);
    return items;
  }

  private static Item focal(String path, String title) {
    return new Item(path, title, true, false, Sources.read(path));
  }
}
