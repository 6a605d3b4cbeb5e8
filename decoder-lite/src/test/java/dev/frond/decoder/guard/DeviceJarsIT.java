package dev.frond.decoder.guard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.Frond;
import dev.frond.fixed.Fixed;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeviceJarsIT {
  @Test
  void thePackagedJarsBreakNoRule() throws IOException, URISyntaxException {
    assertThat(DeviceRules.breaches(List.of(jarOf(Fixed.class), jarOf(Frond.class)))).isEmpty();
  }

  @Test
  void theSmallJarDrawsWhatTheFullOneDoes() throws Exception {
    Path full = Path.of(jarOf(Frond.class).toString().replaceFirst("\\.jar$", "-full.jar"));
    URL[] jars = {full.toUri().toURL(), jarOf(Fixed.class).toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(jars, null);
        Stream<Path> files = Files.walk(Path.of("src/test/resources/conformance"))) {
      Method decode =
          loader
              .loadClass(Frond.class.getName())
              .getMethod("decode", byte[].class, int.class, int.class);
      List<Path> streams = files.filter(file -> file.toString().endsWith(".frond")).toList();
      assertThat(streams).isNotEmpty();
      for (Path stream : streams) {
        byte[] bytes = Files.readAllBytes(stream);
        assertThat(Frond.decode(bytes, 61, 47))
            .as("%s", stream)
            .isEqualTo((int[]) decode.invoke(null, bytes, 61, 47));
      }
    }
  }

  private static Path jarOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
