package dev.frond.encoder.cli.signal;

import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.cli.files.OutputFlags;
import dev.frond.encoder.rules.ByteCount;
import dev.frond.encoder.signal.EncodedSignal;
import dev.frond.encoder.signal.ScanLine;
import dev.frond.encoder.signal.SignalEncoder;
import dev.frond.encoder.signal.SignalMethod;
import dev.frond.encoder.signal.SignalTarget;
import dev.frond.encoder.signal.TableOptions;
import dev.frond.encoder.signal.TimeSeries;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frond signal encode}. */
@Command(
    name = "encode",
    description = "Encode a CSV column, a sensor's log, a list of numbers or a row of a picture.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  frond signal encode weather.csv --column temperature --bytes 300",
      "  frond signal encode log.csv --where sensor=shed --time date --gaps hold",
      "  frond signal encode photo.png --row 120 --maps 8 --type addressed"
    })
final class SignalEncodeCommand implements Callable<Integer> {
  private static final int DEFAULT_BYTES = 500;

  @Parameters(paramLabel = "IN", description = "The file to read; - is standard input.")
  private InputFile input;

  @Mixin private OutputFlags outputs;

  @Mixin private TableFlags tableFlags;

  @Option(
      names = "--row",
      paramLabel = "Y",
      description = "Read the luma of this row of a picture, from 0 at the top.")
  private @Nullable Integer row;

  @Option(
      names = "--bytes",
      paramLabel = "N",
      description = "The largest file, such as 300 or 2k (the default is " + DEFAULT_BYTES + ").")
  private @Nullable ByteCount bytes;

  @Option(names = "--maps", paramLabel = "N", description = "The most maps.")
  private @Nullable Integer maps;

  @Option(
      names = "--snr",
      paramLabel = "DB",
      description = "The least ratio of the signal's variance to the squared error.")
  private @Nullable Double snr;

  @Mixin private SignalMethodFlags methodFlags;

  @Override
  public Integer call() throws IOException {
    SignalTarget target = UsageException.check(this::target);
    SignalMethod method = methodFlags.given() ? UsageException.check(methodFlags::method) : null;
    if (row != null && (row < 0 || tableFlags.given())) {
      throw new UsageException(
          "--row counts from 0, and goes with none of --column, --decimal, --where, --time, --gaps and --valid");
    }
    TableOptions options = tableFlags.options();
    OutputFile output = outputs.forInput(input.checked(), "frond");
    TimeSeries series = input.blame(() -> series(options));
    EncodedSignal signal =
        input.blame(
            () ->
                method == null
                    ? SignalEncoder.encodeSeries(series, target)
                    : SignalEncoder.encodeSeries(series, target, method));
    output.write(signal.bytes());
    int stepsDown = signal.falseStepsDown();
    if (stepsDown > 0) {
      input.warn(
          "it only rises, as a meter does, but decodes with "
              + stepsDown
              + (stepsDown == 1 ? " step" : " steps")
              + " down; raise --bytes, or take the running maximum before you take differences");
    }
    output.report(
        String.format(
            Locale.ROOT,
            "%s: %d bytes, %d samples, %d %s, SNR %s, largest error %s",
            output.name(),
            signal.bytes().length,
            series.samples().length,
            signal.maps(),
            signal.maps() == 1 ? "map" : "maps",
            Double.isInfinite(signal.snr())
                ? "infinite"
                : String.format(Locale.ROOT, "%.2f dB", signal.snr()),
            rounded(signal.largestError())));
    output.report(output.name() + ": " + collageBound(signal));
    if (!series.origin().isEmpty()) {
      output.report(input.name() + ": took " + series.origin());
    }
    return ExitCode.DONE;
  }

  private static String collageBound(EncodedSignal signal) {
    String factor = rounded(signal.lipschitzFactor());
    return signal.collageBound().isEmpty()
        ? "no collage bound, as the Lipschitz factor " + factor + " is not under 1"
        : "collage bound %s on the largest error (collage error %s, Lipschitz factor %s)"
            .formatted(
                rounded(signal.collageBound().getAsDouble()),
                rounded(signal.collageError()),
                factor);
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  private SignalTarget target() {
    if (Stream.of(bytes, maps, snr).filter(Objects::nonNull).count() > 1) {
      throw new UsageException("give only one of --bytes, --maps and --snr");
    } else if (maps != null) {
      return SignalTarget.maps(maps);
    }
    return snr != null
        ? SignalTarget.snr(snr)
        : SignalTarget.bytes(bytes == null ? DEFAULT_BYTES : bytes.intValue());
  }

  private TimeSeries series(TableOptions options) throws IOException {
    return row == null
        ? TimeSeries.read(input.bytes(), options, input::warn)
        : TimeSeries.of(ScanLine.luma(input.openPicture().picture(), row));
  }
}
