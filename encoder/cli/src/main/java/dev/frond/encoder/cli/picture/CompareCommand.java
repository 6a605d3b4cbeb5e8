package dev.frond.encoder.cli.picture;

import dev.frond.encoder.Comparison;
import dev.frond.encoder.Picture;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.Json;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.rules.Sizes;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frond compare}. */
@Command(
    name = "compare",
    description =
        "Print the PSNR and the SSIMULACRA 2 score of a copy; either may be a .frond file.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  frond compare photo.jpg photo.frond",
      "  frond compare photo.jpg thumb.frond --fit 192x192 --json"
    })
public final class CompareCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "A", description = "The original; - is standard input.")
  private InputFile first;

  @Parameters(index = "1", paramLabel = "B", description = "A copy of the same size.")
  private InputFile second;

  @Option(
      names = "--fit",
      paramLabel = "WxH|Wx|xH",
      converter = Sizes.Box.class,
      description = "First shrink each to fit this box, as encode does.")
  private @Nullable Size fit;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (first.isPipe() && second.isPipe()) {
      throw new UsageException("only one picture can come from standard input");
    }
    Picture a = read(first);
    Picture b = read(second);
    if (!size(a).equals(size(b))) {
      throw new FileFailure(
          second.name(), "it is " + size(b) + ", but " + first.name() + " is " + size(a));
    }
    Comparison comparison = Comparison.of(a, b);
    double psnr = comparison.psnr();
    if (json) {
      Map<String, Object> facts = new LinkedHashMap<>();
      facts.put("a", first.name());
      facts.put("b", second.name());
      facts.put("width", a.width());
      facts.put("height", a.height());
      facts.put("identical", Double.isInfinite(psnr));
      facts.put("psnr", psnr);
      facts.put("score", comparison.score());
      Json.print(facts);
    } else if (Double.isInfinite(psnr)) {
      System.out.println("PSNR infinite: the pictures are identical");
    } else {
      System.out.println(String.format(Locale.ROOT, "PSNR %.2f dB", psnr));
      System.out.println(String.format(Locale.ROOT, "SSIMULACRA 2 score %.2f", comparison.score()));
    }
    return ExitCode.DONE;
  }

  private Picture read(InputFile input) throws FileFailure {
    PictureFile file = input.openPicture();
    return input.blame(() -> fit == null ? file.picture() : file.shrunkToFit(fit));
  }

  private static Size size(Picture picture) {
    return new Size(picture.width(), picture.height());
  }
}
