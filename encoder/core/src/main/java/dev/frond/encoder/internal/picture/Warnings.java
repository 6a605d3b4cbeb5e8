package dev.frond.encoder.internal.picture;

import dev.frond.encoder.io.Size;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The wording for what is ambiguous or lost in reading one file. Each warning names the cause and
 * the way out, and is given once.
 */
final class Warnings {
  private final Consumer<String> listener;
  private final Set<String> given = new HashSet<>();

  Warnings(Consumer<String> listener) {
    this.listener = listener;
  }

  void severalFrames() {
    give("it has several frames or pages; only the first is used. Export another to use that");
  }

  /** {@code PictureFile.open} promises that no other warning has the word "preview". */
  void previewOnly(boolean cameraRaw, Size size) {
    give(
        cameraRaw
            ? "it is a camera raw file, of which only the "
                + size
                + " preview is read; develop it to JPEG or TIFF first"
            : "only its " + size + " preview is read; export the full picture as PNG first");
  }

  void cutOff(String format) {
    give("the " + format + " file is cut off; a part of the picture may be missing. Copy it again");
  }

  void cutOffAfterPixels() {
    give("the PNG file is cut off after its pixels; copy it again if its orientation is wrong");
  }

  void trailer() {
    give(
        "it has other data in place of its end marker, as some phones' panoramas do; if its last rows look wrong, copy it again");
  }

  void corrupt(String detail) {
    give("a part of the picture may be wrong: " + detail + "; copy the file again");
  }

  void unusableProfile() {
    give(
        "its colour profile is unusable, so it is taken as sRGB;"
            + " assign the right one in an editor if colours look wrong");
  }

  void unknownColourSpace(String declaration) {
    give(declaration + " is not understood, and is ignored; convert the picture to sRGB first");
  }

  void doubtfulLinearGamma() {
    give(
        "its gAMA chunk claims linear light, but its samples suggest otherwise,"
            + " so it is taken as sRGB; if it looks too dark, convert it to sRGB first");
  }

  void cmykWithoutProfile() {
    give(
        "it is CMYK without a colour profile, so its colours are approximate;"
            + " convert it to sRGB with the printer's profile first");
  }

  void labWithoutWhite() {
    give(
        "it is Lab without a white point, so D50 is assumed;"
            + " if colours look wrong, export it as sRGB instead");
  }

  void toneMapped() {
    give(
        "it has an HDR transfer curve, so its highlights are compressed to fit sRGB;"
            + " export an SDR version to choose how");
  }

  void clippedSamples(String kind) {
    give("its " + kind + " are clipped; export it with 8 or 16 unsigned bits to choose the range");
  }

  void doubtfulAlpha() {
    give(
        "its pixels have a fourth byte that is not declared as alpha, so it is taken as opaque;"
            + " save it as PNG to keep transparency");
  }

  void extraChannelAsAlpha() {
    give(
        "its extra channel has no stated meaning, and is taken as alpha;"
            + " remove that channel if the picture should be opaque");
  }

  void doubtfulOrientation() {
    give(
        "a text note gives it an orientation, which is ignored as in viewers;"
            + " turn it first if it is not upright");
  }

  void stretched(Size stored, Size shown) {
    give(
        "its pixels are not square, so it is stretched from "
            + stored
            + " to "
            + shown
            + "; give it equal resolutions to keep its size");
  }

  /** For formats whose viewers mostly ignore the shape of a pixel. Silent for a square one. */
  void ifNotSquare(PixelShape shape) {
    if (!shape.isSquare()) {
      give(
          "it states pixels that are not square, which is ignored as in most viewers;"
              + " resize it first if it looks squashed");
    }
  }

  private void give(String warning) {
    if (given.add(warning)) {
      listener.accept(warning);
    }
  }
}
