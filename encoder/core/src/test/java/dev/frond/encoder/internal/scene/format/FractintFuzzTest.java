package dev.frond.encoder.internal.scene.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.MethodSource;

class FractintFuzzTest {
  private static final String PLAIN = "a { .5 0 0 .5 0 0 .4 \n .3 -.2 .2 .3 1 1 .6 }";

  static List<byte[]> seeds() {
    return Stream.of(
            PLAIN,
            "b (3D) { 1 }\r\n"
                + "comment { x }\r\n"
                + "c ; turn\r\n"
                + "{0,-1,1,0,0,0,.5\t.4 0 0 4e-1 1 0 -1}\u001a",
            "w a b c d e f p\nw1 1/2 0 0 1/2 0 0 40% # one\n\nw2 .3 -.2 .2 .3 1 1 60%",
            "<flame><xform weight='1' linear='1' coefs='.5 0 0 .5 1 0'/></flame>",
            "d {\n.5 1.2 0 .5 0 0\n0 0 0 .2 1 1\n}")
        .map(text -> text.getBytes(UTF_8))
        .toList();
  }

  @MethodSource("seeds")
  @FuzzTest
  void anyTextGivesAFileOrAnExplanation(byte[] text) {
    if (text != null) {
      TextFuzzing.isEncoded(text);
    }
  }

  @Test
  void soDoSeededChanges() {
    TextFuzzing.changeWords(PLAIN, 200);
  }
}
