package dev.frond.encoder.internal.picture;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_JPEG;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_OLD_JPEG;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.EXTRA_SAMPLES_ASSOCIATED_ALPHA;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.EXTRA_SAMPLES_UNSPECIFIED;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.NEW_SUBFILE_TYPE_REDUCED_RESOLUTION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_CMYK;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_PALETTE_COLOR;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_RGB;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.SAMPLE_FORMAT_SIGNED_INTEGER;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_EXTRA_SAMPLES;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ICC_PROFILE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLE_FORMAT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_X_RESOLUTION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_Y_RESOLUTION;

import dev.frond.encoder.internal.colour.ColourEncoding;
import dev.frond.encoder.io.Size;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Applies the tags of a TIFF file that plug-ins ignore, and tells camera raw files from others. */
final class TiffDetails implements FormatDetails {
  private static final int TAG_XMP = 700;
  private static final int TAG_DNG_VERSION = 50706;
  private static final List<String> PHOTOMETRICS_OF_SENSORS = List.of("32803", "34892");

  private final ByteBuffer file;
  private final Warnings warnings;
  private final TiffTags tags;
  private final EditedFile edited;
  private final Orientation orientation;
  private final Optional<TiffLab> lab;
  private final Optional<ColourEncoding> colours;
  private final PixelShape pixelShape;

  TiffDetails(ByteBuffer file, Warnings warnings) {
    this.file = file;
    this.warnings = warnings;
    tags = new TiffTags(file);
    edited = new EditedFile(file);
    ExifAndXmp metadata = new ExifAndXmp(Optional.of(tags), tags.bytes(TAG_XMP));
    orientation = metadata.orientation();
    lab = TiffLab.of(tags);
    colours =
        lab.isPresent() ? Optional.of(lab.get().encoding(warnings)) : declaredColours(metadata);
    PixelShape stated =
        PixelShape.ofResolutions(tags.real(TAG_X_RESOLUTION, 0), tags.real(TAG_Y_RESOLUTION, 0));
    pixelShape = stated.isPlausible() ? stated : PixelShape.SQUARE;
    if (!stated.isPlausible()) {
      warnings.ifNotSquare(stated);
    }
    if (tags.integer(TAG_EXTRA_SAMPLES, -1) == EXTRA_SAMPLES_UNSPECIFIED && lab.isEmpty()) {
      warnings.extraChannelAsAlpha();
    }
    int sampleFormat = tags.integer(TAG_SAMPLE_FORMAT, 0);
    if (sampleFormat == SAMPLE_FORMAT_FLOATING_POINT) {
      warnings.clippedSamples("floating-point samples outside 0 to 1");
    } else if (sampleFormat == SAMPLE_FORMAT_SIGNED_INTEGER && lab.isEmpty()) {
      warnings.clippedSamples("signed samples below 0");
    }
  }

  private Optional<ColourEncoding> declaredColours(ExifAndXmp metadata) {
    int channels =
        switch (photometric()) {
          case PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO, PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO ->
              1;
          case PHOTOMETRIC_INTERPRETATION_CMYK -> 4;
          default -> 3;
        };
    Optional<ByteBuffer> icc = tags.bytes(TAG_ICC_PROFILE);
    if (icc.isEmpty()) {
      if (channels == 4) {
        warnings.cmykWithoutProfile();
      }
      return channels == 3 ? metadata.colours() : Optional.empty();
    }
    Optional<ColourEncoding> profile = EmbeddedProfile.read(icc.get(), channels, warnings);
    if (profile.isEmpty()) {
      // A plug-in skips what is plainly no profile, but may fail on one that is only damaged.
      tags.span(TAG_ICC_PROFILE)
          .ifPresent(span -> edited.overwrite(span.start(), new byte[span.length()]));
    }
    boolean plugInApplies = photometric() != PHOTOMETRIC_INTERPRETATION_PALETTE_COLOR && !isJpeg();
    return profile.filter(encoding -> encoding.isHdr() || !plugInApplies);
  }

  private int photometric() {
    return tags.integer(TAG_PHOTOMETRIC_INTERPRETATION, PHOTOMETRIC_INTERPRETATION_RGB);
  }

  private boolean isJpeg() {
    int compression = tags.integer(TAG_COMPRESSION, 0);
    return compression == COMPRESSION_JPEG || compression == COMPRESSION_OLD_JPEG;
  }

  /** Canon marks its files in the header; other makers' have a directory of sensor data. */
  private boolean isCameraRaw() {
    return tags.has(TAG_DNG_VERSION)
        || Bytes.text(file, 8, 3).equals("CR\2")
        || PHOTOMETRICS_OF_SENSORS.stream()
            .anyMatch(sensor -> tags.anywhere(TAG_PHOTOMETRIC_INTERPRETATION, sensor));
  }

  @Override
  public ImageInputStream stream() {
    return edited.stream().withLengthUnknownIfShort();
  }

  @Override
  public Orientation orientation() {
    return orientation;
  }

  @Override
  public PixelShape pixelShape() {
    return pixelShape;
  }

  @Override
  public Optional<ColourEncoding> colours() {
    return colours;
  }

  @Override
  public Optional<String> unsupportedKind() {
    if (isCameraRaw()) {
      return Optional.of(InputFormat.CAMERA_RAW.label());
    }
    return Optional.ofNullable(unusualCompression(tags.integer(TAG_COMPRESSION, 0)))
        .map(name -> name + "-compressed TIFF");
  }

  private static @Nullable String unusualCompression(int number) {
    return switch (number) {
      case 9, 10, 34661 -> "JBIG";
      case 32809 -> "ThunderScan";
      case 32909 -> "PixarLog";
      case 33003, 33004, 33005, 34712 -> "JPEG 2000";
      case 34676, 34677 -> "LogLuv";
      case 34887 -> "LERC";
      case 34925 -> "LZMA";
      case 34926, 50000 -> "zstd";
      case 34927, 50001 -> "WebP";
      case 50002, 52546 -> "JPEG XL";
      default -> null;
    };
  }

  @Override
  public boolean isPreview() {
    boolean reduced =
        (tags.integer(TAG_NEW_SUBFILE_TYPE, 0) & NEW_SUBFILE_TYPE_REDUCED_RESOLUTION) != 0;
    return reduced || isCameraRaw();
  }

  @Override
  public void warnOfOtherPictures(ImageReader plugIn) throws IOException {
    if (isPreview()) {
      warnings.previewOnly(isCameraRaw(), new Size(plugIn.getWidth(0), plugIn.getHeight(0)));
    } else if (plugIn.getNumImages(true) > 1) {
      warnings.severalFrames();
    }
  }

  @Override
  public BufferedImage read(ImageReader plugIn, ImageReadParam region) throws IOException {
    if (lab.isPresent()) {
      return lab.get().read(plugIn, region);
    }
    if (tags.integer(TAG_EXTRA_SAMPLES, 0) == EXTRA_SAMPLES_ASSOCIATED_ALPHA) {
      // The plug-in would copy premultiplied samples, as they are, to an image that is not.
      region.setDestinationType(plugIn.getRawImageType(0));
    }
    if (isJpeg() && colours.isPresent()) {
      keepStoredSamples(plugIn, region);
    }
    return plugIn.read(0, region);
  }

  /**
   * The JPEG decoder takes its samples for sRGB and converts them to the destination's profile,
   * which would cancel that profile. With a plain destination it converts nothing.
   */
  private static void keepStoredSamples(ImageReader plugIn, ImageReadParam region)
      throws IOException {
    int bands = plugIn.getRawImageType(0).getNumBands();
    if (bands == 1 || bands == 3) {
      Rectangle band = region.getSourceRegion();
      region.setDestination(
          new BufferedImage(
              plugIn.getWidth(0),
              band == null ? plugIn.getHeight(0) : band.height,
              bands == 1 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_3BYTE_BGR));
    }
  }
}
