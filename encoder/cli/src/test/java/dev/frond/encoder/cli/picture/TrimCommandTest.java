package dev.frond.encoder.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Previews;
import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.TestPictures;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class TrimCommandTest extends Workbench {
  @Test
  void itWritesASmallerFileThatInfoAccepts() throws IOException {
    byte[] file =
        FrondEncoder.encode(TestPictures.noise(200, 20), EncodeOptions.DEFAULT.withEffort(1));
    Run run = succeeds("trim", put("a.frond", file), "--fit", "50x50", "-o", at("b.frond"));
    assertThat(run.out()).contains(Files.size(at("b.frond")) + " of " + file.length + " bytes");
    assertThat(at("b.frond")).hasBinaryContent(Previews.trim(file, new Size(50, 50)));
    succeeds("info", at("b.frond"));
  }

  @Test
  void itNeverReplacesItsInput() throws IOException {
    assertFails(
        Run.frond("trim", encoded("a.frond"), "--fit", "8x8", "-f"),
        ExitCode.BAD_INPUT,
        "own input");
  }
}
