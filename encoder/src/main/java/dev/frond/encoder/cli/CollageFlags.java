package dev.frond.encoder.cli;

import dev.frond.encoder.CollageOptions;
import picocli.CommandLine.Command;

/** The flags of {@code frond encode --model collage}, as a picocli mixin. */
@Command
final class CollageFlags {
  /** Returns whether the user typed any of them, which is bad usage with another model. */
  boolean anyGiven() {
    return false;
  }

  CollageOptions toOptions() {
    return CollageOptions.DEFAULT;
  }

  /** Returns words on a finished file to add to the command's result line, or none. */
  String summary(dev.frond.encoder.Picture source, byte[] file) throws java.io.IOException {
    return "";
  }
}
