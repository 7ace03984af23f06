package bell8.host.workbench;

import bell8.emulator.pal.Assembler;
import bell8.emulator.pal.AssemblyException;
import bell8.host.bridge.RoutineKind;
import bell8.host.image.Conversion;
import bell8.host.image.WordImage;
import bell8.host.image.format.ImageFiles;
import bell8.host.io.BadInputException;
import bell8.host.method.Edge;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** What each request does. A GET changes nothing. */
final class Routes {
  /** What the assembler made of the editor's text. */
  record Assembled(boolean ok, List<Remark> remarks, List<Listing.Word> words) {}

  private static final String SOURCE_NAME = "editor";
  private static final double SLOWEST = 1e-6;
  private static final int LONGEST_STEPS = 200;

  private final Bench bench;
  private final Map<String, Function<Request, Reply>> gets = new HashMap<>();
  private final Map<String, Function<Request, Reply>> posts = new HashMap<>();

  Routes(Bench bench) {
    this.bench = bench;
    gets.put("/api/state", this::state);
    gets.put("/api/shelf", request -> Reply.json(Shelf.all()));
    gets.put("/api/program", request -> Reply.json(bench.read(Laboratory::programText)));
    gets.put("/api/points", this::points);
    gets.put("/api/download", this::download);
    posts.put("/api/check", request -> assemble(request, listing -> {}));
    posts.put("/api/load", request -> assemble(request, listing -> load(request, listing)));
    posts.put("/api/upload", this::upload);
    command("/api/press", request -> bench.press(request.choice("key", Laboratory.Key.class)));
    command("/api/switches", this::setSwitches);
    command("/api/selector", this::select);
    command("/api/speed", this::setSpeed);
    command("/api/breakpoints", this::setBreakpoints);
    command("/api/type", request -> bench.type(request.bodyText()));
    command("/api/keyboard", request -> bench.connect(request.choice("to", Bench.Keyboard.class)));
    command("/api/focal", this::runFocal);
    command("/api/focal-stop", request -> bench.stopFocal());
    command("/api/figure1", this::runFigure1);
    command("/api/bar", request -> bench.addBar());
    command("/api/pass", this::runPass);
    command("/api/undo", request -> bench.takeOver(lab -> lab.picture().restore()));
    command("/api/clear", request -> bench.takeOver(lab -> lab.picture().clear()));
  }

  Reply answer(Request request) {
    String path = request.path();
    String allowed = posts.containsKey(path) ? "POST" : "GET";
    if (!request.method().equals(allowed)) {
      throw new Refusal(Refusal.WRONG_METHOD, "this address takes only " + allowed);
    }
    Function<Request, Reply> route = posts.getOrDefault(path, gets.get(path));
    return route == null ? PageFiles.at(path) : route.apply(request);
  }

  private void command(String path, Consumer<Request> action) {
    posts.put(
        path,
        request -> {
          action.accept(request);
          return Reply.done();
        });
  }

  private Reply state(Request request) {
    return Reply.json(
        bench.state(request.has("paper") ? request.whole("paper", Long.MAX_VALUE) : 0));
  }

  private void setSwitches(Request request) {
    int word = (int) request.whole("word", 07777);
    bench.change(lab -> lab.machine().cpu().setSwitches(word));
  }

  private void select(Request request) {
    FrontPanel.Selector position = request.choice("position", FrontPanel.Selector.class);
    bench.change(lab -> lab.machine().panel().select(position));
  }

  private void setSpeed(Request request) {
    double multiple = Double.parseDouble(request.decimal("multiple"));
    if (multiple != Pace.FLAT_OUT && multiple < SLOWEST) {
      throw new BadInputException("the slowest speed is 0.000001; 0 is flat out");
    }
    bench.change(lab -> lab.machine().setSpeed(multiple));
  }

  private void setBreakpoints(Request request) {
    List<Integer> lines = request.wholes("lines");
    bench.change(lab -> lab.setBreakpoints(lines));
  }

  private static Reply assemble(Request request, Consumer<Listing> ifSound) {
    try {
      Listing listing = new Listing(Assembler.assemble(SOURCE_NAME, request.bodyText()));
      ifSound.accept(listing);
      List<Remark> warnings = listing.assembly().warnings().stream().map(Remark::of).toList();
      return Reply.json(new Assembled(true, warnings, listing.words()));
    } catch (AssemblyException e) {
      List<Remark> remarks = e.diagnostics().stream().map(Remark::of).toList();
      return Reply.json(new Assembled(false, remarks, List.of()));
    }
  }

  private void load(Request request, Listing listing) {
    if (listing.words().isEmpty()) {
      throw new BadInputException("this program has no words to load; write some first");
    }
    bench.load(title(request), listing, request.wholes("breakpoints"), request.has("run"));
  }

  private void runFocal(Request request) {
    bench.runFocal(
        new FocalSession.Script(title(request), request.bodyText(), request.has("dec-fran")), "");
  }

  private void runFigure1(Request request) {
    bench.runFigure1(request.has("mean") ? request.decimal("mean") : "5");
  }

  private void runPass(Request request) {
    String steps = request.text("steps").strip();
    if (steps.length() > LONGEST_STEPS) {
      throw new BadInputException("the steps may have " + LONGEST_STEPS + " characters at most");
    }
    RoutineKind kind = request.choice("routine", RoutineKind.TUNED);
    bench.runPass(new Pass.Order(steps, kind, request.choice("edge", Edge.MIRROR)));
  }

  private Reply upload(Request request) {
    String name = request.text("name");
    Conversion conversion = request.choice("conversion", Conversion.EXACT);
    Conversion.Result result = Upload.read(name, request.body(Request.UPLOAD_LIMIT), conversion);
    bench.takeOver(lab -> lab.picture().replace(name, result.words()));
    return Reply.json(result.notes());
  }

  /** The image as 16-bit numbers, low byte first. */
  private Reply points(Request request) {
    boolean earlier = request.has("earlier");
    WordImage image =
        bench.read(lab -> earlier ? lab.picture().earlierImage() : lab.picture().image());
    ByteBuffer bytes = ByteBuffer.allocate(2 * image.size()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asShortBuffer().put(image.samples());
    return Reply.bytes(bytes.array());
  }

  private Reply download(Request request) {
    String name = "result." + request.text("format");
    WordImage image = bench.read(Laboratory::finishedImage);
    return Reply.bytes(ImageFiles.encode(name, image.toImage()));
  }

  private static String title(Request request) {
    return request.has("title") ? request.text("title") : "Program";
  }
}
