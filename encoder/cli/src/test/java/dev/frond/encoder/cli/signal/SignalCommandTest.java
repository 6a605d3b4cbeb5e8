package dev.frond.encoder.cli.signal;

import static dev.frond.encoder.cli.Run.frond;
import static dev.frond.encoder.cli.Workbench.succeeds;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.cli.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalCommandTest {
  private static final String TABLE = "hour,temp,rain\n0,-1.5,0\n1,2.5,4\n2,10.0,1\n3,6.5,0\n";

  @TempDir Path folder;
  private Path table;
  private Path file;

  @BeforeEach
  void writeTable() throws IOException {
    table = Files.writeString(folder.resolve("day.csv"), TABLE);
    file = folder.resolve("day.frond");
  }

  @Test
  void valuesComeBackInTheirUnits() throws IOException {
    assertThat(encode().out())
        .contains(Files.size(file) + " bytes, 4 samples", "SNR infinite, largest error 0");
    assertThat(values(frond("signal", "decode", file, "-o", "-")))
        .containsExactly(-1.5, 2.5, 10.0, 6.5);
    assertThat(values(frond("signal", "decode", file, "-o", "-", "--samples", 2)))
        .containsExactly(0.5, 8.3);
  }

  @Test
  void theColumnTakenIsReportedUnlessQuiet() {
    assertThat(encode().out()).contains("took column 2 'temp'");
    Run quiet =
        frond("signal", "encode", table, "--column", "temp", "--bytes", "2k", "-q", "-o", file);
    assertThat(quiet.exitCode()).isZero();
    assertThat(quiet.out() + quiet.err()).isEmpty();
  }

  @Test
  void eachWayToAHiddenVariableWritesItsOwnFileAndTheFirstIsTheDefault() throws IOException {
    writeWalk();
    List<String> files =
        Stream.of("non-iterative", "optimal", "quick-domain", "quick-range")
            .map(way -> Arrays.toString(classic("--hidden", way).bytes()))
            .toList();
    assertThat(files)
        .doesNotHaveDuplicates()
        .startsWith(Arrays.toString(classic("--type", "hidden").bytes()));
  }

  @Test
  void theReportGivesTheCollageBoundAndInfoItsFactor() throws IOException {
    writeWalk();
    Run run = classic("--type", "affine");
    Matcher report =
        Pattern.compile(
                "(?s)largest error (\\S+)\\s.*collage bound (\\S+) .*Lipschitz factor (\\S+)\\)")
            .matcher(run.err());
    assertThat(report.find()).as(run.err()).isTrue();
    assertThat(Double.parseDouble(report.group(2)))
        .isGreaterThan(Double.parseDouble(report.group(1)));
    assertThat(Run.piping(run.bytes(), "info", "-").out())
        .containsPattern("lipschitz bound +" + report.group(3))
        .containsPattern("has collage bound +yes");
  }

  @Test
  void theReportSaysWhenThereIsNoCollageBound() throws IOException {
    Files.writeString(table, "5 4 5 0 7 7");
    Run run =
        frond("signal", "encode", table, "--maps", 2, "--ends", "fixed", "--domain", "piecewise");
    assertThat(run.out()).contains("no collage bound", "factor 1.063 is not under 1");
    assertThat(frond("info", file).out()).containsPattern("has collage bound +no");
  }

  @Test
  void aLogIsPickedOrderedAndFilledAndItsTimesComeBack() throws IOException {
    Files.writeString(
        table,
        "id,v,at\na,8,2025-03-04\nb,70,2025-03-04\na,unknown,2025-03-02\nb,71,2025-03-02\na,2,2025-03-01\n");
    assertThat(frond("signal", "encode", table, "--gaps", "hold").err())
        .contains("warning", "--where id=a", "--time at");
    Run run =
        frond(
            "signal", "encode", table, "--where", "id=a", "--time", "at", "--gaps", "linear", "-o",
            file);
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("every 1 day from 2025-03-01");
    assertThat(frond("signal", "decode", file, "-o", "-").out())
        .isEqualTo("time,value\n2025-03-01,2\n2025-03-02,4\n2025-03-03,6\n2025-03-04,8\n");
    assertThat(frond("info", file, "--json").out()).containsPattern("\"lastTime\": ?\"2025-03-04");
  }

  @Test
  void decodingKeepsTheOriginalTable() {
    encode();
    Run run = frond("signal", "decode", file);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("--force");
    assertThat(table).hasContent(TABLE);
  }

  @Test
  void bothCommandsWorkInAPipe() {
    Run encoded = Run.piping("7\n9\n8\n".getBytes(UTF_8), "signal", "encode", "-");
    assertThat(encoded.err()).contains("3 samples");
    assertThat(Run.piping(encoded.bytes(), "signal", "decode", "-").out())
        .isEqualTo("index,value\n0,7\n1,9\n2,8\n");
  }

  @Test
  void aRowOfAPictureIsASignal() throws IOException {
    BufferedImage image = new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 1, 3, 1, new int[] {0x101010, 0xFFFFFF, 0x808080}, 0, 3);
    Path picture = folder.resolve("rows.png");
    ImageIO.write(image, "png", picture.toFile());
    frond("signal", "encode", picture, "--row", 1, "-o", file);
    assertThat(values(frond("signal", "decode", file, "-o", "-")))
        .containsExactly(16.0, 255.0, 128.0);
    assertThat(frond("signal", "encode", picture, "--row", 2).err()).contains("rows 0 to 1");
    assertThat(frond("signal", "encode", picture).err()).contains("--row");
  }

  @ParameterizedTest
  @CsvSource({"1000,320", "240,80", "30,10", "1,1"})
  void aPlotHasTheSizeAskedForAndShowsTheCurve(int width, int height) throws IOException {
    encode();
    Path plot = folder.resolve("plot.png");
    frond("signal", "decode", file, "--plot", plot, "--size", width + "x" + height);
    BufferedImage image = ImageIO.read(plot.toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width, height);
    assertThat(image.getRGB(0, 0, width, height, null, 0, width)).contains(0xFF1B6B3A);
  }

  @Test
  void theOrdinaryCommandsKnowASignal() throws IOException {
    encode();
    Path bands = folder.resolve("bands.png");
    assertThat(frond("info", file, "--json", "--draw", bands).out())
        .containsPattern("\"samples\": ?4")
        .containsPattern("\"lowest\": ?-1.5");
    assertThat(bands).isNotEmptyFile();
    frond("decode", file);
    assertThat(ImageIO.read(folder.resolve("day.png").toFile()).getWidth()).isEqualTo(256);
  }

  @ParameterizedTest
  @CsvSource({
    "1, --bytes 100, choose one with --column",
    "1, --column temp --bytes 4, the smallest file",
    "2, --bytes 100 --snr 20, only one of",
    "2, --where temp, NAME=VALUE",
    "2, --where a=1 --where a=2, twice",
    "2, --gaps cubic, --gaps",
    "2, --row 1 --time hour, --row",
    "1, --time when, no column 'when'",
    "2, --maps 0, above 0",
    "2, --type cubic, --type takes one of",
    "2, --type hidden --domain piecewise, needs the whole signal",
    "2, --hidden slow, --hidden takes one of",
    "2, --type affine --hidden non-iterative, only with --type hidden",
    "2, --hidden optimal --domain piecewise, needs the whole signal",
    "2, --row 1 --column temp, --row"
  })
  void aRefusalNamesItsCauseAndWritesNothing(int exitCode, String flags, String cause) {
    Run run =
        frond(
            Stream.concat(Stream.of("signal", "encode", table), Stream.of(flags.split(" ")))
                .toArray());
    assertThat(run.err()).contains(cause);
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(file).doesNotExist();
  }

  private void writeWalk() throws IOException {
    Random random = new Random(1);
    int[] position = {0};
    Files.write(
        table,
        Stream.generate(() -> "" + (position[0] += random.nextInt(-9, 10))).limit(60).toList());
  }

  private Run classic(String flag, String value) {
    return frond("signal", "encode", table, "--maps", 3, flag, value, "-o", "-");
  }

  private Run encode() {
    return frond("signal", "encode", table, "--column", "Temp");
  }

  private static List<Double> values(Run run) {
    assertThat(run.out()).startsWith("index,value\n");
    return run.out().lines().skip(1).map(line -> Double.valueOf(line.split(",")[1])).toList();
  }

  @Test
  void validTurnsAWildReadingIntoAGap() throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), "-2\n-1\n4294967295\n1\n2\n1\n");
    assertThat(Run.frond("signal", "encode", log).err()).contains("warning", "line 3", "--valid");
    Run.frond("signal", "encode", log, "--valid", "-40,85", "--gaps", "linear", "-f");
    assertThat(
            succeeds("signal", "decode", folder.resolve("log.frond"), "-qo", "-")
                .out()
                .lines()
                .skip(1))
        .map(row -> Math.round(Double.parseDouble(row.substring(2))))
        .containsExactly(-2L, -1L, 0L, 1L, 2L, 1L);
    for (String range : List.of("5", "9,1", "a,b", "1,5,2,5")) {
      Run run = Run.frond("signal", "encode", log, "--valid", range);
      assertThat(run.err()).contains("MIN,MAX");
      assertThat(run.exitCode()).isEqualTo(2);
    }
  }

  @Test
  void aMeterThatDecodesWithStepsDownGetsAWarning() throws IOException {
    StringBuilder meter = new StringBuilder();
    for (int i = 0, total = 0; i < 200; i++) {
      total += i % 50 < 20 ? i * i % 13 : 0;
      meter.append(total).append('\n');
    }
    Run run =
        Run.frond(
            "signal",
            "encode",
            Files.writeString(folder.resolve("meter.csv"), meter),
            "--bytes",
            40);
    double[] decoded =
        succeeds("signal", "decode", folder.resolve("meter.frond"), "-qo", "-")
            .out()
            .lines()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.substring(row.indexOf(',') + 1)))
            .toArray();
    long falls = IntStream.range(1, 200).filter(i -> decoded[i] < decoded[i - 1]).count();
    assertThat(run.err()).contains("only rises", "with " + falls + " step");
    succeeds(
        "signal",
        "encode",
        Files.writeString(folder.resolve("dip.csv"), meter + "0\n"),
        "--bytes",
        40);
  }
}
