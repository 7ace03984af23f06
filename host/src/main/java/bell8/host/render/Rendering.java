package bell8.host.render;

import bell8.host.image.Image;
import bell8.host.method.Fit;
import java.awt.image.BufferedImage;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A picture of a volume. */
public final class Rendering {
  private static final Fit UNSMOOTHED = Fit.parse("uniform1");

  private Rendering() {}

  /**
   * What to draw.
   *
   * @param zoom the magnification, 1 being what fits the whole volume in
   * @param level the value at which matter begins; below the volume's greatest
   * @param opacity above 0, which is clear, and at most 1, which is solid
   * @param smoothing what smooths the samples and the gradients, if anything
   */
  public record Settings(
      int width,
      int height,
      Viewpoint view,
      double zoom,
      double level,
      double opacity,
      @Nullable Fit smoothing) {}

  /** The level that best parts a volume's matter from its background. */
  public static double levelSuiting(Image volume) {
    return Levels.surfaceSuiting(volume);
  }

  /** Casts a ray through every pixel, on all cores. */
  public static BufferedImage draw(Image volume, Settings settings) {
    int width = settings.width();
    int height = settings.height();
    Fit fit = settings.smoothing() == null ? UNSMOOTHED : settings.smoothing();
    Camera camera = new Camera(volume, settings.view(), settings.zoom(), width, height);
    RayCaster caster =
        new RayCaster(
            new Voxels(volume, fit.smoothing(), Levels.withSurface(settings.level(), volume)),
            Camera.spacing(volume),
            new Material(settings.opacity(), camera.stepShare()),
            new Lamp(settings.view()));
    int[] pixels = new int[width * height];
    // Rows differ greatly in work, so each core takes the next that is waiting.
    AtomicInteger nextRow = new AtomicInteger();
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            core -> {
              for (int y = nextRow.getAndIncrement(); y < height; y = nextRow.getAndIncrement()) {
                for (int x = 0; x < width; x++) {
                  pixels[y * width + x] = caster.cast(camera.ray(x, y));
                }
              }
            });
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    picture.getRaster().setDataElements(0, 0, width, height, pixels);
    return picture;
  }
}
