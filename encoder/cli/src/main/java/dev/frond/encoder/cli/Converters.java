package dev.frond.encoder.cli;

import dev.frond.encoder.cli.files.FileNames;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.picture.Crop;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.rules.ByteCount;
import dev.frond.encoder.rules.Sizes;
import java.nio.file.Path;
import picocli.CommandLine;

/** Reads the values of flags whose type picocli does not know. */
final class Converters {
  private Converters() {}

  static void register(CommandLine commands) {
    commands.registerConverter(Size.class, Sizes::size);
    commands.registerConverter(ByteCount.class, new ByteCount.Converter());
    commands.registerConverter(Crop.class, Converters::crop);
    commands.registerConverter(Path.class, FileNames::typed);
    commands.registerConverter(InputFile.class, name -> new InputFile(FileNames.typed(name)));
  }

  private static Crop crop(String text) {
    String pattern = "(\\d{1,9}),(\\d{1,9}),(\\d{1,9}),(\\d{1,9})";
    int[] parts = Sizes.numbers(text, pattern, "X,Y,W,H such as 0,0,64,48");
    return new Crop(parts[0], parts[1], Sizes.size(text, parts[2], parts[3]));
  }
}
