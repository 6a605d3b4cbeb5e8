package dev.frond.decoder.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.frond.decoder.Frond;
import dev.frond.decoder.View;
import dev.frond.fixed.Affine;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DeviceJarsIT {
  private static final Path MAIN = jar("");
  private static final Path PHOTOS = jar("-photos");

  @Test
  void thePackagedJarsBreakNoRule() throws IOException, URISyntaxException {
    assertThat(DeviceRules.breaches(List.of(jarOf(Affine.class), MAIN, PHOTOS))).isEmpty();
  }

  @Test
  void theTestsBesideThisOneRunOnTheMainJar() throws URISyntaxException {
    assertThat(jarOf(Frond.class)).isEqualTo(MAIN);
  }

  @Test
  void theFullJarIsACopyOfTheMainOne() {
    assertThat(jar("-full")).hasSameBinaryContentAs(MAIN);
  }

  @Test
  void thePhotosJarTakesAtMost65536Bytes() throws IOException {
    assertThat(Files.size(PHOTOS)).isLessThanOrEqualTo(65_536);
  }

  @Test
  void stackTracesHaveLineNumbers() {
    Throwable inDecoder = catchThrowable(() -> View.of(0, 0));
    Throwable inFixedPoint = catchThrowable(() -> new Affine().store(new long[0], 0));
    assertThat(inDecoder.getStackTrace()[0].toString()).containsPattern("View.java:\\d+");
    assertThat(inFixedPoint.getStackTrace()[0].toString()).containsPattern("Affine.java:\\d+");
  }

  @Test
  void theModuleShowsItsInternalsToTheEncoderAlone() {
    ModuleDescriptor module =
        ModuleFinder.of(MAIN).find("dev.frond.decoder").orElseThrow().descriptor();
    assertThat(module.exports())
        .filteredOn(export -> !export.targets().equals(Set.of("dev.frond.encoder")))
        .extracting(Exports::source)
        .containsExactlyInAnyOrder(
            "dev.frond.decoder", "dev.frond.decoder.palette", "dev.frond.decoder.signal");
  }

  private static Path jar(String suffix) {
    return Path.of(System.getProperty("jar.stem") + suffix + ".jar");
  }

  private static Path jarOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
