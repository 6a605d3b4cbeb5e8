package dev.frond.encoder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.Picture;
import dev.frond.encoder.cli.console.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The encoders write exactly the bytes on record, so that no change to them goes unnoticed. */
class PinnedOutputTest extends Workbench {
  private static final Path PHOTOS = Path.of("../../device-samples/pictures");

  @ParameterizedTest(name = "frond {1}")
  @CsvFileSource(resources = "pinned-output.txt", delimiter = '|')
  void outputHasItsPinnedHash(String hash, String command) throws Exception {
    List<Object> arguments = new ArrayList<>();
    for (String word : command.split(" ")) {
      arguments.add(resolve(word));
    }
    arguments.addAll(List.of("-o", at("out.frond")));
    Run run = Run.frond(arguments.toArray());
    assertThat(run.exitCode()).as(run.err()).isEqualTo(ExitCode.DONE);
    assertThat(sha256(at("out.frond"))).startsWith(hash);
  }

  private Object resolve(String word) throws IOException {
    return switch (word) {
      case "coffee.png", "chelsea.png" -> PHOTOS.resolve(word);
      case "disc.png" -> put(word, TestPictures.file(disc(false), "png"));
      case "grey-disc.png" -> put(word, TestPictures.file(disc(true), "png"));
      case "tides.csv" -> Files.writeString(at(word), tides());
      default -> word;
    };
  }

  /** Returns a patterned disc that fades out into clear pixels. */
  private static Picture disc(boolean grey) {
    int[] argb = new int[80 * 56];
    for (int i = 0; i < argb.length; i++) {
      int x = i % 80 - 40;
      int y = i / 80 - 28;
      int alpha = Math.max(0, Math.min(255, 700 - x * x - y * y));
      int green = (x * y + 128) & 0xFF;
      int rgb = grey ? green * 0x010101 : (3 * x + 128) << 16 | green << 8 | (4 * y + 128);
      argb[i] = alpha << 24 | rgb;
    }
    return Picture.ofArgb(80, 56, argb);
  }

  /** Returns a series with a period, a trend and some roughness. */
  private static String tides() {
    StringBuilder table = new StringBuilder("level\n");
    for (int i = 0; i < 600; i++) {
      int phase = i % 48;
      table.append(phase * (48 - phase) + i / 3 + i * i % 17).append('\n');
    }
    return table.toString();
  }

  private static String sha256(Path file) throws IOException, NoSuchAlgorithmException {
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
    return HexFormat.of().formatHex(digest);
  }
}
