package dev.frond.encoder.internal.pyramid;

import dev.frond.encoder.Picture;
import dev.frond.encoder.Tune;
import dev.frond.encoder.internal.Shell;
import dev.frond.encoder.internal.metric.Ssimulacra2;
import dev.frond.encoder.io.PictureFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * Another codec, run through its own commands.
 *
 * @param forTheEye its options for the best look
 * @param forPsnr options of which the one that serves a picture best counts
 * @param qualities the values of its quality option, from worst to best
 */
record Peer(
    String name,
    String encoder,
    String decoder,
    String forTheEye,
    List<String> forPsnr,
    List<Integer> qualities) {
  static final Peer JPEG =
      new Peer(
          "JPEG",
          "cjpeg %s -quality %d -outfile out in.bmp",
          "djpeg -outfile back out",
          "-optimize",
          List.of("-optimize"),
          List.of(5, 10, 20, 35, 55, 75, 88, 95));

  static final Peer WEBP =
      new Peer(
          "WebP",
          "cwebp -m 6 %s -q %d in.png -o out",
          "dwebp out -ppm -o back",
          "-sharp_yuv",
          List.of("-sharp_yuv", "-sharp_yuv -sns 0", ""),
          List.of(0, 4, 12, 30, 55, 78, 88, 95));

  static final Peer AVIF =
      new Peer(
          "AVIF",
          "avifenc -j 1 -s 5 %s --min %d --max %2$d in.png out.avif && mv out.avif out",
          "avifdec --png-compress 0 out back.png && mv back.png back",
          "-y 444 -a tune=ssim",
          List.of("-y 444", "-y 420"),
          List.of(62, 55, 47, 38, 28, 18, 9));

  /** Peers are slow and do not change, so their files are kept between runs. */
  private static final Path KEPT = Path.of("encoder/target/peer-files");

  /** A file, and the picture that it decodes to. */
  record Coded(byte[] file, Picture picture) {}

  /** Returns the options to try against one of Frond's tunes. */
  List<String> variants(Tune tune) {
    return tune == Tune.PSNR ? forPsnr : List.of(forTheEye);
  }

  /** Encodes and decodes a PNG file. */
  Coded code(Path png, String variant, int quality) throws IOException {
    byte[] original = Files.readAllBytes(png);
    String key = UUID.nameUUIDFromBytes(original) + name + variant.replace(" ", "") + "-" + quality;
    Path kept = Files.createDirectories(KEPT).resolve(key);
    Path folder = Files.createTempDirectory("frond-peer");
    try {
      if (Files.exists(kept)) {
        Files.copy(kept, folder.resolve("out"));
      } else {
        Files.write(folder.resolve("in.png"), original);
        if (encoder.contains("in.bmp")) {
          ImageIO.write(ImageIO.read(png.toFile()), "bmp", folder.resolve("in.bmp").toFile());
        }
        Shell.run(encoder.formatted(variant, quality), folder);
        Files.copy(folder.resolve("out"), kept, StandardCopyOption.REPLACE_EXISTING);
      }
      Shell.run(decoder, folder);
      return new Coded(Files.readAllBytes(kept), PictureFile.read(folder.resolve("back")));
    } finally {
      try (Stream<Path> left = Files.list(folder)) {
        for (Path path : left.toList()) {
          Files.delete(path);
        }
      }
      Files.delete(folder);
    }
  }

  /** Returns the smallest file with a score, for a peer whose quality runs from 0 to 100. */
  byte[] atScore(Path png, double score) throws IOException {
    Ssimulacra2 scorer = new Ssimulacra2(PictureFile.read(png));
    int low = 0;
    int high = 100;
    while (low < high) {
      int middle = (low + high) / 2;
      if (scorer.score(code(png, forTheEye, middle).picture()) < score) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return code(png, forTheEye, low).file();
  }
}
