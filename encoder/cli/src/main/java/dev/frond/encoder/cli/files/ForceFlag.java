package dev.frond.encoder.cli.files;

import picocli.CommandLine.Option;

/** {@code --force}, as a picocli mixin. */
public final class ForceFlag {
  @Option(
      names = {"-f", "--force"},
      description = "Also overwrite files of another type, and those whose names you did not type.")
  private boolean force;

  public boolean given() {
    return force;
  }
}
