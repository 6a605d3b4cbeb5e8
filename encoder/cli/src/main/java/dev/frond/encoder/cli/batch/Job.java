package dev.frond.encoder.cli.batch;

import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.OutputFile;

/** One input of a batch, and where its result goes. */
record Job(InputFile input, OutputFile output) {}
