package dev.frond.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PixelFormatTest {
  private static final int ORANGE = 0xFFFF8000;

  @Test
  void eachFormatHasItsByteOrder() {
    assertThat(packed(PixelFormat.RGB888, ORANGE)).containsExactly(0xFF, 0x80, 0x00);
    assertThat(packed(PixelFormat.RGB565_BIG_ENDIAN, ORANGE)).containsExactly(0xFC, 0x00);
    assertThat(packed(PixelFormat.RGB565_LITTLE_ENDIAN, ORANGE)).containsExactly(0x00, 0xFC);
    assertThat(packed(PixelFormat.GREY8, ORANGE)).containsExactly(152);
  }

  @Test
  void theBackgroundShowsThrough() {
    assertThat(packed(PixelFormat.RGB888, 0x40FF0000)).containsExactly(64, 0, 191);
    assertThat(packed(PixelFormat.RGB888, 0x00FFFFFF)).containsExactly(0, 0, 255);
  }

  private static byte[] packed(PixelFormat format, int argb) {
    byte[] out = new byte[format.bytesPerPixel()];
    format.pack(new int[] {argb}, 1, 0x0000FF, out, 0);
    return out;
  }
}
