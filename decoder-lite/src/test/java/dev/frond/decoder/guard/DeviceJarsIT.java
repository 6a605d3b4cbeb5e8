package dev.frond.decoder.guard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.Frond;
import dev.frond.fixed.Fixed;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeviceJarsIT {
  @Test
  void thePackagedJarsBreakNoRule() throws IOException, URISyntaxException {
    assertThat(DeviceRules.breaches(List.of(jarOf(Fixed.class), jarOf(Frond.class)))).isEmpty();
  }

  private static Path jarOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
