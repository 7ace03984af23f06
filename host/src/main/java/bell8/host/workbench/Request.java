package bell8.host.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import bell8.host.io.BadInputException;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** A request: its parameters are in the query, and any text or file is the whole body. */
final class Request {
  static final int TEXT_LIMIT = 1 << 20;
  static final int UPLOAD_LIMIT = 32 << 20;

  private final HttpExchange exchange;
  private final Map<String, String> query = new HashMap<>();

  Request(HttpExchange exchange) {
    this.exchange = exchange;
    String pairs = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
    for (String pair : pairs.split("&")) {
      String[] parts = pair.split("=", 2);
      query.put(parts[0], parts.length == 1 ? "" : URLDecoder.decode(parts[1], UTF_8));
    }
  }

  String method() {
    return exchange.getRequestMethod();
  }

  String path() {
    return exchange.getRequestURI().getRawPath();
  }

  boolean has(String name) {
    return query.containsKey(name);
  }

  String text(String name) {
    String value = query.get(name);
    if (value == null) {
      throw new BadInputException("the parameter '" + name + "' is missing");
    }
    return value;
  }

  long whole(String name, long most) {
    return whole(name, text(name), most);
  }

  /** The digits of a number such as 2.5, without sign or exponent. */
  String decimal(String name) {
    if (!text(name).matches("[0-9]{1,6}(\\.[0-9]{0,9})?|\\.[0-9]{1,9}")) {
      throw new BadInputException("the " + name + " must be a number such as 2.5, below a million");
    }
    return text(name);
  }

  /** Whole numbers between commas; none if the parameter is absent. */
  List<Integer> wholes(String name) {
    List<Integer> numbers = new ArrayList<>();
    for (String number : query.getOrDefault(name, "").split(",")) {
      if (!number.isEmpty()) {
        numbers.add((int) whole(name, number, Integer.MAX_VALUE));
      }
    }
    return numbers;
  }

  /** A constant by its name in lower case, with hyphens; the usual one if it is absent. */
  <E extends Enum<E>> E choice(String name, E usual) {
    return has(name) ? choice(name, usual.getDeclaringClass()) : usual;
  }

  <E extends Enum<E>> E choice(String name, Class<E> type) {
    List<String> spellings = Arrays.stream(type.getEnumConstants()).map(Request::spell).toList();
    int index = spellings.indexOf(text(name));
    if (index < 0) {
      throw new BadInputException("'" + name + "' must be one of " + String.join(", ", spellings));
    }
    return type.getEnumConstants()[index];
  }

  static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String bodyText() {
    return new String(body(TEXT_LIMIT), UTF_8);
  }

  byte[] body(int limit) {
    String claimed = exchange.getRequestHeaders().getFirst("Content-Length");
    if (claimed != null && Long.parseLong(claimed) > limit) {
      throw tooLarge(limit);
    }
    try {
      byte[] bytes = exchange.getRequestBody().readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw tooLarge(limit);
      }
      return bytes;
    } catch (IOException e) {
      throw new BadInputException("the upload was cut off; send it again", e);
    }
  }

  private static Refusal tooLarge(int limit) {
    return new Refusal(
        Refusal.TOO_LARGE, "that is more than the " + (limit >> 20) + " MiB that can be sent here");
  }

  private static long whole(String name, String digits, long most) {
    if (!digits.matches("[0-9]{1,18}") || Long.parseLong(digits) > most) {
      throw new BadInputException("'" + name + "' must be a whole number from 0 to " + most);
    }
    return Long.parseLong(digits);
  }
}
