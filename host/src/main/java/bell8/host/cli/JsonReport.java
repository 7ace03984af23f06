package bell8.host.cli;

import bell8.host.io.OutputFile;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The object that {@code --report} writes, with its fields in the order they were put. */
final class JsonReport {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** Adds a string, a number, a boolean, another report, or a list of these. */
  JsonReport put(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  void writeTo(OutputFile file) {
    JsonFactory factory =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();
    file.write(
        stream -> {
          try (JsonGenerator json = factory.createGenerator(stream).useDefaultPrettyPrinter()) {
            write(json, this);
            json.writeRaw('\n');
          }
        });
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof JsonReport report) {
      json.writeStartObject();
      for (Map.Entry<String, Object> field : report.fields.entrySet()) {
        json.writeFieldName(field.getKey());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
