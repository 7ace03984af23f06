package bell8.focal.runtime;

/** A teletype whose keys are known in advance, and whose paper is kept as a string. */
public final class TextTeletype implements Teletype {
  private final String keys;
  private final StringBuilder paper = new StringBuilder();
  private int typed;

  public TextTeletype(String keys) {
    this.keys = keys;
  }

  @Override
  public int readKey() {
    return typed < keys.length() ? keys.charAt(typed++) : END;
  }

  @Override
  public void print(char character) {
    paper.append(character);
  }

  public String printed() {
    return paper.toString();
  }
}
