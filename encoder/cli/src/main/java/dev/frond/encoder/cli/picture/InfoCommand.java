package dev.frond.encoder.cli.picture;

import dev.frond.decoder.Frond;
import dev.frond.encoder.FrondReport;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.console.FactSheet;
import dev.frond.encoder.cli.console.Messages;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.cli.files.ForceFlag;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.Json;
import dev.frond.encoder.cli.files.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frond info}. */
@Command(
    name = "info",
    description = "Say what a .frond file holds, and what decoding it costs.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  frond info photo.frond --draw maps.png",
      "  frond info photo.frond --fit 320x240 --json"
    })
public final class InfoCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A .frond file; - is standard input.")
  private InputFile input;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(names = "--draw", paramLabel = "OUT.png", description = "Draw where the maps are used.")
  private @Nullable Path draw;

  @Mixin private ForceFlag force;
  @Mixin private ViewFlags views;

  @Override
  public Integer call() throws IOException {
    views.check();
    OutputFile drawing =
        draw == null ? null : OutputFile.typed(draw, force.given()).sparing(input).checked();
    if (drawing != null && drawing.isPipe() && json) {
      throw new UsageException("--json and --draw cannot both go to standard output");
    }
    byte[] bytes = input.bytes();
    FrondReport report = input.blame(() -> FrondReport.of(bytes));
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("file", input.name());
    facts.putAll(input.blame(() -> report.facts(views.view(Frond.open(bytes)))));
    if (drawing != null) {
      drawing.writePicture(input.blame(report::draw));
    }
    if (json) {
      Json.print(facts);
    } else if (drawing == null || !(drawing.isPipe() || Messages.isQuiet())) {
      FactSheet.print(facts);
    }
    return ExitCode.DONE;
  }
}
