package dev.frond.encoder.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.internal.geometry.Transform;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchiveTest {
  @Test
  void mostAttemptsBuildOnTheBestSystemAndSomeStartAfresh() {
    List<Transform> maps =
        Stream.of(0.3, 0.4, 0.5).map(side -> Transform.scaling(side, side)).toList();
    Overlap fair = new Overlap(0.9, 0.9);
    Archive archive = new Archive(2, 8, 1);
    archive.add(new Candidate(maps, new Likeness(fair, fair), 0));
    List<Attempt> attempts = Stream.generate(archive::nextAttempt).limit(200).toList();
    assertThat(attempts).allMatch(attempt -> maps.containsAll(attempt.start()));
    assertThat(attempts).filteredOn(attempt -> attempt.start().isEmpty()).hasSizeBetween(20, 99);
  }
}
