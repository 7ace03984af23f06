package bell8.host.figure.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.awt.image.SampleModel;

/** Draws with Java2D, which needs no display. */
final class RasterDrawing implements Drawing {
  private final Graphics2D graphics;
  private final Typeface typeface = SystemFont.find().orElseGet(StrokeFont::new);

  private RasterDrawing(Graphics2D graphics) {
    this.graphics = graphics;
  }

  static Bitmap render(Figure figure) {
    int width = (int) Math.ceil(figure.width()) * Figure.SHARPNESS;
    int height = (int) Math.ceil(figure.height()) * Figure.SHARPNESS;
    Bitmap paper = new Bitmap(width, height);
    Graphics2D graphics = sharingPixels(paper).createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.scale(Figure.SHARPNESS, Figure.SHARPNESS);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    figure.painter().accept(new RasterDrawing(graphics));
    graphics.dispose();
    return paper;
  }

  private static BufferedImage sharingPixels(Bitmap bitmap) {
    ColorModel argb = ColorModel.getRGBdefault();
    SampleModel rows = argb.createCompatibleSampleModel(bitmap.width, bitmap.height);
    DataBufferInt pixels = new DataBufferInt(bitmap.argb, bitmap.argb.length);
    return new BufferedImage(argb, Raster.createWritableRaster(rows, pixels, null), false, null);
  }

  @Override
  public void line(Pen pen, double... points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    float[] dashes = pen.dashed() ? new float[] {Pen.DASH} : null;
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.setColor(new Color(pen.colour()));
    graphics.draw(path);
  }

  @Override
  public void fill(Box box, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height()));
  }

  @Override
  public void bitmap(Box box, Bitmap bitmap) {

    AffineTransform stretch = AffineTransform.getTranslateInstance(box.left(), box.top());
    stretch.scale(box.width() / bitmap.width, box.height() / bitmap.height);
    graphics.drawImage(sharingPixels(bitmap), stretch, null);
  }

  @Override
  public void text(TextStyle style, double x, double y, String text) {
    Typeface.Outline outline = typeface.outline(text, style.bold());
    double start =
        switch (style.anchor()) {
          case START -> 0;
          case MIDDLE -> -outline.width() / 2;
          case END -> -outline.width();
        };
    AffineTransform position = AffineTransform.getTranslateInstance(x, y);
    position.quadrantRotate(style.upward() ? -1 : 0);
    position.translate(start * style.size(), style.baseline());
    position.scale(style.size(), style.size());
    graphics.setColor(new Color(style.colour()));
    graphics.fill(position.createTransformedShape(outline.shape()));
  }

  @Override
  public void place(Figure figure, double x, double y) {
    graphics.translate(x, y);
    figure.painter().accept(this);
    graphics.translate(-x, -y);
  }
}
