/** Frond's decoder. The encoder, which predicts with the decoder's classes, sees the internals. */
@SuppressWarnings("module") // The encoder is built after this module.
module dev.frond.decoder {
  requires transitive dev.frond.fixed;
  requires static org.jspecify;

  exports dev.frond.decoder;
  exports dev.frond.decoder.palette;
  exports dev.frond.decoder.signal;
  exports dev.frond.decoder.internal to
      dev.frond.encoder;
  exports dev.frond.decoder.internal.collage to
      dev.frond.encoder;
  exports dev.frond.decoder.internal.graphic to
      dev.frond.encoder;
  exports dev.frond.decoder.internal.pyramid to
      dev.frond.encoder;
  exports dev.frond.decoder.internal.scene to
      dev.frond.encoder;
  exports dev.frond.decoder.internal.signal to
      dev.frond.encoder;
  exports dev.frond.decoder.internal.tile to
      dev.frond.encoder;
}
