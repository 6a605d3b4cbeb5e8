package dev.frond.encoder.cli;

import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.console.Messages;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.cli.files.GuardedStream;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.cli.ifs.IfsCommand;
import dev.frond.encoder.cli.picture.CompareCommand;
import dev.frond.encoder.cli.picture.DecodeCommand;
import dev.frond.encoder.cli.picture.EncodeCommand;
import dev.frond.encoder.cli.picture.InfoCommand;
import dev.frond.encoder.cli.picture.TrimCommand;
import dev.frond.encoder.cli.signal.SignalCommand;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code frond} command: its subcommands, and how their failures become exit codes. */
@Command(
    name = "frond",
    description = "A wavelet and fractal image codec: small files that show at any size.",
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  frond encode photo.jpg --fit 192x192 --bytes 2000",
      "  frond decode photo.frond --scale 2 -o large.png",
      "  frond ifs encode fern -o fern.frond",
      "",
      "Each command has its own --help. Exit codes: 0 done, 1 bad input, 2 bad usage."
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          EncodeCommand.class,
          DecodeCommand.class,
          TrimCommand.class,
          InfoCommand.class,
          CompareCommand.class,
          IfsCommand.class,
          SignalCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-q", "--quiet"},
      scope = ScopeType.INHERIT,
      description = "Show no progress, and do not report what is written.")
  private boolean quiet;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs a command and exits: 0 for done, 1 for bad input, 2 for bad usage. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Picocli would load java.sql and java.time for converters that no flag uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(run(args));
  }

  static int run(String... args) {
    Messages.configure();
    int exitCode;
    try {
      exitCode = commandLine(args).execute(args);
    } catch (OutOfMemoryError e) {
      Messages.error(e);
      return ExitCode.BAD_INPUT;
    }
    if (exitCode == ExitCode.DONE && System.out.checkError()) {
      Messages.error(new FileFailure(OutputFile.pipe().name(), GuardedStream.CANNOT_WRITE));
      return ExitCode.BAD_INPUT;
    }
    return exitCode;
  }

  /** Returns a parser for these arguments; for none, that has every command. */
  static CommandLine commandLine(String... args) {
    Main main = new Main();
    CommandLine frond = new CommandLine(main);
    commandsFor(args).forEach(frond::addSubcommand);
    Converters.register(frond);
    for (CommandLine command : frond.getSubcommands().values()) {
      command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
    }
    return frond
        .setExecutionStrategy(main::execute)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, typed) -> badUsage(explain(e), e.getCommandLine()))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, command));
  }

  private int execute(ParseResult parsed) {
    Messages.setQuiet(quiet);
    return new RunLast().execute(parsed);
  }

  /** Only the command that is asked for, if one is: setting each up costs start-up time. */
  private static List<Class<?>> commandsFor(String[] args) {
    for (Class<?> command : COMMANDS) {
      if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static String explain(ParameterException e) {
    String message = String.valueOf(e.getMessage()).replaceFirst("^Error: ", "");
    if (e instanceof UnmatchedArgumentException unknown && !unknown.getSuggestions().isEmpty()) {
      return message + "; did you mean " + unknown.getSuggestions().get(0) + "?";
    }
    return message;
  }

  private static int failed(Exception failure, CommandLine command) {
    if (failure instanceof UsageException) {
      return badUsage(String.valueOf(failure.getMessage()), command);
    }
    Messages.error(failure);
    return ExitCode.BAD_INPUT;
  }

  private static int badUsage(String message, CommandLine command) {
    Messages.error(message + " (see " + command.getCommandSpec().qualifiedName() + " --help)");
    return ExitCode.BAD_USAGE;
  }

  /** The version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"frond " + (version == null ? "(not packaged)" : version)};
    }
  }
}
