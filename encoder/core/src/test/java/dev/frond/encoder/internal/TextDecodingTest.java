package dev.frond.encoder.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.internal.text.TextDecoding;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecodingTest {
  private static final String TEXT = "Außen\t20°C\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncodingAndIsDropped(String charset) {
    byte[] bytes = ("\ufeff" + TEXT).getBytes(Charset.forName(charset));
    assertThat(TextDecoding.decode(bytes)).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void anEncodingIsFoundWithoutAMark(String charset) {
    assertThat(TextDecoding.decode(TEXT.getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
  }

  @Test
  void aStoredReplacementCharacterLeavesAFileUtf8() {
    assertThat(TextDecoding.decode("\ufffd 20°C".getBytes(UTF_8))).isEqualTo("\ufffd 20°C");
  }

  @Test
  void oneDamagedByteLeavesAFileUtf8() {
    byte[] bytes = TEXT.getBytes(UTF_8);
    bytes[0] = (byte) 0xC3;
    assertThat(TextDecoding.decode(bytes)).isEqualTo("\ufffdußen\t20°C\n");
  }

  @Test
  void typographicSpacesAndMinusSignsBecomePlain() {
    assertThat(TextDecoding.plain("\u22121\u202f000\u00a0\u20132\u200b")).isEqualTo("-1 000 -2");
  }
}
