package bell8.host.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import bell8.host.io.BadInputException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The answer to a request. */
record Reply(int status, String type, byte[] body) {
  private static final int OK = 200;
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The page may use only its own files, and no other page may frame it. */
  private static final String POLICY =
      "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  static Reply done() {
    return text(OK, "");
  }

  static Reply of(String type, byte[] body) {
    return new Reply(OK, type, body);
  }

  static Reply bytes(byte[] body) {
    return of("application/octet-stream", body);
  }

  static Reply json(Object value) {
    try {
      return of("application/json", JSON.writeValueAsBytes(value));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Reply text(int status, String text) {
    return new Reply(status, "text/plain; charset=utf-8", text.getBytes(UTF_8));
  }

  static Reply error(int status, BadInputException cause) {
    return text(status, String.valueOf(cause.getMessage()));
  }

  void send(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type);
    headers.set("Content-Security-Policy", POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
    boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, empty ? -1 : body.length);
    if (!empty) {
      exchange.getResponseBody().write(body);
      // Newer JDKs would hold a refusal back until the refused upload had arrived.
      exchange.getResponseBody().flush();
    }
  }
}
