package dev.frond.encoder.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTypeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P2 1 1 255 7                             | PNM
          P1 is the first port                     | OTHER_TEXT
          ; A comment~frond-scene 1~size 9 9       | SCENE
          half { ; a b c d e f~.5 0 0 .5 0 0 1~}   | IFS
          index,value~0,-1.5                       | TABLE
          when;heat~noon;20,5~dusk;~night;3        | TABLE
          {~"width": 48,~"height": 32~}            | OTHER_TEXT
          Buy 2 ferns, 3 pots~and soil             | OTHER_TEXT
          """)
  void textIsToldApartByItsSyntax(String lines, FileType type) {
    byte[] text = lines.replace('~', '\n').getBytes(UTF_8);
    assertThat(FileType.of(text, 0, text.length)).isEqualTo(type);
  }
}
