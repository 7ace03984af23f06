package bell8.focal.runtime;

import bell8.emulator.cpu.Memory;
import bell8.focal.number.Floats;
import bell8.focal.random.Fran8;
import bell8.focal.syntax.ErrorCode;
import bell8.focal.syntax.Fault;
import bell8.focal.syntax.Line;
import bell8.focal.syntax.LineNumber;
import bell8.focal.syntax.Names;

/**
 * A FOCAL-8 interpreter, with its program and variables. Only {@link #stop} is for other threads.
 *
 * <pre>{@code
 * TextTeletype teletype = new TextTeletype("2\n");
 * Focal focal = new Focal(teletype, new Memory(), new Fran8(1));
 * focal.load("1.1 ASK X; TYPE FSQT(X)");
 * focal.run();
 * teletype.printed(); // ":=    1.4142"
 * }</pre>
 */
public final class Focal {
  private final Console console;
  private final Evaluator evaluator;
  private final Program program = new Program();
  private final Variables variables = new Variables();
  private final Editor editor;
  private final Interpreter interpreter;

  /** FADC uses field 1 of {@code memory}; FRAN and FRAN8 draw from {@code generator}. */
  public Focal(Teletype teletype, Memory memory, Fran8 generator) {
    console = new Console(teletype);
    evaluator = new Evaluator(variables, memory, generator);
    editor = new Editor(program, variables, console);
    interpreter = new Interpreter(program, variables, evaluator, editor, console);
  }

  /** Chooses whether {@code FRAN()} is DEC's generator. {@code FRAN8()} never is. */
  public void useDecFran(boolean dec) {
    evaluator.useDecFran(dec);
  }

  /** Hands every MODIFY to the front end. */
  public void modifyWith(LineEditor lineEditor) {
    editor.modifyWith(lineEditor);
  }

  /**
   * Holds a teletype session until the keys run out, printing all that FOCAL,1969 would: prompts,
   * echo and error codes. The other methods print none of those three.
   */
  public void converse() {
    console.setEcho(true);
    try {
      boolean more = true;
      while (more) {
        more = takeCommand();
      }
    } finally {
      console.setEcho(false);
    }
  }

  /** Stores the line if it begins with a number, and otherwise carries it out. */
  public void execute(String line) throws FocalException {
    interpreter.run(new Line(LineNumber.ALL, Draft.clean(line)));
  }

  /**
   * Takes each line of the text as {@link #execute} does, adding to the present program. A bare GO,
   * with which many paper tapes end, is left out: running the program is up to the caller.
   */
  public void load(String text) throws FocalException {
    String[] lines = text.replace("\r\n", "\n").replace('\r', '\n').split("\n");
    for (int i = 0; i < lines.length; i++) {
      String line = Draft.clean(lines[i]);
      String word = line.strip();
      try {
        if (!word.equals("G") && !word.equals("GO") && !word.equals("GOTO")) {
          execute(line);
        }
      } catch (FocalException e) {
        throw e.atFileLine(i + 1);
      }
    }
  }

  /** Runs the program from its first line. */
  public void run() throws FocalException {
    execute("GO");
  }

  /** A variable's three words, as {@link Floats} packs them. An unknown one is created as zero. */
  public long valueOf(String name) {
    return variables.get(variables.slot(Names.pack(Draft.clean(name)), 0));
  }

  /** The program as plain text, which {@link #load} takes back. */
  public String programText() {
    return program.text();
  }

  /**
   * Stops the running command as Ctrl-C does; between commands it does nothing. A command that is
   * waiting in {@link Teletype#readKey} is stopped by the key {@link Teletype#CONTROL_C}.
   */
  public void stop() {
    interpreter.stop();
  }

  /** Prompts for one command and carries it out. Returns whether there may be more keys. */
  private boolean takeCommand() {
    console.print("*");
    try {
      interpreter.run(new Line(LineNumber.ALL, editor.readLine()));
      return true;
    } catch (Fault whileTyping) {
      return report(whileTyping.error(), whileTyping.error().code());
    } catch (FocalException e) {
      return report(e.error(), e.report());
    }
  }

  private boolean report(ErrorCode error, String report) {
    if (error == ErrorCode.INPUT_ENDED) {
      return false;
    }
    console.print(report + " \n");
    return true;
  }
}
