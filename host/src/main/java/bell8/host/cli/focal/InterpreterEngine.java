package bell8.host.cli.focal;

import bell8.emulator.cpu.Memory;
import bell8.focal.random.Fran8;
import bell8.focal.runtime.Focal;
import bell8.focal.runtime.FocalException;
import bell8.focal.runtime.LineEditor;
import bell8.focal.runtime.Teletype;
import java.util.Map;

/** Our interpreter. It runs on the host, so it has no emulated time. */
final class InterpreterEngine implements Engine {
  private final Memory memory = new Memory();
  private final Focal focal;

  InterpreterEngine(Teletype teletype, boolean decFran, long seed) {
    focal = new Focal(teletype, memory, new Fran8(seed));
    focal.useDecFran(decFran);
  }

  @Override
  public void converse() {
    focal.converse();
  }

  @Override
  public void execute(String line) throws Failure {
    try {
      focal.execute(line);
    } catch (FocalException e) {
      throw failure(e);
    }
  }

  @Override
  public void load(String text) throws Failure {
    try {
      focal.load(text);
    } catch (FocalException e) {
      throw failure(e).atFileLine(e.fileLine());
    }
  }

  @Override
  public String programText() {
    return focal.programText();
  }

  @Override
  public void modifyWith(LineEditor editor) {
    focal.modifyWith(editor);
  }

  @Override
  public void stop() {
    focal.stop();
  }

  @Override
  public Memory memory() {
    return memory;
  }

  @Override
  public void describe(Map<String, Object> report) {
    report.put("engine", "interpreter");
  }

  private static Failure failure(FocalException e) {
    return new Failure(e.report(), e.explanation(), e.source(), e.column());
  }
}
