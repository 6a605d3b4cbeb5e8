import dev.frond.decoder.Frond;
import dev.frond.decoder.PixelFormat;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import java.io.IOException;

/** Decodes standard input to a 300x200 PPM picture on standard output. */
public final class Consumer {
  private Consumer() {}

  public static void main(String[] args) throws IOException {
    byte[] rgb = new byte[3 * 300 * 200];
    Frond.open(System.in)
        .plan(View.of(300, 200))
        .decode(new Workspace(), PixelFormat.RGB888, rgb, 0, 3 * 300);
    System.out.print("P6\n300 200\n255\n");
    System.out.write(rgb);
    System.out.flush();
  }
}
