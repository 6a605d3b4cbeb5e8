package dev.frond.encoder.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.Kind;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.FileBytes;
import dev.frond.decoder.internal.Framing;
import dev.frond.encoder.internal.ContainerWriter.Header;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class ContainerWriterTest {
  @Property(tries = 200, seed = "1")
  void theHeaderReadsBack(
      @ForAll @IntRange(max = 3) int code,
      @ForAll @IntRange(min = 1, max = 16384) int width,
      @ForAll @IntRange(min = 1, max = 16384) int height,
      @ForAll boolean colour,
      @ForAll @Size(max = 15) List<@IntRange(max = 3000) Integer> lengths)
      throws FrondException {
    Kind kind = Framing.kind(1, code);
    List<byte[]> segments = lengths.stream().map(ContainerWriterTest::noise).toList();
    byte[] file = ContainerWriter.write(kind, width, height, colour, !colour, segments);
    Container read = load(file);
    assertThat(List.of(read.kind, read.width, read.height, read.colour, read.alpha))
        .isEqualTo(List.of(kind, width, height, colour, !colour));
    assertThat(read.bytesThrough(segments.size())).isEqualTo(file.length);
    for (int i = 0; i < segments.size(); i++) {
      assertThat(read.segmentLength(i)).isEqualTo(lengths.get(i));
    }
  }

  @Example
  void everyHeaderReadsBackAsItselfOrIsRefused() throws FrondException {
    List<String> written = new ArrayList<>();
    for (int version = 0; version < 8; version++) {
      for (Kind kind : Kind.values()) {
        for (boolean half : new boolean[] {false, true}) {
          Header header = new Header(version, kind, 9, 9, true, false, half, false);
          byte[] file;
          try {
            file = ContainerWriter.write(header, List.of(noise(3), new byte[0], new byte[0]));
          } catch (IllegalArgumentException refused) {
            continue;
          }
          Container read = load(file);
          assertThat(List.of(read.version, read.kind, read.halfChroma, read.segmentCount()))
              .isEqualTo(List.of(version, kind, half, 1));
          written.add(version + " " + kind + (half ? "/2" : ""));
        }
      }
    }
    assertThat(String.join(", ", written))
        .isEqualTo(
            "1 PYRAMID, 1 COLLAGE, 1 SCENE, 1 SIGNAL, 2 PYRAMID, 2 PYRAMID/2, 2 COLLAGE,"
                + " 3 PYRAMID, 3 PYRAMID/2, 3 GRAPHIC");
  }

  @Example
  void aLengthThatOverflowsItsFieldIsRefused() {
    Header placeholder = new Header(2, Kind.PYRAMID, 9, 9, true, false, false, true);
    assertThatThrownBy(() -> ContainerWriter.write(placeholder, List.of(noise(512))))
        .hasMessage("512 does not fit a field of 9 bits");
  }

  @Example
  void anyChangedByteOfAFileOverAKilobyteIsNoticed() {
    byte[] file =
        ContainerWriter.write(Kind.PYRAMID, 99, 99, true, false, List.of(noise(30), noise(990)));
    for (int i = 0; i < 255 * 16 + file.length; i++) {
      // Every change to the header, and one to each byte of the file.
      byte[] damaged = file.clone();
      damaged[i < 255 * 16 ? i / 255 : i - 255 * 16] ^= (byte) (1 + i % 255);
      assertThatThrownBy(() -> load(damaged), "case %d", i).isInstanceOf(FrondException.class);
    }
  }

  @Example
  void theChecksumIsTheUsualCrc16() {
    byte[] digits = "123456789".getBytes(StandardCharsets.US_ASCII);
    assertThat(Framing.checksum(Framing.CHECKSUM_START, digits, 0, 9)).isEqualTo(0x29B1);
  }

  private static Container load(byte[] file) throws FrondException {
    Container container = new Container(new FileBytes(file));
    container.load(container.segmentCount(), false);
    return container;
  }

  private static byte[] noise(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }
}
