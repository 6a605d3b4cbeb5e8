package dev.frond.encoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.entry;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrondReportTest {
  private static final Picture NOISE =
      Picture.ofArgb(64, 48, new Random(1).ints(64 * 48).map(rgb -> rgb | 0xFF000000).toArray());

  @ParameterizedTest
  @CsvSource({
    "pyramid, levels",
    "collage, lipschitzBound",
    "scene, layers",
    "signal, samples",
    "graphic, slots"
  })
  void everyKindHasItsOwnFactsAndADrawing(String kind, String ownFact) throws IOException {
    byte[] file = conformanceStream(kind);
    FrondReport report = FrondReport.of(file);
    assertThat(report.facts())
        .contains(entry("kind", kind), entry("bytes", file.length))
        .containsKey(ownFact);
    assertThat(report.draw().argb()).isNotEqualTo(Picture.decode(file).argb());
  }

  @Test
  void theCostIsThatOfTheViewAskedFor() throws IOException {
    byte[] file = FrondEncoder.encode(NOISE, EncodeOptions.DEFAULT);
    Plan plan = Frond.open(file).plan(View.of(8, 6));
    assertThat(FrondReport.of(file).facts(View.of(8, 6)))
        .contains(
            entry("width", 64),
            entry("bitsPerPixel", file.length / 384.0),
            entry("outputWidth", 8),
            entry("bytesNeeded", plan.bytesNeeded()),
            entry("workspaceBytes", plan.workspaceBytes()),
            entry("workBound", plan.workBound()));
  }

  @Test
  void verifyingFindsACutOrAFlippedBitNearTheEnd() throws IOException {
    byte[] file = FrondEncoder.encode(NOISE, EncodeOptions.DEFAULT);
    FrondReport.verify(file);
    assertThatExceptionOfType(FrondException.class)
        .isThrownBy(() -> FrondReport.verify(Arrays.copyOf(file, file.length - 1)))
        .withMessageContaining("cut off");
    file[file.length - 5] ^= 1;
    assertThatExceptionOfType(FrondException.class)
        .isThrownBy(() -> FrondReport.verify(file))
        .withMessageContaining("checksum");
  }

  @Test
  void onlyACollageHasACollageError() throws IOException {
    EncodeOptions options = EncodeOptions.DEFAULT.withTarget(Target.psnr(25));
    Map<String, Double> errors = FrondReport.of(FrondEncoder.encode(NOISE, options)).errors(NOISE);
    assertThat(errors).containsOnlyKeys("psnr");
    assertThat(errors.get("psnr")).isBetween(25.0, 26.0);
    byte[] collage =
        FrondEncoder.encode(NOISE, EncodeOptions.DEFAULT.withCollage(CollageOptions.DEFAULT));
    assertThat(FrondReport.of(collage).errors(NOISE))
        .containsOnlyKeys("psnr", "collageError", "realError", "collageBound");
  }

  private static byte[] conformanceStream(String kind) throws IOException {
    Path folder = Path.of("../../decoder-lite/src/test/resources/conformance", kind);
    try (Stream<Path> files = Files.list(folder)) {
      return Files.readAllBytes(
          files.filter(file -> file.toString().endsWith(".frond")).min(Path::compareTo).get());
    }
  }
}
