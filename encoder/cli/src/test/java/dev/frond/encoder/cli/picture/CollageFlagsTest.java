package dev.frond.encoder.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.cli.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollageFlagsTest {
  @TempDir private Path folder;

  @Test
  void everyChoiceGivesItsOwnFile() throws IOException {
    List<String> choices =
        List.of(
            "--coder adaptive",
            "--coder fixed",
            "--subsample",
            "--eventual-contraction",
            "--search hierarchical",
            "--search dimension",
            "--search classified",
            "--search full",
            "--search exhaustive",
            "--search none",
            "--coder basis --basis covariance",
            "--coder basis --basis kmeans",
            "--coder basis --basis search",
            "--coder basis --basis spaced",
            "--coder basis --block-size 16",
            "--coder basis --block-size 32");
    Set<String> files = new HashSet<>();
    for (String choice : choices) {
      Run run = encode("--model collage " + choice);
      assertThat(run.out())
          .as(run.err())
          .containsPattern(
              "dB; RMS in luma: collage error [0-9.]+, real error [0-9.]+, (no )?collage bound");
      files.add(HexFormat.of().formatHex(Files.readAllBytes(output())));
    }
    assertThat(files).hasSameSizeAs(choices);
  }

  @ParameterizedTest
  @CsvSource({
    "--coder fixed, need --model collage",
    "--subsample, need --model collage",
    "--model collage --basis kmeans, --basis needs --coder basis",
    "--model collage --coder basis --search full, do not go with --coder basis",
    "--block-size 16, need --model collage",
    "--model collage --block-size 16, --block-size needs --coder basis",
    "--model collage --coder basis --block-size 12, 'must be 8, 16 or 32, not 12'",
    "--model collage --coder basis --block-size 16 --format-version 1, needs format 2",
    "--model auto --coder basis --block-size 32 --format-version 1, needs format 2",
    "--model collage --search everywhere, everywhere"
  })
  void flagsThatWouldDoNothingAreBadUsage(String flags, String message) {
    Run run = encode(flags);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(output()).doesNotExist();
  }

  @Test
  void infoDescribesAndDrawsTheMaps() {
    encode("--model collage");
    Path drawing = folder.resolve("maps.png");
    Run run = Run.frond("info", output(), "--draw", drawing);
    assertThat(run.out())
        .containsPattern("map types +constant \\d+")
        .containsPattern("lipschitz bound +\\d")
        .containsPattern("plain iterations +\\d");
    assertThat(drawing).isNotEmptyFile();
  }

  @Test
  void mapsThatContractGetACollageBound() {
    assertThat(encode("--model collage --effort 1").out())
        .containsPattern(", collage bound [0-9.]+");
    assertThat(Run.frond("info", output()).out())
        .containsPattern("has collage bound +yes")
        .containsPattern("collage bound factor +\\d");
  }

  @Test
  void otherMapsAreSaidToHaveNone() {
    String flags = "--model collage --coder fixed --subsample";
    assertThat(encode(flags).out())
        .contains("no collage bound (the maps are not proven to contract)");
    assertThat(encode(flags + " --json --force").out()).contains("\"collageBound\": null");
    assertThat(Run.frond("info", output()).out())
        .containsPattern("has collage bound +no")
        .doesNotContain("collage bound factor");
  }

  @Test
  void anExhaustiveSearchOfALargePictureIsAnnounced() throws IOException {
    Path black = folder.resolve("black.png");
    ImageIO.write(
        new BufferedImage(1024, 768, BufferedImage.TYPE_BYTE_GRAY), "png", black.toFile());
    Run run = Run.frond("encode", black, "--model", "collage", "--search", "exhaustive");
    assertThat(run.err()).contains("1024x768 takes about 9 times as long as one of 512x512");
    assertThat(encode("--model collage --search exhaustive").err()).doesNotContain("as long");
  }

  @Test
  void blocksOf32UseAll1024DimensionsWhichIsMoreWorkThanBrowsersAccept() throws IOException {
    BufferedImage noise = new BufferedImage(96, 64, BufferedImage.TYPE_INT_RGB);
    int[] greys = new Random(3).ints(96 * 64, 64, 192).map(grey -> grey * 0x010101).toArray();
    noise.setRGB(0, 0, 96, 64, greys, 0, 96);
    ImageIO.write(noise, "png", folder.resolve("noise.png").toFile());
    String flags = "--model collage --coder basis --basis spaced --quality 100 --block-size ";
    assertThat(encode(folder.resolve("noise.png"), flags + 16).err()).doesNotContain("refuse");
    Run run = encode(folder.resolve("noise.png"), flags + 32);
    assertThat(run.err()).contains("will refuse this file as too much work");
    assertThat(run.out())
        .as("five lost dimensions would leave under 40 dB")
        .containsPattern(" 4\\d\\.\\d+ dB");
  }

  private Run encode(String flags) {
    return encode(
        Path.of("../../device-samples/pictures/coffee.png"), "--fit 72x72 --quality 55 " + flags);
  }

  private Run encode(Path picture, String flags) {
    Stream<Object> always = Stream.of("encode", picture, "-o", output());
    return Run.frond(Stream.concat(always, Stream.of(flags.split(" "))).toArray());
  }

  private Path output() {
    return folder.resolve("out.frond");
  }
}
