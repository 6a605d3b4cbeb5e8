package dev.frond.encoder.cli.console;

/** How a command ended. */
public final class ExitCode {
  public static final int DONE = 0;
  public static final int BAD_INPUT = 1;
  public static final int BAD_USAGE = 2;

  private ExitCode() {}
}
