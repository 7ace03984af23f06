package bell8.host.workbench;

import bell8.host.io.BadInputException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The workbench's web server. It listens on the loopback address only, until it is closed. */
public final class Workbench implements AutoCloseable {
  private static final byte[] LOOPBACK = {127, 0, 0, 1};

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Bench bench = new Bench();
  private final Routes routes = new Routes(bench);
  private final Guard guard;

  private Workbench(HttpServer server) {
    this.server = server;
    guard = new Guard(server.getAddress().getPort());
  }

  /** Starts on a port or, given 0, on any free one. A port that cannot be had is bad input. */
  public static Workbench start(int port) {
    if (port < 0 || port > 0xFFFF) {
      throw new BadInputException("there is no port " + port + "; choose one from 0 to 65535");
    }
    // Otherwise each small reply waits 40 ms for TCP, and the lamps stutter.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    Workbench workbench = new Workbench(listen(port));
    workbench.server.createContext("/", workbench::answer);
    workbench.server.setExecutor(workbench.threads);
    workbench.bench.start();
    workbench.server.start();
    return workbench;
  }

  /** The page's address. */
  public URI address() {
    InetSocketAddress bound = server.getAddress();
    return URI.create("http://" + bound.getHostString() + ":" + bound.getPort() + "/");
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
    bench.close();
  }

  private static HttpServer listen(int port) {
    try {
      return HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port), 0);
    } catch (BindException e) {
      throw new BadInputException(
          ("cannot listen on port " + port + " (" + e.getMessage() + "); ")
              + "choose another with --port, or any free one with --port 0",
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      replyTo(exchange).send(exchange);
    }
  }

  private Reply replyTo(HttpExchange exchange) {
    try {
      guard.check(exchange.getRequestHeaders());
      return routes.answer(new Request(exchange));
    } catch (Refusal e) {
      return Reply.error(e.status(), e);
    } catch (BadInputException e) {
      return Reply.error(Refusal.BAD_REQUEST, e);
    } catch (OutOfMemoryError e) {
      return Reply.text(Refusal.TOO_LARGE, "out of memory; use a smaller image");
    } catch (RuntimeException e) {
      return Reply.text(Refusal.INTERNAL_ERROR, "internal error: " + e);
    }
  }
}
