package dev.frond.encoder.internal.picture;

import static dev.frond.encoder.io.TestPictures.bytes;
import static dev.frond.encoder.io.TestPictures.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.frond.encoder.Comparison;
import dev.frond.encoder.Picture;
import dev.frond.encoder.io.ExternalDecoders;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.TestPictures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts stand in for the programs, except where the real ones are installed. */
@DisabledOnOs(OS.WINDOWS)
class ExternalDecodersTest {
  private static final byte[] HEIC = box("ftyp", bytes("heic\0\0\0\0mif1heic"));
  private static final byte[] AVIF = box("ftyp", bytes("avif\0\0\0\0mif1miaf"));
  private static final Picture GRADIENT = TestPictures.gradient(96, 64);

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void aMissingProgramIsNamedWithItsPackage() {
    Map.of(HEIC, "libheif-examples", AVIF, "libavif-bin", bytes("\377\n"), "libjxl-tools")
        .forEach((file, name) -> assertThatThrownBy(() -> read(file)).hasMessageContaining(name));
  }

  @Test
  void theProgramSeesOnlyNamesOfOurOwnInAFolderThatIsRemoved() throws IOException {
    install(
        "heif-convert",
        GRADIENT,
        "echo \"$*\" >$HERE/arguments; pwd >$HERE/cwd; cp $HERE/made.png $2");
    Path hostile = Files.write(folder.resolve("--help $(exit).heic"), HEIC);
    PictureFile file =
        PictureFile.open(hostile, ExternalDecoders.in(List.of(folder)), warnings::add);
    assertThat(file.picture().argb()).isEqualTo(GRADIENT.argb());
    assertThat(folder.resolve("arguments")).hasContent("in.heic out.png");
    assertThat(Path.of(Files.readString(folder.resolve("cwd")).strip())).doesNotExist();
    assertThat(warnings).isEmpty();
  }

  @Test
  void aProgramsFailureIsPassedOn() throws IOException {
    install("djxl", GRADIENT, "echo starting; echo bad header >&2; cp $HERE/made.png $2; exit 1");
    assertThatThrownBy(() -> read(bytes("\377\n")))
        .hasMessage("damaged or unsupported JPEG XL file: djxl says: bad header");
  }

  @Test
  void aProgramThatHangsIsStopped() throws IOException {
    install("heif-dec", GRADIENT, "exec sleep 600");
    ExternalDecoders impatient =
        ExternalDecoders.in(List.of(folder)).withTimeLimit(Duration.ofMillis(50));
    assertThatThrownBy(() -> PictureFile.open(HEIC, impatient, warnings::add))
        .hasMessageStartingWith("heif-dec was stopped at the time limit");
    assertThat(ProcessHandle.current().descendants())
        .noneMatch(child -> child.info().commandLine().orElse("").endsWith("sleep 600"));
  }

  @Test
  void ofSeveralPicturesTheFirstIsTaken() throws IOException {
    install("heif-convert", GRADIENT, "cp $HERE/made.png out-1.png; touch out-2.png");
    assertThat(read(HEIC).argb()).isEqualTo(GRADIENT.argb());
    assertThat(warnings).singleElement().asString().contains("several");
  }

  @Test
  void coloursThatOnlyTheContainerStatesAreConverted() throws IOException {
    install("heif-convert", TestFiles.flat(2, 2, 0xFFC86432), "cp $HERE/made.png $2");
    byte[] displayP3 = box("colr", join(bytes("nclx"), bytes(0, 12, 0, 13, 0, 6, 0)));
    assertThat(read(join(HEIC, meta(displayP3))).argb()).containsOnly(0xFFD75D1F);
  }

  /** The stored picture is 1 2 above 3 4. A turn is to the left; mirror 0 swaps top and bottom. */
  @ParameterizedTest
  @CsvSource({
    "0,,1234", "1,,2413", "2,,4321", "3,,3142", "0,0,3412", "1,0,1324",
    "2,0,2143", "3,0,4231", "0,1,2143", "1,1,4231", "2,1,3412", "3,1,1324"
  })
  void anAvifIsTurnedOnceWhateverItsProgramWouldDo(int turns, Integer mirror, String shown)
      throws IOException {
    int[] stored = {0xFF000001, 0xFF000002, 0xFF000003, 0xFF000004};
    install("avifdec", Picture.ofArgb(2, 2, stored), "cp $1 $HERE/given; cp $HERE/made.png $2");
    byte[] turn = box("irot", bytes(turns));
    byte[] file = join(AVIF, mirror == null ? meta(turn) : meta(turn, box("imir", bytes(mirror))));
    assertThat(read(file).argb())
        .isEqualTo(shown.chars().map(digit -> stored[digit - '1']).toArray());
    byte[] given = Files.readAllBytes(folder.resolve("given"));
    assertThat(new HeifProperties(ByteBuffer.wrap(given)).orientationTag()).isEqualTo(1);
  }

  @Test
  void damagedPropertiesAreLeftToTheProgram() {
    byte[] file = join(AVIF, meta(box("irot", bytes(1)), box("colr", bytes("nclx\0\1\0\1\0\0\0"))));
    for (int at = 0; at < file.length; at++) {
      for (int value : new int[] {0, 1, 9, 0x7F, 0xFF}) {
        byte[] damaged = file.clone();
        damaged[at] = (byte) value;
        HeifProperties properties = new HeifProperties(ByteBuffer.wrap(damaged));
        assertThat(properties.orientationTag()).isBetween(1, 8);
        assertThat(properties.codePoints().orElse(new byte[4])).hasSize(4);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "heif-enc -q 90 in.png -o out.heic, false",
    "avifenc -s 10 --irot 2 in.png out.avif, true",
    "cjxl in.png out.jxl, false"
  })
  void realFilesAreRead(String command, boolean upsideDown)
      throws IOException, InterruptedException {
    Files.write(folder.resolve("in.png"), TestPictures.file(GRADIENT, "png"));
    Process encoder =
        new ProcessBuilder("sh", "-c", command + " >log 2>&1").directory(folder.toFile()).start();
    assumeTrue(encoder.waitFor() == 0, "it is installed");
    Path file = folder.resolve(command.substring(command.lastIndexOf(' ') + 1));
    int[] expected = GRADIENT.argb().clone();
    Arrays.setAll(expected, at -> GRADIENT.argb()[upsideDown ? expected.length - 1 - at : at]);
    Picture read = PictureFile.open(file, ExternalDecoders.onPath(), warnings::add).picture();
    assertThat(Comparison.of(Picture.ofArgb(96, 64, expected), read).psnr()).isGreaterThan(33);
    assertThat(warnings).isEmpty();
  }

  private Picture read(byte[] file) throws IOException {
    return PictureFile.open(file, ExternalDecoders.in(List.of(folder)), warnings::add).picture();
  }

  private void install(String program, Picture made, String script) throws IOException {
    Files.write(folder.resolve("made.png"), TestPictures.file(made, "png"));
    Path file =
        Files.writeString(folder.resolve(program), "#!/bin/sh\nHERE=${0%/*}\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  /** Ties the properties to item 1, the main one. */
  private static byte[] meta(byte[]... properties) {
    byte[] numbers =
        bytes(IntStream.rangeClosed(1, properties.length).map(number -> 0x80 | number).toArray());
    byte[] ties =
        box("ipma", join(bytes(0, 0, 0, 0, 0, 0, 0, 1, 0, 1, properties.length), numbers));
    byte[] all = box("iprp", join(box("ipco", join(properties)), ties));
    return box("meta", join(new byte[4], box("pitm", bytes(0, 0, 0, 0, 0, 1)), all));
  }

  private static byte[] box(String type, byte[] data) {
    return join(ByteBuffer.allocate(4).putInt(8 + data.length).array(), bytes(type), data);
  }
}
