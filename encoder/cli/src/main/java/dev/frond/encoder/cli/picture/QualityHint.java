package dev.frond.encoder.cli.picture;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Stack;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Catches {@code -q 80}, which sets the quality in other encoders but is quiet here. */
final class QualityHint implements IParameterPreprocessor {
  private static final Pattern SLIP = Pattern.compile("-q[ =]?((100|\\d{1,2})(\\.\\d+)?)");

  /** The stack has the first argument on top. */
  @Override
  public boolean preprocess(
      Stack<String> args, CommandSpec command, ArgSpec none, Map<String, Object> info) {
    for (int i = args.size() - 1; i >= 0 && !args.get(i).equals("--"); i--) {
      boolean apart = args.get(i).equals("-q") && i > 0;
      Matcher slip = SLIP.matcher(apart ? "-q " + args.get(i - 1) : args.get(i));
      if (slip.matches() && !(apart && Files.exists(Path.of(slip.group(1))))) {
        throw new ParameterException(
            command.commandLine(), "-q means quiet; did you mean --quality " + slip.group(1) + "?");
      }
    }
    return false;
  }
}
