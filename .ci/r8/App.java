import coil3.decode.Decoder;
import com.bumptech.glide.Glide;
import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kinds;
import dev.frond.decoder.Limits;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.samples.android.coil.FrondCoilDecoder;
import dev.frond.samples.android.glide.FrondGlideDecoder;

/** Several apps in one: check-r8 keeps one of the public methods at a time. */
public final class App {
  private App() {}

  public static int[] everyKind(byte[] bytes, int side) throws FrondException {
    return draw(Frond.open(bytes), side);
  }

  public static int[] photos(byte[] bytes, int side) throws FrondException {
    return draw(Frond.open(bytes, Kinds.NONE.withPyramid()), side);
  }

  public static int[] graphics(byte[] bytes, int side) throws FrondException {
    return draw(Frond.open(bytes, Kinds.NONE.withGraphic()), side);
  }

  public static Decoder.Factory photosInCoilAndGlide(Glide glide) {
    Kinds photos = Kinds.NONE.withPyramid();
    FrondGlideDecoder.register(
        glide.getRegistry(), glide.getBitmapPool(), Limits.UNTRUSTED, photos);
    return new FrondCoilDecoder.Factory(Limits.UNTRUSTED, photos);
  }

  private static int[] draw(FrondFile file, int side) throws FrondException {
    int[] argb = new int[side * side];
    file.plan(View.of(side, side)).decode(new Workspace(), argb, 0, side);
    return argb;
  }
}
