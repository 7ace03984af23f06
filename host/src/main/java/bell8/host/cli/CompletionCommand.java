package bell8.host.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code bell8 completion}: the script that teaches a shell the commands and their options. */
@Command(
    name = "completion",
    description = "Print a script that makes bash or zsh complete bell8's commands.",
    footer = "  source <(bell8 completion)")
final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    CommandLine all = new CommandLine(new Main(new Streams(in(), out(), err(), false)));
    Subcommands.addNeeded(all);
    out().print(AutoComplete.bash("bell8", all));
    return DONE;
  }
}
