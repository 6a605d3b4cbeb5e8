package dev.frond.encoder.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.frond.decoder.Frond;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Previews;
import dev.frond.encoder.Target;
import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.TestPictures;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.io.Crop;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Resize;
import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodeCommandTest extends Workbench {
  @Test
  void eachFlagReachesTheEncoder() throws IOException {
    Path photo = Path.of("../../device-samples/pictures/coffee.png");
    Picture small = PictureFile.open(photo, warning -> {}).shrunkToFit(new Size(96, 96));
    EncodeOptions defaults = EncodeOptions.DEFAULT;
    Map<String, EncodeOptions> cases =
        Map.of(
            "--quality=30", defaults.withTarget(Target.quality(30)),
            "--bytes=0.3k", defaults.withTarget(Target.bytes(300)),
            "--bpp=0.9", defaults.withTarget(Target.bitsPerPixel(0.9)),
            "--psnr=31", defaults.withTarget(Target.psnr(31)),
            "--effort=1", defaults.withEffort(1),
            "--no-maps", defaults.withMaps(false));
    for (Map.Entry<String, EncodeOptions> flag : cases.entrySet()) {
      assertThat(succeeds("encode", photo, "--fit=96x96", "-qo", "-", flag.getKey()).bytes())
          .as(flag.getKey())
          .isEqualTo(FrondEncoder.encode(small, flag.getValue()));
    }
  }

  @Test
  void theOutputLiesBesideTheInputAndIsReported() throws IOException {
    Run run = succeeds("encode", png("my photo.v2.PNG"));
    assertThat(run.out()).contains("48x32, " + Files.size(at("my photo.v2.frond")) + " bytes");
  }

  @Test
  void aPlaceholderThatLacksAByteGetsNoWarning() throws IOException {
    boolean lacking = false;
    for (int ceiling = 14; ceiling <= 30; ceiling++) {
      Run run = Run.frond("encode", png("a.png"), "--bytes", ceiling, "--force");
      assertThat(run.err()).isEmpty();
      lacking |= Files.size(at("a.frond")) < ceiling;
    }
    assertThat(lacking).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"--bytes=100000, 100000", "--bpp=100, 19200"})
  void aCeilingThatThePictureCannotFillGetsAWarning(String flag, int bytes) throws IOException {
    Run run = Run.frond("encode", png("a.png"), flag);
    assertThat(run.err()).contains("a.png: cannot fill " + bytes + " bytes");
    assertThat(files()).contains("a.frond");
  }

  @Test
  void aPipeLeadsToAPipeWithTheResultOnStandardError() throws IOException {
    Run run = Run.piping(TestPictures.file(PICTURE, "png"), "encode", "-");
    assertThat(run.bytes()).isEqualTo(FrondEncoder.encode(PICTURE, EncodeOptions.DEFAULT));
    assertThat(run.err()).startsWith("standard input -> standard output: 48x32");
  }

  @Test
  void theContentsCountAndNotTheExtension() throws IOException {
    put("in/a.png", TestPictures.file(PICTURE, "jpeg"));
    png("in/@no extension");
    put("in/notes.txt", new byte[9]);
    png("in/.hidden.png");
    assertThat(succeeds("encode", at("in"), "-o", at("out")).out())
        .endsWith("2 written, 2 skipped (1 of another type, 1 hidden)" + System.lineSeparator());
    assertThat(files())
        .filteredOn(name -> name.startsWith("out"))
        .containsExactly("out/@no extension.frond", "out/a.frond");
  }

  @Test
  void oneBadFileDoesNotStopTheRest() throws IOException {
    png("a.png");
    put("b.png", new byte[100]);
    png("c.png");
    assertFails(Run.frond("encode", folder), ExitCode.BAD_INPUT, "b.png: not a picture");
    assertThat(files()).containsExactly("a.frond", "a.png", "b.png", "c.frond", "c.png");
  }

  @Test
  void ofTwoInputsWithOneOutputTheSecondIsRefusedEvenWithForce() throws IOException {
    put("a.jpg", TestPictures.file(TestPictures.gradient(5, 5), "jpeg"));
    png("a.png");
    assertFails(
        Run.frond("encode", folder, "--force"),
        ExitCode.BAD_INPUT,
        "a.png: ",
        "output of",
        "a.jpg");
    assertThat(Frond.open(Files.readAllBytes(at("a.frond"))).width()).isEqualTo(5);
  }

  @Test
  void aFileNamedTwiceIsEncodedOnce() throws IOException {
    assertThat(succeeds("encode", png("a.png"), folder).out()).hasLineCount(1);
  }

  @Test
  void recursionRepeatsTheSubfolders() throws IOException {
    png("in/a.png");
    png("in/2024/a.png");
    succeeds("encode", at("in"), "-o", at("flat"));
    succeeds("encode", at("in"), "-o", at("deep"), "--recursive");
    assertThat(files())
        .filteredOn(name -> name.endsWith(".frond"))
        .containsExactly("deep/2024/a.frond", "deep/a.frond", "flat/a.frond");
  }

  @Test
  void theProgressBarGoesToStandardErrorAndIsWipedAtTheEnd() throws IOException {
    Run run = Run.frond("encode", png("a.png"), png("b.png"), "--progress");
    assertThat(run.err()).contains("100%", "2/2").endsWith(" \r");
    assertThat(run.out()).hasLineCount(3).doesNotContain("%");
  }

  @Test
  void onATerminalProgressShowsUnlessQuiet() throws IOException {
    png("a.png");
    png("b.png");
    System.setProperty("frond.terminal", "true");
    try {
      assertThat(Run.frond("encode", folder).err()).contains("2/2");
      succeeds("encode", folder, "--force", "--quiet");
      succeeds("encode", folder, "--force", "--no-progress");
    } finally {
      System.clearProperty("frond.terminal");
    }
  }

  @Test
  void oneFileShowsAClock() throws IOException {
    assertThat(Run.frond("encode", png("a.png"), "--progress").err())
        .containsPattern("^. 0:0\\d \\S")
        .endsWith(" \r");
  }

  @ParameterizedTest
  @CsvSource({"24x, 24x16", "24, 24x16", "x8, 12x8", "x64, 48x32"})
  void fitTakesOneSideAlone(String box, String size) throws IOException {
    assertThat(succeeds("encode", png("a.png"), "--fit", box).out()).contains(": " + size + ",");
  }

  @Test
  void theLongestSideIsTheEncodersOwn() throws IOException {
    succeeds("encode", put("a.png", TestPictures.file(TestPictures.gradient(16384, 1), "png")));
    assertThatIOException()
        .isThrownBy(
            () -> FrondEncoder.encode(TestPictures.gradient(16385, 1), EncodeOptions.DEFAULT));
  }

  @Test
  void jsonReportsEachFile() throws IOException {
    png("a.png");
    put("b.png", new byte[100]);
    put("c.txt", new byte[9]);
    Run run = Run.frond("encode", folder, "--json", "--bytes", "1M");
    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    JsonArray files = JsonParser.parseString(run.out()).getAsJsonArray();
    assertThat(files)
        .extracting(file -> file.getAsJsonObject().get("status").getAsString())
        .containsExactly("done", "failed", "skipped");
    JsonObject done = files.get(0).getAsJsonObject();
    assertThat(done.get("input").getAsString()).isEqualTo(at("a.png").toString());
    assertThat(done.get("output").getAsString()).isEqualTo(at("a.frond").toString());
    assertThat(done.get("bytes").getAsLong()).isEqualTo(Files.size(at("a.frond")));
    assertThat(done.get("width").getAsInt()).isEqualTo(48);
    assertThat(done.get("warnings").getAsString()).startsWith("cannot fill 1000000 bytes");
    assertThat(files.get(1).getAsJsonObject().get("reason").getAsString())
        .contains("not a picture");
  }

  @Test
  void aCollageFarShortOfItsQualitySaysSo() throws IOException {
    int[] argb = new int[64 * 64];
    Arrays.setAll(argb, i -> (i / 64 * 3 + i % 64 * 5) % 23 < 2 ? 0xFF000000 : 0xFFFFFFFF);
    put("lines.png", TestPictures.file(Picture.ofArgb(64, 64, argb), "png"));
    assertFails(
        Run.frond(words("encode lines.png --model collage --coder fixed --quality 100")),
        ExitCode.DONE,
        "warning",
        "far short of quality 100",
        "--model pyramid");
    succeeds(words("encode lines.png --model collage --quality 100 --force"));
    succeeds("encode", png("smooth.png"), "--model", "collage", "--quality", 40);
  }

  @Test
  void whatCannotBeDoneNamesTheFileAndLeavesNothing() throws IOException {
    Files.createDirectory(at("empty"));
    put("wide.png", TestPictures.file(TestPictures.gradient(16385, 1), "png"));
    assertFails(
        Run.frond("encode", at("empty")), ExitCode.BAD_INPUT, "empty: the folder has no pictures");
    assertFails(Run.frond("encode", at("gone.png")), ExitCode.BAD_INPUT, "gone.png: no such file");
    assertFails(
        Run.frond("encode", at("wide.png")), ExitCode.BAD_INPUT, "wide.png: 16385x1", "--fit");
    assertFails(
        Run.frond("encode", png("a.png"), "--bytes", 3), ExitCode.BAD_INPUT, "a.png: cannot fit");
    assertThat(files()).containsExactly("a.png", "wide.png");
  }

  @Test
  void aPictureIsCutAsTheLibraryCutsIt() throws IOException {
    succeeds(
        "encode",
        png("a.png"),
        "--crop",
        "4,2,40,20",
        "--cover",
        "8x8",
        "--anchor",
        "right",
        "--linear-light");
    Resize resize =
        Resize.cover(new Size(8, 8), Resize.Anchor.RIGHT)
            .withCrop(new Crop(4, 2, new Size(40, 20)))
            .withLinearLight(true);
    assertThat(at("a.frond"))
        .hasBinaryContent(FrondEncoder.encode(resize.apply(PICTURE), EncodeOptions.DEFAULT));
    assertFails(
        Run.frond("encode", png("b.png"), "--crop", "40,0,9,9"),
        ExitCode.BAD_INPUT,
        "b.png: the crop 40,0,9,9 reaches outside the 48x32");
  }

  @Test
  void everyRunGivesAGalleryItsSizesAndPlaceholders() throws IOException {
    png("a.png");
    for (String status : List.of("done", "skipped")) {
      Run run = succeeds("encode", at("a.png"), "--update", "--json", "--placeholder");
      JsonObject facts =
          JsonParser.parseString(run.out()).getAsJsonArray().get(0).getAsJsonObject();
      assertThat(facts.get("status").getAsString()).isEqualTo(status);
      assertThat(facts.get("width").getAsInt()).isEqualTo(48);
      assertThat(Base64.getDecoder().decode(facts.get("placeholder").getAsString()))
          .isEqualTo(Previews.placeholder(Files.readAllBytes(at("a.frond"))));
    }
    assertThat(succeeds("encode", at("a.png"), "--update", "--json").out())
        .doesNotContain("placeholder");
  }
}
