package bell8.host.figure.drawing;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Optional;

/** A sans-serif font of the machine's own. */
final class SystemFont implements Typeface {
  /** These are as narrow as the layout expects. */
  private static final List<String> PREFERRED = List.of("Liberation Sans", "Arial", "Helvetica");

  /** Outlines are taken large and shrunk, because small ones are rounded to whole pixels. */
  private static final int SIZE = 100;

  private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

  private final Font preferred;

  private SystemFont(Font preferred) {
    this.preferred = preferred;
  }

  /** Returns nothing on a machine without fonts, or without the libraries that read them. */
  static Optional<Typeface> find() {
    try {
      Font font =
          PREFERRED.stream()
              .map(family -> new Font(family, Font.PLAIN, SIZE))
              .filter(asked -> asked.getFamily().equals(asked.getName()))
              .findFirst()
              .orElseGet(SystemFont::general);
      Typeface typeface = new SystemFont(font);
      boolean draws = !typeface.outline("8", false).shape().getBounds2D().isEmpty();
      return draws ? Optional.of(typeface) : Optional.empty();
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      return Optional.empty();
    }
  }

  @Override
  public Outline outline(String text, boolean bold) {
    Font font = preferred.canDisplayUpTo(text) < 0 ? preferred : general();
    Font weighted = font.deriveFont(bold ? Font.BOLD : Font.PLAIN);
    TextLayout layout = new TextLayout(text.isEmpty() ? " " : text, weighted, SMOOTH);
    return new Outline(
        layout.getOutline(AffineTransform.getScaleInstance(1.0 / SIZE, 1.0 / SIZE)),
        layout.getAdvance() / SIZE);
  }

  /** Java's own choice, which borrows letters from every font on the machine. */
  private static Font general() {
    return new Font(Font.SANS_SERIF, Font.PLAIN, SIZE);
  }
}
