package bell8.host.cli;

import bell8.host.figure.NamedImage;
import bell8.host.figure.ResponseFigure;
import bell8.host.image.Image;
import bell8.host.io.BadInputException;
import bell8.host.io.OutputFile;
import bell8.host.method.Derivative;
import bell8.host.method.Fit;
import bell8.host.method.PolynomialFit;
import bell8.host.method.Table;
import bell8.host.method.Window;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bell8 weights}: prints a fit's integer table. */
@Command(
    name = "weights",
    description = "Print a fit's table: 1/D, then the rows of integer weights.",
    footer = {
      "  bell8 weights 7x7d2",
      "  bell8 weights 5x5d4 --value second",
      "  bell8 weights 3x3x3d2 --response response.png"
    })
final class WeightsCommand extends Subcommand {
  private static final List<String> RIVALS = List.of("uniform", "binomial", "gaussian");

  @Parameters(
      paramLabel = "FIT",
      description =
          "A window and a degree (5d2, 7x7d2, 3x3x3d2), gauss, or a mask (uniform5x5, binomial5x5,"
              + " gaussian5x5).")
  private String name;

  @Option(
      names = "--value",
      paramLabel = "VALUE",
      description =
          "smooth (default), second, one of the report's coefficients b2 to b6, or a partial"
              + " derivative such as dx, dzz or dxy.")
  private String value = "smooth";

  @Option(
      names = "--response",
      paramLabel = "OUT.png",
      description = "Also draw the frequency response, beside those of the three masks.")
  private @Nullable Path response;

  @Override
  public Integer call() {
    Fit fit = Fit.parse(name);
    Table table = table(fit, value.toLowerCase(Locale.ROOT));
    if (response != null) {
      drawResponse(response, fit, table);
    }
    out().println(table);
    return DONE;
  }

  private static Table table(Fit fit, String wanted) {
    if (wanted.equals("smooth")) {
      return fit.smoothing();
    }
    if (wanted.equals("second")) {
      return fit.second();
    }
    if (wanted.matches("d[xyz]+")) {
      return fit.derivative(Derivative.parse(wanted.substring(1)));
    }
    if (!wanted.matches("b[1-6]")) {
      throw new BadInputException(
          "unknown --value '" + wanted + "'; use smooth, second, b2 to b6, or dx, dxy and so on");
    }
    return PolynomialFit.of(fit, "coefficient " + wanted).coefficient(wanted.charAt(1) - '0');
  }

  private void drawResponse(Path path, Fit fit, Table table) {
    if (!path.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new BadInputException(path + ": the response is a PNG picture; end the name in .png");
    }
    OutputFile file = OutputFile.at(path);
    boolean smooths = table.equals(fit.smoothing());
    String subject = smooths ? fit.toString() : fit + " " + value;
    List<NamedImage> masks = new ArrayList<>(List.of(mask(subject, table)));
    for (String rival : smooths ? RIVALS : List.<String>of()) {
      Fit other = Fit.parse(rival + fit.window());
      if (!other.equals(fit)) {
        masks.add(mask(other.toString(), other.smoothing()));
      }
    }
    file.write(ResponseFigure.png("Frequency response of " + subject, masks));
  }

  private static NamedImage mask(String name, Table table) {
    Window window = table.window();
    return new NamedImage(
        name, new Image(window.width(), window.height(), window.depth(), table.fractions()));
  }
}
