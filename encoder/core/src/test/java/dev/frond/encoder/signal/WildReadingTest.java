package dev.frond.encoder.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WildReadingTest {
  private static final String LOG = "value~20~21~22~%s~24~23~22~21";
  private static final TableOptions VALID = TableOptions.DEFAULT.withValid(20, 85);

  private final Logs logs = new Logs();

  @ParameterizedTest
  @ValueSource(strings = {"4294967295", "-9999", "65535"})
  void aWildReadingIsKeptAndItsLineNamed(String wild) throws IOException {
    assertThat(logs.read(LOG.formatted(wild), TableOptions.DEFAULT))
        .contains(Double.parseDouble(wild));
    logs.assertWarned("line 5: '" + wild + "' is far from", "--valid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"value~20~21~22~90~24~23~22~21", "rain~0~0~0~14~0~0~0~0"})
  void aPeakIsNotWild(String log) throws IOException {
    logs.readCleanly(log, TableOptions.DEFAULT);
  }

  @Test
  void aReadingOutsideTheValidRangeIsAGap() throws IOException {
    String log = LOG.formatted("4294967295");
    assertThat(logs.read(log, VALID.withGaps(TableOptions.Gaps.LINEAR)))
        .containsExactly(20, 21, 22, 23, 24, 23, 22, 21);
    logs.assertWarned("line 5", "filled as a gap");
    logs.assertRefused(log, VALID, "line 5", "outside --valid", "--gaps");
    logs.assertRefused(log, VALID.withValid(0, 1).withGaps(TableOptions.Gaps.HOLD), "no reading");
  }
}
