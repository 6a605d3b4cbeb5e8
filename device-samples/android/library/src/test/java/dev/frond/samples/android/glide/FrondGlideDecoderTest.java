package dev.frond.samples.android.glide;

import static dev.frond.samples.android.TestFiles.gradient;
import static dev.frond.samples.android.TestFiles.panorama;
import static dev.frond.samples.android.TestFiles.pixels;
import static dev.frond.samples.android.TestFiles.scene;
import static dev.frond.samples.android.TestFiles.size;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.Assert.assertThrows;

import android.content.Context;
import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.drawable.BitmapDrawable;
import android.graphics.drawable.Drawable;
import android.net.Uri;
import android.os.CancellationSignal;
import com.bumptech.glide.Glide;
import com.bumptech.glide.RequestBuilder;
import com.bumptech.glide.RequestManager;
import com.bumptech.glide.load.DecodeFormat;
import com.bumptech.glide.load.engine.GlideException;
import com.bumptech.glide.load.resource.bitmap.DownsampleStrategy;
import com.bumptech.glide.request.FutureTarget;
import com.sun.net.httpserver.HttpServer;
import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.Kinds;
import dev.frond.decoder.Limits;
import dev.frond.samples.android.BitmapDecoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.Shadows;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowLooper;

/** Loads through Glide itself, with its threads, caches and transformations. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35, manifest = Config.NONE)
public class FrondGlideDecoderTest {
  private final Context context = RuntimeEnvironment.getApplication();
  private RequestManager requests;
  private byte[] file;

  @Before
  public void register() throws IOException {
    Glide glide = Glide.get(context);
    FrondGlideDecoder.register(glide.getRegistry(), glide.getBitmapPool(), Limits.DEFAULT);
    requests = Glide.with(context);
    file = gradient(255);
  }

  @After
  public void stopGlide() {
    Glide.tearDown();
  }

  @Test
  public void bytesAreDecodedAtTheTargetsSizeNotScaledToIt() throws Exception {
    Bitmap bitmap = await(requests.asBitmap().load(file).fitCenter(), 300, 900);
    assertThat(pixels(bitmap)).isEqualTo(Frond.decode(file, 300, 200));
  }

  @Test
  public void aFileLoadsAsADrawableAtItsOwnSize() throws Exception {
    File path = new File(context.getCacheDir(), "a.frond");
    Files.write(path.toPath(), file);
    int own = FutureTarget.SIZE_ORIGINAL;
    Drawable drawable = await(requests.load(path), own, own);
    assertThat(pixels(((BitmapDrawable) drawable).getBitmap()))
        .isEqualTo(Frond.decode(file, 60, 40));
  }

  @Test
  public void theDefaultDiskCacheKeepsAUrlsFrondFileAndNothingElse() throws Exception {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, file.length);
          exchange.getResponseBody().write(file);
          exchange.close();
        });
    server.start();
    try {
      String url = "http://localhost:" + server.getAddress().getPort() + "/a.frond";
      assertThat(size(await(requests.asBitmap().load(url).fitCenter(), 30, 30))).isEqualTo("30x20");
    } finally {
      server.stop(0);
    }
    File[] cached =
        Glide.getPhotoCacheDir(context).listFiles((folder, name) -> !name.equals("journal"));
    assertThat(cached).hasSize(1);
    assertThat(cached[0]).hasBinaryContent(file);
  }

  @Test
  public void aStreamFillsTheTargetInRgb565() throws Exception {
    Uri uri = Uri.parse("content://pictures/a");
    Shadows.shadowOf(context.getContentResolver())
        .registerInputStreamSupplier(uri, () -> new ByteArrayInputStream(file));
    Bitmap bitmap =
        await(requests.asBitmap().load(uri).format(DecodeFormat.PREFER_RGB_565), 20, 20);
    assertThat(bitmap.getConfig()).isEqualTo(Bitmap.Config.RGB_565);
    assertThat(new int[] {bitmap.getWidth(), bitmap.getHeight()}).containsExactly(30, 20);
  }

  @Test
  public void rgb565IsDitheredOnlyOnRequest() throws Exception {
    RequestBuilder<Bitmap> request =
        requests.asBitmap().load(file).format(DecodeFormat.PREFER_RGB_565);
    BitmapDecoder plain = new BitmapDecoder(Bitmap.Config.RGB_565, Limits.DEFAULT);
    assertThat(pixels(await(request.clone(), 60, 40)))
        .isEqualTo(pixels(plain.fit(Frond.open(file), 60, 40, null, null)));
    assertThat(pixels(await(request.set(FrondGlideDecoder.DITHER, true), 60, 40)))
        .isEqualTo(pixels(plain.withDither().fit(Frond.open(file), 60, 40, null, null)));
  }

  @Test
  public void centerCropDecodesOnlyThePanoramasMiddle() throws Exception {
    Bitmap bitmap = await(requests.asBitmap().load(panorama()).centerCrop(), 1080, 1920);
    Bitmap middle = new BitmapDecoder().fill(Frond.open(panorama()), 1080, 1920, null, null);
    assertThat(size(bitmap)).isEqualTo("1080x1920");
    assertThat(bitmap.sameAs(middle)).isTrue();
  }

  @Test
  public void aPanoramaThatIsNotCroppedStaysWholeAndIsNotEnlarged() throws Exception {
    assertThat(size(await(requests.asBitmap().load(panorama()), 1080, 1920))).isEqualTo("4000x500");
  }

  @Test
  public void aSmallTargetIsCoveredByAPanoramaAllTheSame() throws Exception {
    assertThat(size(await(requests.asBitmap().load(panorama()), 100, 100))).isEqualTo("800x100");
  }

  @Test
  public void aWideSceneTakesAtMostFourTimesItsTarget() throws Exception {
    for (DownsampleStrategy covering :
        new DownsampleStrategy[] {null, DownsampleStrategy.AT_LEAST}) {
      RequestBuilder<Bitmap> request = requests.asBitmap().load(scene(16_000, 1000));
      Bitmap bitmap = await(covering == null ? request : request.downsample(covering), 600, 1000);
      assertThat(size(bitmap)).isEqualTo("6197x387");
    }
  }

  @Test
  public void aTargetWithoutEndGetsThePhotosOwnSize() throws Exception {
    assertThat(size(await(requests.asBitmap().load(file), 100, Integer.MAX_VALUE)))
        .isEqualTo("60x40");
  }

  @Test
  public void aTargetOverTheLimitsIsFilledFromASmallerBitmap() throws Exception {
    Glide.tearDown();
    Glide glide = Glide.get(context);
    Limits limits = Limits.DEFAULT.withOutputPixels(120 * 80);
    FrondGlideDecoder.register(glide.getRegistry(), glide.getBitmapPool(), limits);
    RequestBuilder<Bitmap> request = Glide.with(context).asBitmap().load(file);
    assertThat(size(await(request.clone(), 600, 400))).isEqualTo("120x80");
    assertThat(size(await(request.centerCrop(), 600, 400))).isEqualTo("600x400");
  }

  @Test
  public void otherFormatsStillLoad() throws Exception {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    Bitmap.createBitmap(new int[] {Color.RED}, 1, 1, Bitmap.Config.ARGB_8888)
        .compress(Bitmap.CompressFormat.PNG, 0, png);
    Bitmap bitmap =
        await(requests.asBitmap().disallowHardwareConfig().load(png.toByteArray()), 1, 1);
    assertThat(pixels(bitmap)).containsExactly(Color.RED);
  }

  @Test
  public void aFileThatIsCutOffFailsWithItsCause() {
    RequestBuilder<Bitmap> request = requests.asBitmap().load(Arrays.copyOf(file, file.length - 1));
    Throwable failure = assertThrows(ExecutionException.class, () -> await(request, 60, 40));
    assertThat(((GlideException) failure.getCause()).getRootCauses())
        .hasAtLeastOneElementOfType(FrondException.class);
  }

  @Test
  public void aKindThatWasNotRegisteredFailsWithItsCause() {
    Glide.tearDown();
    Glide glide = Glide.get(context);
    FrondGlideDecoder.register(
        glide.getRegistry(), glide.getBitmapPool(), Limits.DEFAULT, Kinds.NONE.withScene());
    RequestBuilder<Bitmap> request = Glide.with(context).asBitmap().load(file);
    Throwable failure = assertThrows(ExecutionException.class, () -> await(request, 60, 40));
    assertThat(((GlideException) failure.getCause()).getRootCauses())
        .anyMatch(cause -> String.valueOf(cause.getMessage()).startsWith("a PYRAMID file"));
  }

  @Test
  public void aRequestsSignalCancelsItsDecoding() throws Exception {
    CancellationSignal signal = new CancellationSignal();
    RequestBuilder<Bitmap> request =
        requests.asBitmap().load(file).set(FrondGlideDecoder.CANCELLATION, signal);
    assertThat(pixels(await(request, 60, 40))).isEqualTo(Frond.decode(file, 60, 40));
    signal.cancel();
    Throwable failure = assertThrows(ExecutionException.class, () -> await(request, 30, 20));
    assertThat(((GlideException) failure.getCause()).getRootCauses())
        .anyMatch(cause -> "cancelled".equals(cause.getMessage()));
  }

  private static <T> T await(RequestBuilder<T> request, int width, int height) throws Exception {
    FutureTarget<T> target = request.submit(width, height);
    long deadline = System.nanoTime() + SECONDS.toNanos(60);
    while (!target.isDone() && System.nanoTime() < deadline) {
      ShadowLooper.idleMainLooper();
      Thread.sleep(5);
    }
    return target.get(0, SECONDS);
  }
}
