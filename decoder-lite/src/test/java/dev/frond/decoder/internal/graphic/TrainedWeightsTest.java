package dev.frond.decoder.internal.graphic;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TrainedWeightsTest {
  @Test
  void theSpecificationListsTheDecodersWeights() throws IOException {
    String listed =
        Files.readAllLines(Path.of("../docs/format/graphic-tables.md")).stream()
            .filter(line -> line.startsWith("    "))
            .map(String::trim)
            .collect(joining());
    assertThat(listed).isEqualTo(TrainedWeights.FULL_COLOUR + TrainedWeights.PALETTE);
  }

  @Test
  void everyContextHasAWeight() {
    assertThat(TrainedWeights.FULL_COLOUR).hasSize(Contexts.FULL_COLOUR);
    assertThat(TrainedWeights.PALETTE).hasSize(Contexts.PALETTE);
  }
}
