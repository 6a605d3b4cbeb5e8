package dev.frond.encoder.cli.batch;

import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.OutputFile;
import java.io.IOException;

/** Turns one input of a batch into its output. Several threads call it at once. */
public interface Conversion {
  Outcome convert(InputFile input, OutputFile output) throws IOException;
}
