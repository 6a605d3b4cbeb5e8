package dev.frond.encoder.cli.signal;

import dev.frond.decoder.Limits;
import dev.frond.decoder.signal.Signal;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.cli.files.FileNames;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.cli.files.OutputFlags;
import dev.frond.encoder.io.PictureFormat;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.signal.SignalCsv;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frond signal decode}. */
@Command(
    name = "decode",
    description = "Decode a signal to a CSV file or a plot.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  frond signal decode weather.frond -o values.csv",
      "  frond signal decode weather.frond --plot chart.png"
    })
final class SignalDecodeCommand implements Callable<Integer> {
  private static final Size DEFAULT_SIZE = new Size(1000, 320);

  @Parameters(paramLabel = "IN", description = "The file to read; - is standard input.")
  private InputFile input;

  @Mixin private OutputFlags outputs;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "How many values to write (the default is as many as were encoded).")
  private @Nullable Integer samples;

  @Option(
      names = "--plot",
      paramLabel = "OUT.png",
      description = "Draw a chart. The values are then written only if -o is given.")
  private @Nullable Path plot;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The chart's size (the default is 1000x320).")
  private @Nullable Size size;

  @Override
  public Integer call() throws IOException {
    boolean writesValues = plot == null || outputs.given();
    checkFlags(writesValues);
    input.checked();
    OutputFile table = writesValues ? outputs.forInput(input, "csv") : null;
    OutputFile chart = plot == null ? null : outputs.named(plot).sparing(input).checked();
    if (chart != null) {
      chart.pictureFormat();
    }
    if (table != null) {
      checkTable(table, chart);
    }
    Signal signal = input.blame(() -> Signal.open(input.bytes()));
    if (table != null) {
      int[] levels = input.blame(() -> levels(signal));
      table.write(out -> writeCsv(signal, levels, out));
      (chart != null && chart.isPipe() ? chart : table)
          .report(table.name() + ": " + levels.length + " samples");
    }
    if (chart != null) {
      Size chosen = size == null ? DEFAULT_SIZE : size;
      chart.writePicture(input.blame(() -> SignalPlot.draw(signal, chosen)));
      (table != null && table.isPipe() ? table : chart).report(chart.name() + ": " + chosen);
    }
    return ExitCode.DONE;
  }

  private void checkFlags(boolean writesValues) {
    int most = Limits.DEFAULT.samples();
    if (samples != null && (samples < 1 || samples > most || !writesValues)) {
      throw new UsageException("--samples is for the CSV file, and from 1 to " + most);
    } else if (size != null && plot == null) {
      throw new UsageException("--size needs --plot");
    } else if (size != null && size.pixels() > Limits.DEFAULT.pixels()) {
      throw new UsageException("--size is over " + Limits.DEFAULT.pixels() + " pixels");
    }
  }

  private static void checkTable(OutputFile table, @Nullable OutputFile chart) {
    Path path = table.path().toAbsolutePath().normalize();
    if (chart != null && path.equals(chart.path().toAbsolutePath().normalize())) {
      throw new UsageException("-o and --plot name the same file");
    } else if (PictureFormat.ofExtension(FileNames.extension(path)).isPresent()) {
      throw new UsageException("-o writes CSV; for a picture, use --plot " + table.name());
    }
  }

  private int[] levels(Signal signal) throws IOException {
    int[] levels = new int[samples == null ? signal.samples() : samples];
    signal.read(levels);
    signal.times(); // so that damage there is the input's fault too
    return levels;
  }

  private static void writeCsv(Signal signal, int[] levels, OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.US_ASCII);
    SignalCsv.write(signal, levels, text);
    text.flush();
  }
}
