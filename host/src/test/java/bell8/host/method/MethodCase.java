package bell8.host.method;

import static java.nio.charset.StandardCharsets.UTF_8;

import bell8.host.image.WordImage;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A small input with its exact result, from a separate implementation of the method. */
public record MethodCase(
    String name, WordImage input, List<IntegerStep> steps, Edge edge, WordImage expected) {
  /** All 99 cases; use {@code @MethodSource("bell8.host.method.MethodCase#all")}. */
  public static List<MethodCase> all() throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<MethodCase> cases = new ArrayList<>();
    for (String line : lines("cases.jsonl")) {
      JsonNode fields = json.readTree(line);
      String input = fields.get("input").asText();
      String steps = fields.get("steps").asText();
      String edge = fields.get("edge").asText();
      cases.add(
          new MethodCase(
              String.join(" ", input, steps, edge),
              image(json.readTree("[[" + String.join("],[", lines(input)) + "]]")),
              Steps.parse(steps),
              Edge.valueOf(edge.toUpperCase(Locale.ROOT)),
              image(fields.get("expected"))));
    }
    return cases;
  }

  private static List<String> lines(String file) throws IOException {
    try (InputStream stream = MethodCase.class.getResourceAsStream("cases/" + file)) {
      return new String(stream.readAllBytes(), UTF_8).lines().toList();
    }
  }

  private static WordImage image(JsonNode rows) {
    int width = rows.get(0).size();
    short[] samples = new short[width * rows.size()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = rows.get(i / width).get(i % width).shortValue();
    }
    return new WordImage(width, rows.size(), samples);
  }

  @Override
  public String toString() {
    return name;
  }
}
