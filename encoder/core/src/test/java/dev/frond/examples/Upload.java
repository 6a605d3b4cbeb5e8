package dev.frond.examples;

import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Previews;
import dev.frond.encoder.Target;
import dev.frond.encoder.io.ExternalDecoders;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Resize;
import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.util.Base64;
import java.util.function.Consumer;

/** What a service keeps of an uploaded picture. The manual shows this code. */
record Upload(byte[] thumbnail, String placeholder, byte[] full) {
  static Upload of(byte[] upload, Consumer<String> warnings) throws IOException {
    PictureFile file = PictureFile.open(upload, ExternalDecoders.onPath(), warnings);
    if (file.memoryToRead() > 512 << 20) {
      throw new IOException(file.size() + " is too large");
    }
    Picture picture = file.picture(Resize.fit(new Size(2048, 2048)));
    Picture square = Resize.cover(new Size(128, 128)).apply(picture);

    EncodeOptions options = EncodeOptions.DEFAULT;
    byte[] thumbnail = FrondEncoder.encode(square, options.withTarget(Target.bytes(2000)));
    byte[] full = FrondEncoder.encode(picture, options);
    String placeholder = Base64.getEncoder().encodeToString(Previews.placeholder(full));
    return new Upload(thumbnail, placeholder, full);
  }
}
