package dev.frond.encoder.collage;

import dev.frond.decoder.collage.BlockMap;

/** Where and how a map reads; the fields are those of {@link BlockMap}. */
record Domain(int x, int y, int isometry, int form, boolean far) {
  /** The luma of a chroma range. */
  static final Domain LUMA = new Domain(0, 0, 0, BlockMap.FROM_LUMA, false);

  void assignTo(BlockMap map) {
    map.domainX = x;
    map.domainY = y;
    map.isometry = isometry;
    map.form = form;
    map.far = far;
  }

  Domain moved(int across, int down) {
    return new Domain(x + across, y + down, isometry, form, far);
  }

  Domain withForm(int newForm) {
    return new Domain(x, y, isometry, newForm, far);
  }
}
