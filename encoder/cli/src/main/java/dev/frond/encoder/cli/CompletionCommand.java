package dev.frond.encoder.cli;

import dev.frond.encoder.cli.console.ExitCode;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code frond completion}. */
@Command(
    name = "completion",
    description = "Print a tab-completion script for bash and zsh.",
    footerHeading = "%nExample:%n",
    footer = "  source <(frond completion)")
final class CompletionCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    System.out.print(AutoComplete.bash("frond", Main.commandLine()));
    return ExitCode.DONE;
  }
}
