package dev.frond.samples.android.coil;

import static dev.frond.samples.android.TestFiles.gradient;
import static dev.frond.samples.android.TestFiles.panorama;
import static dev.frond.samples.android.TestFiles.pixels;
import static dev.frond.samples.android.TestFiles.scene;
import static dev.frond.samples.android.TestFiles.size;
import static java.util.concurrent.TimeUnit.SECONDS;
import static kotlin.jvm.JvmClassMappingKt.getKotlinClass;
import static org.assertj.core.api.Assertions.assertThat;

import android.content.Context;
import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.drawable.BitmapDrawable;
import android.graphics.drawable.Drawable;
import android.util.Base64;
import android.widget.ImageView;
import coil3.BitmapImage;
import coil3.ComponentRegistry;
import coil3.EventListener;
import coil3.Image;
import coil3.ImageLoader;
import coil3.Image_androidKt;
import coil3.decode.DataSource;
import coil3.decode.DecodeResult;
import coil3.decode.Decoder;
import coil3.decode.ImageSource;
import coil3.decode.ImageSourceKt;
import coil3.fetch.Fetcher;
import coil3.fetch.SourceFetchResult;
import coil3.request.Disposable;
import coil3.request.ErrorResult;
import coil3.request.ImageRequest;
import coil3.request.ImageRequestsKt;
import coil3.request.ImageRequests_androidKt;
import coil3.request.ImageResult;
import coil3.request.Options;
import coil3.request.SuccessResult;
import coil3.size.Dimension;
import coil3.size.Precision;
import coil3.size.Scale;
import coil3.size.Size;
import coil3.size.SizeKt;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondException.Reason;
import dev.frond.decoder.Kinds;
import dev.frond.decoder.Limits;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.samples.android.BitmapDecoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import okio.FileSystem;
import okio.Okio;
import org.json.JSONObject;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowLooper;

/** Loads through a real ImageLoader, with its coroutines, fetchers and memory cache. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35, manifest = Config.NONE)
public class FrondCoilDecoderTest {
  private final Context context = RuntimeEnvironment.getApplication();
  private final List<String> events = new CopyOnWriteArrayList<>();
  private final AtomicInteger stalled = new AtomicInteger();
  private final CountDownLatch resume = new CountDownLatch(1);
  private ImageLoader loader;
  private byte[] photo;

  @Before
  public void register() throws IOException {
    use(new FrondCoilDecoder.Factory());
    photo = gradient(255);
  }

  @Test
  public void aPhotoIsDecodedAtTheRequestsSizeNotScaledToIt() throws Exception {
    assertThat(pixels(load(request(photo).size(300, 900))))
        .isEqualTo(Frond.decode(photo, 300, 200));
  }

  @Test
  public void fitStaysInsideTheSizeAndFillCoversIt() throws Exception {
    assertThat(size(load(request(photo).size(30, 30).scale(Scale.FIT)))).isEqualTo("30x20");
    assertThat(size(load(request(photo).size(30, 30).scale(Scale.FILL)))).isEqualTo("45x30");
  }

  @Test
  public void aSideThatIsUndefinedFollowsTheOther() throws Exception {
    for (Scale scale : Scale.values()) {
      Size wide = SizeKt.Size(90, Dimension.Undefined.INSTANCE);
      Size high = SizeKt.Size(Dimension.Undefined.INSTANCE, 10);
      assertThat(size(load(request(photo).size(wide).scale(scale)))).isEqualTo("90x60");
      assertThat(size(load(request(photo).size(high).scale(scale)))).isEqualTo("15x10");
      assertThat(size(load(request(photo).size(Size.ORIGINAL).scale(scale)))).isEqualTo("60x40");
    }
  }

  @Test
  public void anInexactRequestEnlargesASceneButNoPhoto() throws Exception {
    assertThat(size(load(inexact(photo, 300)))).isEqualTo("60x40");
    assertThat(size(load(inexact(photo, 30)))).isEqualTo("30x20");
    assertThat(size(load(inexact(scene(60, 40), 300)))).isEqualTo("300x200");
  }

  @Test
  public void theMemoryCacheServesALargerRequestOnlyIfThereIsNoMoreDetail() throws Exception {
    File photoFile = saved("photo.frond", photo);
    load(inexact(photoFile, 30));
    assertThat(sourceOf(inexact(photoFile, 20))).isEqualTo(DataSource.MEMORY_CACHE);
    assertThat(sourceOf(inexact(photoFile, 60))).isEqualTo(DataSource.DISK);
    assertThat(sourceOf(inexact(photoFile, 300))).isEqualTo(DataSource.MEMORY_CACHE);
    File sceneFile = saved("scene.frond", scene(60, 40));
    load(inexact(sceneFile, 60));
    assertThat(sourceOf(inexact(sceneFile, 300))).isEqualTo(DataSource.DISK);
  }

  @Test
  public void aBitmapThatIsSmallerThanItsRequestStillServesItAgain() throws Exception {
    File wide = saved("wide.frond", scene(4000, 500));
    ImageRequest.Builder reduced = inexact(wide, 700).scale(Scale.FILL);
    ImageRequestsKt.maxBitmapSize(reduced, Size.ORIGINAL);
    ImageRequest.Builder capped =
        inexact(saved("capped.frond", scene(1000, 50)), 400).scale(Scale.FILL);
    ImageRequest.Builder sizeless =
        request(saved("scene.frond", scene(60, 40))).size(Size.ORIGINAL);
    List<String> sizes = new ArrayList<>();
    for (ImageRequest.Builder request : List.of(reduced, capped, sizeless)) {
      sizes.add(size(load(request)));
      assertThat(sourceOf(request)).as(sizes.toString()).isEqualTo(DataSource.MEMORY_CACHE);
    }
    assertThat(sizes).containsExactly("4096x512", "4096x205", "60x40");
  }

  @Test
  public void aPlaceholderFromJsonShowsUntilThePictureComes() throws Exception {
    EncodeOptions tiny = EncodeOptions.DEFAULT.withTarget(Target.bytes(24));
    byte[] blur = FrondEncoder.encode(Picture.decode(photo), tiny);
    JSONObject item =
        new JSONObject("{\"blur\": \"" + Base64.encodeToString(blur, Base64.NO_WRAP) + "\"}");

    // As in docs/android.md.
    byte[] bytes = Base64.decode(item.getString("blur"), Base64.DEFAULT);
    Bitmap bitmap = new BitmapDecoder(Limits.UNTRUSTED).fit(Frond.open(bytes), 32, 32, null, null);
    Drawable placeholder = new BitmapDrawable(context.getResources(), bitmap);

    ImageView view = new ImageView(context);
    ImageRequest.Builder request = stalling(photo).size(60, 40).target(targetOf(view));
    ImageRequests_androidKt.placeholder(request, placeholder);
    Disposable loading = loader.enqueue(request.build());
    await(() -> stalled.get() == 1);
    assertThat(pixelsOf(view)).isEqualTo(Frond.decode(blur, 32, 21));
    resume.countDown();
    await(() -> loading.getJob().isCompleted());
    assertThat(pixelsOf(view)).isEqualTo(Frond.decode(photo, 60, 40));
  }

  @Test
  public void aPanoramaThatFillsAScreenIsNotEnlargedWhole() throws Exception {
    ImageRequest.Builder request = request(panorama()).size(1080, 1920).scale(Scale.FILL);
    assertThat(size(load(request))).isEqualTo("4096x512");
    ImageRequestsKt.maxBitmapSize(request, Size.ORIGINAL);
    assertThat(size(load(request))).isEqualTo("4000x500");
  }

  @Test
  public void aSizeWithoutEndGetsThePhotosOwn() throws Exception {
    ImageRequest.Builder request = request(photo).size(Integer.MAX_VALUE);
    assertThat(size(load(ImageRequestsKt.maxBitmapSize(request, Size.ORIGINAL))))
        .isEqualTo("60x40");
  }

  @Test
  public void rgb565IsDitheredAndOnlyForAnOpaquePicture() throws Exception {
    BitmapDecoder dithering = new BitmapDecoder(Bitmap.Config.RGB_565, Limits.DEFAULT).withDither();
    int[] expected = pixels(dithering.fit(Frond.open(photo), 60, 40, null, null));
    assertThat(pixels(load(ImageRequests_androidKt.allowRgb565(request(photo), true))))
        .isEqualTo(expected);
    assertThat(
            pixels(
                load(ImageRequests_androidKt.bitmapConfig(request(photo), Bitmap.Config.RGB_565))))
        .isEqualTo(expected);
    assertThat(load(ImageRequests_androidKt.allowRgb565(request(gradient(100)), true)).getConfig())
        .isEqualTo(Bitmap.Config.ARGB_8888);
  }

  @Test
  public void otherFormatsStillLoad() throws Exception {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    Bitmap.createBitmap(new int[] {Color.RED}, 1, 1, Bitmap.Config.ARGB_8888)
        .compress(Bitmap.CompressFormat.PNG, 0, png);
    ImageRequest.Builder request = request(png.toByteArray());
    assertThat(pixels(load(ImageRequests_androidKt.allowHardware(request, false))))
        .containsExactly(Color.RED);
  }

  @Test
  public void aFileThatIsCutOffFailsWithItsCause() throws Exception {
    assertThat(failureOf(Arrays.copyOf(photo, photo.length - 1))).isEqualTo(Reason.TRUNCATED);
    assertThat(failureOf(Arrays.copyOf(photo, 3))).isEqualTo(Reason.TRUNCATED);
  }

  @Test
  public void aKindThatWasLeftOutFailsWithItsCause() throws Exception {
    use(new FrondCoilDecoder.Factory(Limits.UNTRUSTED, Kinds.NONE.withScene()));
    assertThat(failureOf(photo)).isEqualTo(Reason.NEWER_VERSION);
  }

  @Test
  public void limitsShrinkARequestAndRefuseAFile() throws Exception {
    use(new FrondCoilDecoder.Factory(Limits.UNTRUSTED.withOutputPixels(120 * 80)));
    assertThat(size(load(request(photo).size(600, 400)))).isEqualTo("120x80");
    use(new FrondCoilDecoder.Factory(Limits.UNTRUSTED.withPixels(2000)));
    assertThat(failureOf(photo)).isEqualTo(Reason.OVER_LIMIT);
  }

  @Test
  public void disposingStopsADecodingThatHasBegun() throws Exception {
    Disposable request = enqueueStalling(panorama());
    await(() -> stalled.get() == 1);
    request.dispose();
    resume.countDown();
    await(() -> request.getJob().isCompleted());
    assertThat(events).containsExactly("started", "cancelled");
  }

  @Test
  public void aFifthDecodingWaitsForItsTurn() throws Exception {
    List<Disposable> requests = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      requests.add(enqueueStalling(photo));
    }
    await(() -> events.size() == 5 && stalled.get() >= 4);
    Thread.sleep(100);
    assertThat(stalled).hasValue(4);
    resume.countDown();
    for (Disposable request : requests) {
      await(() -> request.getJob().isCompleted());
      assertThat(request.getJob().getCompleted()).isInstanceOf(SuccessResult.class);
    }
  }

  /** Coil's own target for a view needs resources that only an app's build makes. */
  private coil3.target.Target targetOf(ImageView view) {
    return new coil3.target.Target() {
      @Override
      public void onStart(Image placeholder) {
        onSuccess(placeholder);
      }

      @Override
      public void onSuccess(Image image) {
        view.setImageDrawable(Image_androidKt.asDrawable(image, context.getResources()));
      }
    };
  }

  private static int[] pixelsOf(ImageView view) {
    return pixels(((BitmapDrawable) view.getDrawable()).getBitmap());
  }

  private Disposable enqueueStalling(byte[] file) {
    return loader.enqueue(stalling(file).build());
  }

  /** Loads from a stream that holds back all after the header until {@link #resume}. */
  private ImageRequest.Builder stalling(byte[] file) {
    int header = 60;
    InputStream rest =
        new ByteArrayInputStream(file, header, file.length - header) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            stalled.incrementAndGet();
            Uninterruptibles.awaitUninterruptibly(resume, 60, SECONDS);
            return super.read(bytes, offset, length);
          }
        };
    InputStream stream = new SequenceInputStream(new ByteArrayInputStream(file, 0, header), rest);
    ImageSource source =
        ImageSourceKt.ImageSource(Okio.buffer(Okio.source(stream)), FileSystem.SYSTEM, null);
    Fetcher fetcher = continuation -> new SourceFetchResult(source, null, DataSource.NETWORK);
    return request(stream)
        .fetcherFactory((data, options, unused) -> fetcher, getKotlinClass(InputStream.class));
  }

  private void use(FrondCoilDecoder.Factory factory) {
    EventListener listener =
        new EventListener() {
          @Override
          public void decodeStart(ImageRequest request, Decoder decoder, Options options) {
            events.add("started");
          }

          @Override
          public void decodeEnd(
              ImageRequest request, Decoder decoder, Options options, DecodeResult result) {
            events.add("decoded");
          }

          @Override
          public void onCancel(ImageRequest request) {
            events.add("cancelled");
          }

          @Override
          public void onError(ImageRequest request, ErrorResult result) {
            events.add("failed");
          }
        };
    loader =
        new ImageLoader.Builder(context)
            .components(new ComponentRegistry.Builder().add(factory).build())
            .eventListener(listener)
            .build();
  }

  private ImageRequest.Builder request(Object data) {
    return new ImageRequest.Builder(context).data(data);
  }

  private ImageRequest.Builder inexact(Object data, int side) {
    return request(data).size(side).precision(Precision.INEXACT);
  }

  private File saved(String name, byte[] bytes) throws IOException {
    return Files.write(context.getCacheDir().toPath().resolve(name), bytes).toFile();
  }

  private Bitmap load(ImageRequest.Builder request) throws Exception {
    return ((BitmapImage) successOf(request).getImage()).getBitmap();
  }

  private DataSource sourceOf(ImageRequest.Builder request) throws Exception {
    return successOf(request).getDataSource();
  }

  private SuccessResult successOf(ImageRequest.Builder request) throws Exception {
    ImageResult result = resultOf(request);
    if (result instanceof ErrorResult error) {
      throw new AssertionError(error.getThrowable());
    }
    return (SuccessResult) result;
  }

  private Reason failureOf(byte[] file) throws Exception {
    return ((FrondException) ((ErrorResult) resultOf(request(file))).getThrowable()).reason();
  }

  private ImageResult resultOf(ImageRequest.Builder request) throws Exception {
    Disposable loading = loader.enqueue(request.build());
    await(() -> loading.getJob().isCompleted());
    return loading.getJob().getCompleted();
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + SECONDS.toNanos(60);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime()).as("the deadline").isLessThan(deadline);
      ShadowLooper.idleMainLooper();
      Thread.sleep(2);
    }
  }
}
