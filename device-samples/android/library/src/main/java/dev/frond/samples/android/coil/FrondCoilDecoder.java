package dev.frond.samples.android.coil;

import android.graphics.Bitmap;
import coil3.ImageLoader;
import coil3.Image_androidKt;
import coil3.decode.DecodeResult;
import coil3.decode.Decoder;
import coil3.decode.ImageSource;
import coil3.fetch.SourceFetchResult;
import coil3.request.ImageRequests_androidKt;
import coil3.request.Options;
import dev.frond.decoder.Cancellation;
import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kinds;
import dev.frond.decoder.Limits;
import dev.frond.decoder.Plan;
import dev.frond.samples.android.BitmapDecoder;
import dev.frond.samples.android.internal.Sizing;
import kotlin.coroutines.Continuation;
import kotlin.coroutines.CoroutineContext;
import kotlin.jvm.functions.Function0;
import kotlinx.coroutines.JobKt;
import kotlinx.coroutines.sync.Semaphore;
import kotlinx.coroutines.sync.SemaphoreKt;
import org.jspecify.annotations.Nullable;

/**
 * Lets Coil load Frond files from wherever it loads pictures.
 *
 * <pre>{@code
 * ImageLoader.Builder(context).components { add(FrondCoilDecoder.Factory()) }.build()
 * }</pre>
 */
public final class FrondCoilDecoder implements Decoder {
  /** Makes a decoder for each Frond file, and leaves other formats to Coil. */
  public static final class Factory implements Decoder.Factory {
    /** As for Coil's own formats. Its dispatcher would run 64, each with a workspace. */
    private static final int DECODINGS_AT_ONCE = 4;

    private final Limits limits;
    private final Kinds kinds;
    private final Semaphore turns = SemaphoreKt.Semaphore(DECODINGS_AT_ONCE, 0);

    /** Opens every kind of file, within {@link Limits#UNTRUSTED}. */
    public Factory() {
      this(Limits.UNTRUSTED);
    }

    /** Opens every kind of file, within other limits. */
    public Factory(Limits limits) {
      this(limits, Kinds.all());
    }

    /** Opens only some kinds of file, so that R8 can drop the code of the others. */
    public Factory(Limits limits, Kinds kinds) {
      this.limits = limits;
      this.kinds = kinds;
    }

    @Override
    public @Nullable Decoder create(SourceFetchResult result, Options options, ImageLoader loader) {
      ImageSource source = result.getSource();
      return isFrond(source) ? new FrondCoilDecoder(this, source, options) : null;
    }

    /** Claims a damaged Frond file too, so that the request fails with the real cause. */
    private boolean isFrond(ImageSource source) {
      try {
        Frond.open(source.source().peek().inputStream(), kinds);
        return true;
      } catch (FrondException e) {
        return e.reason() != FrondException.Reason.NOT_FROND
            && e.reason() != FrondException.Reason.UNREADABLE;
      }
    }
  }

  private final Factory factory;
  private final ImageSource source;
  private final Options options;

  private FrondCoilDecoder(Factory factory, ImageSource source, Options options) {
    this.factory = factory;
    this.source = source;
    this.options = options;
  }

  /** Kotlin's {@code suspend fun decode()}. It suspends only to wait for its turn. */
  @Override
  public @Nullable Object decode(Continuation<? super DecodeResult> continuation) {
    CoroutineContext coroutine = continuation.getContext();
    Function0<DecodeResult> decoding =
        new Function0<DecodeResult>() {
          @Override
          public DecodeResult invoke() {
            try {
              return decodeUntil(cancellationOf(coroutine));
            } catch (FrondException e) {
              // A cancelled request must end in Kotlin's exception, or Coil reports an error.
              JobKt.ensureActive(coroutine);
              throw FrondCoilDecoder.<RuntimeException>undeclared(e);
            }
          }
        };
    return SemaphoreKt.withPermit(factory.turns, decoding, continuation);
  }

  private DecodeResult decodeUntil(Cancellation cancellation) throws FrondException {
    FrondFile file = Frond.open(source.source().inputStream(), factory.kinds);
    Plan plan = Sizing.plan(file, RequestedView.of(file, options), factory.limits, cancellation);
    Bitmap bitmap =
        new BitmapDecoder(config(), factory.limits).withDither().decode(file, plan, null);
    bitmap.setDensity(options.getContext().getResources().getDisplayMetrics().densityDpi);
    return new DecodeResult(
        Image_androidKt.asImage(bitmap), RequestedView.isSampled(file, plan, options));
  }

  private Bitmap.Config config() {
    boolean small =
        ImageRequests_androidKt.getAllowRgb565(options)
            || ImageRequests_androidKt.getBitmapConfig(options) == Bitmap.Config.RGB_565;
    return small ? Bitmap.Config.RGB_565 : Bitmap.Config.ARGB_8888;
  }

  private static Cancellation cancellationOf(CoroutineContext coroutine) {
    return new Cancellation() {
      @Override
      public boolean isCancelled() {
        return !JobKt.isActive(coroutine);
      }
    };
  }

  /** Kotlin declares no exceptions, and an {@code ErrorResult} should hold the cause itself. */
  @SuppressWarnings("unchecked")
  private static <T extends Exception> RuntimeException undeclared(Exception failure) throws T {
    throw (T) failure;
  }
}
