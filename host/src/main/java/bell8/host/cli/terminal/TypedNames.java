package bell8.host.cli.terminal;

/** Names of files typed at one of our own prompts, where no shell has seen them. */
public final class TypedNames {
  private TypedNames() {}

  public static String withHome(String name) {
    return name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name;
  }
}
