package dev.frond.encoder.cli;

import dev.frond.encoder.cli.files.FileNames;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.io.Crop;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.rules.ByteCount;
import dev.frond.encoder.rules.Sizes;
import java.nio.file.Path;
import picocli.CommandLine;

/** Reads the values of flags whose type picocli does not know. */
final class Converters {
  private Converters() {}

  static void register(CommandLine commands) {
    commands.registerConverter(Size.class, new Sizes.Exact());
    commands.registerConverter(ByteCount.class, new ByteCount.Converter());
    commands.registerConverter(Crop.class, new Sizes.Rectangle());
    commands.registerConverter(Path.class, FileNames::typed);
    commands.registerConverter(InputFile.class, name -> new InputFile(FileNames.typed(name)));
  }
}
