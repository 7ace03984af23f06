package bell8.host.cli;

import java.util.List;
import picocli.CommandLine;

/** The list of commands. Only the one asked for is loaded, which keeps start-up short. */
final class Subcommands {
  private static final List<String> NAMES =
      List.of(
          "demo",
          "process",
          "punch",
          "time",
          "routine",
          "weights",
          "peaks",
          "show",
          "render",
          "focal",
          "asm",
          "run",
          "monitor",
          "serve",
          "completion");

  private Subcommands() {}

  static void addNeeded(CommandLine line, String... arguments) {
    boolean named = arguments.length > 0 && NAMES.contains(arguments[0]);
    for (String name : named ? List.of(arguments[0]) : NAMES) {
      String type = Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
      Class<?> command = Class.forName(Main.class.getModule(), "bell8.host.cli." + type);
      if (command != null) {
        line.addSubcommand(name, command);
      }
    }
  }
}
