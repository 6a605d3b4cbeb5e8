package dev.frond.encoder.internal.graphic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kind;
import dev.frond.decoder.Limits;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.decoder.internal.graphic.GraphicHeader;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.BitWriter;
import dev.frond.encoder.internal.ContainerWriter;
import dev.frond.encoder.internal.ContainerWriter.Header;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class GraphicViewsTest {
  private static final int SIDE = 96;
  private static final Picture PAGE = Screens.page(SIDE, SIDE);

  private final Workspace workspace = new Workspace();

  @Property(tries = 40, seed = "1")
  void aCropIsThatPartOfTheWhole(
      @ForAll @IntRange(max = 60) int x,
      @ForAll @IntRange(max = 60) int y,
      @ForAll @IntRange(min = 1, max = 36) int side,
      @ForAll @IntRange(min = 1, max = 3) int scale,
      @ForAll boolean bilevel)
      throws IOException {
    byte[] file = exact(bilevel ? Screens.bilevel(SIDE, SIDE) : PAGE);
    int[] whole = draw(file, View.of(SIDE * scale, SIDE * scale));
    int out = side * scale;
    int[] expected = new int[out * out];
    Arrays.setAll(expected, i -> whole[(y * scale + i / out) * SIDE * scale + x * scale + i % out]);
    assertThat(draw(file, View.of(out, out).crop(x, y, side, side))).isEqualTo(expected);
  }

  @Example
  void fewColoursKeepHardEdgesAtWholeScalesOnly() throws IOException {
    int[] art = {0xFFFF0000, 0x8000FF00, 0, 0xFF0000FF, -1, 0x01020304};
    byte[] file = exact(Picture.ofArgb(3, 2, art));
    int[] expected = new int[15 * 8];
    Arrays.setAll(expected, i -> art[i / 15 / 4 * 3 + i % 15 / 5]);
    assertThat(draw(file, View.of(15, 8))).isEqualTo(expected);
    assertThat(Arrays.stream(draw(file, View.of(16, 8))).distinct().count()).isGreaterThan(20);
  }

  @Example
  void repeatedPixelsCountAsMuchWorkAsFilteredOnes() throws IOException {
    FrondFile file = Frond.open(exact(Screens.bilevel(8, 8)));
    assertThat(file.plan(View.of(800, 800)).workBound())
        .isGreaterThan(file.plan(View.of(801, 801)).workBound() * 9 / 10);
  }

  @Example
  void smoothedEdgesAreEnlargedSmoothly() throws IOException {
    long colours = Arrays.stream(PAGE.argb()).distinct().count();
    assertThat(Arrays.stream(draw(exact(PAGE), View.of(2 * SIDE, 2 * SIDE))).distinct().count())
        .isGreaterThan(colours);
  }

  @Example
  void aCutFileGivesItsFirstRowsExactlyAndThenWhite() throws IOException {
    byte[] file = exact(PAGE);
    int lastRows = 0;
    for (int length = 12; length < file.length; length += 23) {
      byte[] cut = Arrays.copyOf(file, length);
      int[] argb = draw(cut, View.of(SIDE, SIDE).partial());
      int same = Arrays.mismatch(argb, PAGE.argb());
      assertThat(same % SIDE).isZero();
      assertThat(Arrays.copyOfRange(argb, same, argb.length)).containsOnly(-1);
      assertThat(same / SIDE).isGreaterThanOrEqualTo(lastRows);
      lastRows = same / SIDE;
      assertThatThrownBy(() -> draw(cut, View.of(SIDE, SIDE))).hasMessageContaining("cut off");
    }
    assertThat(lastRows).isGreaterThan(SIDE * 3 / 4);
  }

  @Example
  void theQuotedWorkIsNearTheRealWork() throws IOException {
    Plan plan = Frond.open(exact(Screens.page(400, 400))).plan(View.of(400, 400));
    assertThat(plan.workBound()).isLessThan(plan.decode(workspace, (y, row) -> true) * 3 / 2);
    assertThatThrownBy(
            () -> Frond.open(exact(PAGE)).plan(View.of(9, 9), Limits.DEFAULT.withWork(50_000)))
        .hasMessageContaining("steps of work");
  }

  @Example
  void aFileThatTakesMoreWorkThanItSaysIsDamaged() throws IOException {
    List<byte[]> segments = new GraphicEncoder(PAGE, EncodeOptions.DEFAULT).exactPass().segments();
    GraphicHeader modest = new GraphicHeader(true, false);
    modest.slots = 1 << 14;
    modest.mostDecisions = 100;
    BitWriter head = new BitWriter();
    modest.code(head);
    byte[] file =
        ContainerWriter.write(
            new Header(3, Kind.GRAPHIC, SIDE, SIDE, true, false, false, false),
            List.of(head.finish(), segments.get(1)));
    assertThatThrownBy(() -> draw(file, View.of(SIDE, SIDE)))
        .hasMessageContaining("more work than its header says");
  }

  private int[] draw(byte[] file, View view) throws FrondException {
    Plan plan = Frond.open(file).plan(view);
    int[] argb = new int[plan.width() * plan.height()];
    assertThat(plan.decode(workspace, argb, 0, plan.width())).isLessThanOrEqualTo(plan.workBound());
    return argb;
  }

  private static byte[] exact(Picture picture) throws IOException {
    return FrondEncoder.encode(picture, EncodeOptions.DEFAULT.withLossless(true));
  }
}
