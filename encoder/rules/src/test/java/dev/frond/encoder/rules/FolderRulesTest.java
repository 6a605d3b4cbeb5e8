package dev.frond.encoder.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.rules.Claim.Rank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderRulesTest {
  @ParameterizedTest
  @CsvSource({
    "a.jpg, a.frond",
    "a.v2.PNG, a.v2.frond",
    "a, a.frond",
    ".png, .png.frond",
    "caf%E9.jpg, caf%E9.frond"
  })
  void anOutputReplacesOnlyTheLastExtension(String input, String output) {
    assertThat(FolderRules.outputName(input, "frond")).isEqualTo(output);
  }

  @Test
  void aRawFileIsKnownByItsNameOrByTheReadersWord() {
    assertThat(Claim.ofPicture("a.NEF", false).rank()).isEqualTo(Rank.PREVIEW);
    assertThat(Claim.ofPicture("a.tif", true).rank()).isEqualTo(Rank.PREVIEW);
    assertThat(Claim.ofPicture("a.tif", false).rank()).isEqualTo(Rank.WHOLE);
  }
}
