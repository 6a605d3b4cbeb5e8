package dev.frond.samples.android;

import static dev.frond.samples.android.TestFiles.pixels;
import static dev.frond.samples.android.TestFiles.size;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.Assert.assertThrows;

import android.content.res.AssetFileDescriptor;
import android.graphics.Bitmap;
import android.graphics.Rect;
import android.os.ParcelFileDescriptor;
import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondException.Reason;
import dev.frond.decoder.Kinds;
import dev.frond.decoder.Limits;
import dev.frond.decoder.View;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;

@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35, manifest = Config.NONE)
public class RegionDecoderTest {
  private static final Rect CORNER = new Rect(1400, 1000, 1500, 1100);

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private byte[] tiled;

  @Before
  public void encode() throws IOException {
    tiled = TestFiles.tiledPhoto();
  }

  @Test
  public void regionsOnManyThreadsAreThosePartsOfTheWhole() throws Exception {
    Bitmap whole = new BitmapDecoder().fit(Frond.open(tiled), 1500, 1100, null, null);
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try (RegionDecoder decoder = RegionDecoder.open(saved(tiled), Limits.UNTRUSTED)) {
      List<Future<Bitmap>> regions = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        Rect region = new Rect(230 * i, 160 * i, 230 * i + 300, 160 * i + 200);
        regions.add(threads.submit(() -> decoder.decodeRegion(region, 1)));
      }
      for (int i = 0; i < 6; i++) {
        Bitmap expected = Bitmap.createBitmap(whole, 230 * i, 160 * i, 300, 200);
        assertThat(regions.get(i).get().sameAs(expected)).isTrue();
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  public void aRegionNeedsNoByteOfOtherTiles() throws Exception {
    View view = View.of(100, 100).crop(CORNER.left, CORNER.top, 100, 100);
    int[] ranges = Frond.open(tiled).plan(view).byteRanges();
    byte[] holed = new byte[tiled.length];
    for (int i = 0; i < ranges.length; i += 2) {
      System.arraycopy(tiled, ranges[i], holed, ranges[i], ranges[i + 1] - ranges[i]);
    }
    try (RegionDecoder decoder = RegionDecoder.open(saved(holed), Limits.UNTRUSTED)) {
      assertThat(pixels(decoder.decodeRegion(CORNER, 1)))
          .isEqualTo(pixels(new BitmapDecoder().decode(Frond.open(tiled), view, null, null)));
      assertThat(failureOf(decoder, new Rect(0, 0, 100, 100))).isEqualTo(Reason.DAMAGED);
    }
  }

  @Test
  public void aRegionIsSampledAndCutToThePicture() throws Exception {
    try (RegionDecoder decoder = RegionDecoder.open(saved(tiled), Limits.UNTRUSTED)) {
      assertThat(size(decoder.decodeRegion(new Rect(1400, -50, 1600, 50), 3))).isEqualTo("34x17");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> decoder.decodeRegion(new Rect(1500, 0, 1600, 50), 1));
      assertThatIllegalArgumentException().isThrownBy(() -> decoder.decodeRegion(CORNER, 0));
    }
  }

  @Test
  public void aDescriptorIsReadOnlyWithinItsPartAndNotAfterClosing() throws Exception {
    byte[] archive = new byte[77 + tiled.length];
    System.arraycopy(tiled, 0, archive, 77, tiled.length);
    ParcelFileDescriptor file =
        ParcelFileDescriptor.open(saved(archive), ParcelFileDescriptor.MODE_READ_ONLY);
    AssetFileDescriptor cut = new AssetFileDescriptor(file, 77, tiled.length - 1);
    RegionDecoder decoder = RegionDecoder.open(cut, Limits.UNTRUSTED, Kinds.all());
    assertThat(size(decoder.decodeRegion(new Rect(0, 0, 9, 9), 1))).isEqualTo("9x9");
    assertThat(failureOf(decoder, CORNER)).isEqualTo(Reason.TRUNCATED);
    decoder.close();
    assertThat(failureOf(decoder, new Rect(0, 0, 9, 9))).isEqualTo(Reason.UNREADABLE);
  }

  @Test
  public void anotherKindOfFileIsRefused() throws IOException {
    File text = saved(new byte[] {'h', 'i'});
    assertThat(
            assertThrows(FrondException.class, () -> RegionDecoder.open(text, Limits.UNTRUSTED))
                .reason())
        .isEqualTo(Reason.NOT_FROND);
  }

  private static Reason failureOf(RegionDecoder decoder, Rect region) {
    return assertThrows(FrondException.class, () -> decoder.decodeRegion(region, 1)).reason();
  }

  private File saved(byte[] bytes) throws IOException {
    return Files.write(folder.newFile().toPath(), bytes).toFile();
  }
}
