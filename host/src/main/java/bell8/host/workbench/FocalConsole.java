package bell8.host.workbench;

import bell8.focal.runtime.Teletype;
import bell8.focal.syntax.Line;
import org.jspecify.annotations.Nullable;

/**
 * FOCAL's end of the teletype. Keys are echoed and gathered a line at a time, so they can be taken
 * back.
 */
final class FocalConsole implements Teletype {
  private final Paper paper;
  private final Keys keys = new Keys();

  /** The rest of a line typed in answer to ASK. */
  private final StringBuilder answers = new StringBuilder();

  private boolean waiting;
  private boolean cancelled;

  FocalConsole(Paper paper) {
    this.paper = paper;
  }

  synchronized void type(String text) {
    keys.add(text);
    notifyAll();
  }

  /** Whether FOCAL can do no more until a key is typed. */
  synchronized boolean isWaiting() {
    return waiting && keys.isEmpty() && !cancelled;
  }

  /** Drops what was typed ahead, and makes the reading of a line fail until {@link #resume}. */
  synchronized void cancel() {
    keys.clear();
    cancelled = true;
    notifyAll();
  }

  synchronized void resume() {
    cancelled = false;
    answers.setLength(0);
  }

  /** The PDP-8 may print between the prompt and the first key, so that key prompts again. */
  synchronized @Nullable String readCommand() {
    paper.prompt();
    awaitKey();
    paper.prompt();
    return readLine("");
  }

  /** Reads a line that begins with the given text. Returns null if it is cancelled. */
  synchronized @Nullable String readLine(String beginning) {
    StringBuilder line = new StringBuilder(beginning);
    paper.print(beginning);
    for (int key = nextKey(); key != RETURN; key = nextKey()) {
      if (key == Keys.NONE) {
        return null;
      }
      edit(line, key == '\t' ? ' ' : (char) key);
    }
    paper.print('\n');
    return line.toString();
  }

  @Override
  public synchronized int readKey() {
    if (answers.isEmpty()) {
      String line = readLine("");
      if (line == null) {
        return CONTROL_C;
      }
      answers.append(line).append(RETURN);
    }
    char key = answers.charAt(0);
    answers.deleteCharAt(0);
    return key;
  }

  @Override
  public void print(char character) {
    paper.printCode(character);
  }

  private void edit(StringBuilder line, char key) {
    if (key == RUBOUT && !line.isEmpty()) {
      line.setLength(line.length() - 1);
      paper.print(Paper.BACKSPACE);
    } else if (key >= ' ' && key != RUBOUT && line.length() <= Line.LONGEST) {
      line.append(key); // One key too many is kept, so that FOCAL refuses the line.
      paper.print(key);
    }
  }

  private int nextKey() {
    awaitKey();
    return cancelled ? Keys.NONE : keys.next();
  }

  private synchronized void awaitKey() {
    try {
      waiting = true;
      while (keys.isEmpty() && !cancelled) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      waiting = false;
    }
  }
}
