package dev.frond.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.decoder.Frond;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Previews;
import dev.frond.encoder.Target;
import dev.frond.encoder.Tune;
import dev.frond.encoder.io.Crop;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Resize;
import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrondFunctionsTest extends Library {
  @Test
  void encodingGivesTheLibrarysBytes() throws IOException {
    byte[] jpeg = picture(30, "jpeg");
    Row row = select("frond_encode(:file, ' --quality 40  --effort 2')", jpeg);
    assertThat(row.<byte[]>getAs("frond"))
        .isEqualTo(
            encoded(jpeg, EncodeOptions.DEFAULT.withTarget(Target.quality(40)).withEffort(2)));
    assertThat(row.<String>getAs("error")).isNull();
  }

  @Test
  void everyKindOfFlagReachesTheEncoder() throws IOException {
    byte[] png = picture(30, "png");
    EncodeOptions old = EncodeOptions.DEFAULT.withTune(Tune.PSNR).withFormatVersion(1);
    assertThat(select("frond_encode(:file, '--tune psnr --format-version 1')", png).get(0))
        .isEqualTo(encoded(png, old));
    EncodeOptions auto = EncodeOptions.DEFAULT.withTarget(Target.score(60)).withAutoModel(true);
    assertThat(select("frond_encode(:file, '--score 60 --model auto')", png).get(0))
        .isEqualTo(encoded(png, auto));
    assertThat(select("frond_encode(:file, '--lossless --workspace 20k')", png).get(0))
        .isEqualTo(encoded(png, EncodeOptions.DEFAULT.withLossless(true).withWorkspace(20_000)));
  }

  @Test
  void cuttingTrimmingAndPlaceholdersGiveTheLibrarysBytes() throws IOException {
    byte[] png = picture(200, "png");
    Resize resize =
        Resize.cover(new Size(9, 9))
            .withCrop(new Crop(1, 2, new Size(50, 20)))
            .withLinearLight(true);
    assertThat(
            select("frond_encode(:file, '--crop 1,2,50,20 --cover 9x9 --linear-light')", png)
                .get(0))
        .isEqualTo(
            FrondEncoder.encode(
                PictureFile.open(png, warning -> {}).picture(resize), EncodeOptions.DEFAULT));
    byte[] file = encoded(200);
    assertThat(select("frond_trim(:file, '--fit 50')", file).get(0))
        .isEqualTo(Previews.trim(file, new Size(50, 50)));
    assertThat(select("frond_placeholder(:file)", file).get(0))
        .isEqualTo(Base64.getEncoder().encodeToString(Previews.placeholder(file)));
  }

  /** The manual warns of what Spark's own reader leaves out. */
  @Test
  void sparksReaderNeedsAnOptionForSubfoldersAndNeverSeesAnUnderscore() throws IOException {
    for (String name : List.of("a.png", "x/b.png", "_DSC1.png")) {
      put("in/" + name, new byte[1]);
    }
    DataFrameReader reader = SPARK.read().format("binaryFile");
    assertThat(reader.load(at("in").toString()).count()).isEqualTo(1);
    assertThat(reader.option("recursiveFileLookup", true).load(at("in").toString()).count())
        .isEqualTo(2);
  }

  @Test
  void decodingGivesTheDecodersPixels() throws IOException {
    Row row = select("frond_decode(:file, '--fit 60')", encoded(30));
    assertThat(PictureFile.open(row.<byte[]>getAs("png"), warning -> {}).picture().argb())
        .isEqualTo(Frond.decode(encoded(30), 60, 48));
  }

  @Test
  void aHeaderIsReadFromTheStartOfAFile() throws IOException {
    byte[] file = encoded(30);
    assertThat(select("frond_info(:file)", Arrays.copyOf(file, 30)))
        .isEqualTo(RowFactory.create("pyramid", 30, 24, true, false, file.length, null));
  }

  @ParameterizedTest
  @CsvSource({
    "frond_encode, not a picture",
    "frond_decode, not a Frond file",
    "frond_info, not a Frond file"
  })
  void aBadFileGivesItsCauseAndNullGivesNull(String function, String cause) {
    Row row = select(function + "(:file)", new byte[] {1, 2, 3});
    assertThat(row.<String>getAs("error")).contains(cause);
    assertThat(row.isNullAt(0)).isTrue();
    assertThat(select(function + "(nullif(:file, :file))", new byte[1])).isNull();
  }

  @Test
  void whatCannotFitIsRefused() throws IOException {
    assertThat(select("frond_encode(:file, '--fit 16000')", hugeGif()).<String>getAs("error"))
        .contains("needs about", "--executor-memory");
    assertThat(select("frond_decode(:file, '--fit 16000')", encoded(30)).<String>getAs("error"))
        .contains("needs about", "--fit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "frond_encode(X'00', '--quality 101') | frond_encode: quality",
        "frond_encode(X'00', string(rand())) | must be a constant",
        "frond_encode('a.png') | as BINARY",
        "frond_decode(X'00', '--bytes 9') | Unknown option",
        "frond_info(X'00', '--fit 9') | no options"
      })
  void aBadCallFailsBeforeAnyTask(String call, String cause) {
    assertThatThrownBy(() -> SPARK.sql("SELECT " + call)).hasMessageContaining(cause);
  }

  private static Row select(String call, byte[] file) {
    return SPARK.sql("SELECT " + call, Map.<String, Object>of("file", file)).head().getStruct(0);
  }
}
