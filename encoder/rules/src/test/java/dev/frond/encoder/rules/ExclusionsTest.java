package dev.frond.encoder.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class ExclusionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *.gif          | x/y/a.gif       | a.gif.png
          drafts/        | x/drafts        | x/drafts2
          x/*.png        | x/a.png         | x/y/a.png
          /a.png         | a.png           | x/a.png
          x/**           | x/y/a.png       | y/x/a.png
          **/raw/*       | raw/a.png       | straw/a.png
          IMG_?.{jp*,gif}| IMG_1.jpeg      | IMG_12.gif
          [!a-c]*        | x/d.png         | x/b.png
          a+(1)[.png     | a+(1)[.png      | aa1[.png
          """)
  void aGlobMatchesANameOrWithASlashAPath(String glob, String excluded, String taken) {
    Exclusions exclusions =
        CommandLine.populateCommand(new Exclusions(), "--exclude", "other", "--exclude", glob);
    assertThat(exclusions.skip(excluded, false)).contains(Skip.EXCLUDED);
    assertThat(exclusions.skip(taken, false)).isEmpty();
  }
}
