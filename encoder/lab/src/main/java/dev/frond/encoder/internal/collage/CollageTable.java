package dev.frond.encoder.internal.collage;

import dev.frond.encoder.CollageOptions;
import dev.frond.encoder.CollageOptions.Basis;
import dev.frond.encoder.CollageOptions.Coder;
import dev.frond.encoder.CollageOptions.Search;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.Tune;
import dev.frond.encoder.internal.Psnr;
import dev.frond.encoder.internal.RateControl;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/**
 * Prints the tables of coders in docs/collage.md and docs/papers.md. Takes pairs of a grey picture
 * and its bpp, and then perhaps a pattern for the names of the rows to print.
 */
public final class CollageTable {
  private static final String JPEG = "JPEG, `cjpeg -optimize`";

  private record Case(Picture picture, Target target) {}

  private CollageTable() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i + 1 < args.length; i += 2) {
      Target target = Target.bitsPerPixel(Double.parseDouble(args[i + 1]));
      cases.add(new Case(Picture.of(ImageIO.read(new File(args[i]))), target));
    }
    Pattern wanted = Pattern.compile(args.length % 2 == 0 ? "" : args[args.length - 1]);
    Map<String, EncodeOptions> rows = rows();
    rows.keySet().removeIf(wanted.asPredicate().negate());
    for (Map.Entry<String, EncodeOptions> row : rows.entrySet()) {
      // Once unseen and in small, for the JIT.
      FrondEncoder.encode(
          corner(cases.get(0).picture()), row.getValue().withTarget(cases.get(0).target()));
      StringBuilder line = new StringBuilder("| " + row.getKey());
      long nanos = 0;
      for (Case each : cases) {
        nanos -= ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        byte[] file = FrondEncoder.encode(each.picture(), row.getValue().withTarget(each.target()));
        nanos += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        line.append(cells(each, file, Picture.decode(file)));
      }
      System.out.printf(Locale.ROOT, "%s | %.1f |%n", line, nanos / 1e9 / cases.size());
    }
    if (wanted.matcher(JPEG).find()) {
      printJpeg(cases);
    }
  }

  private static void printJpeg(List<Case> cases) throws IOException, InterruptedException {
    StringBuilder line = new StringBuilder("| " + JPEG);
    for (Case each : cases) {
      byte[] file = largestJpeg(each);
      line.append(cells(each, file, Picture.of(ImageIO.read(new ByteArrayInputStream(file)))));
    }
    System.out.println(line + " | |");
  }

  private static Map<String, EncodeOptions> rows() {
    Map<String, EncodeOptions> rows = new LinkedHashMap<>();
    CollageOptions adaptive = CollageOptions.DEFAULT;
    for (Coder coder : List.of(Coder.ADAPTIVE, Coder.FIXED)) {
      for (Search search : Search.values()) {
        rows.put(name(coder, search), of(adaptive.withCoder(coder).withSearch(search)));
      }
    }
    for (Basis basis : Basis.values()) {
      rows.put(name(Coder.BASIS, basis), of(adaptive.withCoder(Coder.BASIS).withBasis(basis)));
    }
    for (int side : new int[] {16, 32}) {
      for (Basis basis : Basis.values()) {
        rows.put(
            name(Coder.BASIS, basis) + ", blocks of " + side,
            of(adaptive.withCoder(Coder.BASIS).withBasis(basis).withBlockSize(side)));
      }
    }
    rows.put("adaptive, `--subsample`", of(adaptive.withSubsampling(true)));
    rows.put("adaptive, `--eventual-contraction`", of(adaptive.withEventualContraction(true)));
    rows.put("adaptive, `--effort 1`", of(adaptive).withEffort(1));
    rows.put("adaptive, `--effort 9`", of(adaptive).withEffort(9));
    rows.put("`--model pyramid --tune psnr`", EncodeOptions.DEFAULT.withTune(Tune.PSNR));
    return rows;
  }

  private static EncodeOptions of(CollageOptions collage) {
    return EncodeOptions.DEFAULT.withCollage(collage);
  }

  private static String name(Coder coder, Enum<?> method) {
    return (coder + ", " + method).toLowerCase(Locale.ROOT);
  }

  private static String cells(Case each, byte[] file, Picture decoded) {
    return String.format(
        Locale.ROOT, " | %d | %.2f", file.length, Psnr.between(each.picture(), decoded));
  }

  private static Picture corner(Picture picture) {
    int width = picture.width() / 2;
    int[] argb = new int[width * (picture.height() / 2)];
    for (int i = 0; i < argb.length; i++) {
      argb[i] = picture.argb()[i / width * picture.width() + i % width];
    }
    return Picture.ofArgb(width, picture.height() / 2, argb);
  }

  private static byte[] largestJpeg(Case each) throws IOException, InterruptedException {
    for (int quality = 100; quality > 0; quality--) {
      byte[] file = jpeg(each.picture(), quality);
      if (file.length <= RateControl.ceiling(each.picture(), each.target())) {
        return file;
      }
    }
    throw new IOException("no JPEG is small enough");
  }

  /** With -optimize, cjpeg reads all its input before it writes, so the pipes cannot lock. */
  private static byte[] jpeg(Picture grey, int quality) throws IOException, InterruptedException {
    Process cjpeg =
        new ProcessBuilder("cjpeg", "-optimize", "-quality", Integer.toString(quality)).start();
    try (OutputStream pgm = cjpeg.getOutputStream()) {
      pgm.write(
          ("P5 " + grey.width() + " " + grey.height() + " 255\n")
              .getBytes(StandardCharsets.US_ASCII));
      for (int pixel : grey.argb()) {
        pgm.write(pixel);
      }
    }
    byte[] file = cjpeg.getInputStream().readAllBytes();
    if (cjpeg.waitFor() != 0) {
      throw new IOException("cjpeg failed");
    }
    return file;
  }
}
