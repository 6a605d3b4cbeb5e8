package dev.frond.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.Picture;
import dev.frond.encoder.io.TestPictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UploadTest {
  @Test
  void anUploadBecomesASquareThumbnailAPlaceholderAndAFullPicture() throws IOException {
    byte[] jpeg = TestPictures.file(TestPictures.gradient(300, 200), "jpeg");
    Upload kept = Upload.of(jpeg, warning -> {});
    assertThat(
            Stream.of(
                kept.thumbnail(), Base64.getDecoder().decode(kept.placeholder()), kept.full()))
        .map(Picture::decode)
        .map(picture -> picture.width() + "x" + picture.height())
        .containsExactly("128x128", "64x43", "300x200");
  }

  @Test
  void theManualShowsThisCode() throws IOException {
    String manual = Files.readString(Path.of("../../docs/host-library.md"));
    String source = Files.readString(Path.of("src/test/java/dev/frond/examples/Upload.java"));
    assertThat(manual)
        .containsIgnoringWhitespaces(source.substring(source.indexOf("record Upload")));
  }
}
