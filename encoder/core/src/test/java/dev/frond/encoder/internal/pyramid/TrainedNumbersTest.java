package dev.frond.encoder.internal.pyramid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.internal.pyramid.AlphaPredictor;
import dev.frond.decoder.internal.pyramid.TrainedNumbers;
import dev.frond.decoder.internal.pyramid.TrainedTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TrainedNumbersTest {
  @Test
  void theSpecificationListsTheDecodersNumbers() throws IOException {
    int[] listed =
        Files.readAllLines(Path.of("../../docs/format/pyramid-tables.md")).stream()
            .filter(line -> line.startsWith("    "))
            .flatMap(line -> Arrays.stream(line.trim().split(" +")))
            .mapToInt(Integer::parseInt)
            .toArray();
    TrainedTables tables = TrainedNumbers.TABLES;
    int[] used =
        Stream.of(
                tables.magnitudeWeights,
                tables.signWeights,
                tables.shiftScales,
                new int[][] {tables.shrinkScales},
                tables.priors,
                IntStream.range(0, AlphaPredictor.FILTERS)
                    .mapToObj(AlphaPredictor::weights)
                    .toArray(int[][]::new))
            .flatMap(Arrays::stream)
            .flatMapToInt(Arrays::stream)
            .toArray();
    assertThat(listed).isEqualTo(used);
  }
}
