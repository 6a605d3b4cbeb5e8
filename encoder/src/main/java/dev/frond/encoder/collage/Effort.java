package dev.frond.encoder.collage;

/**
 * What an effort from 1 to 9 buys.
 *
 * @param radius how far proximity search looks, in samples of the half-size picture
 * @param shortlist how many of a search's domains are fitted exactly
 * @param kept how many of those are tried again in later rounds
 * @param rounds how often maps are chosen, each time against the attractor of the round before
 * @param rareForms whether multiscale and nonlinear maps are tried
 */
record Effort(int radius, int shortlist, int kept, int rounds, boolean rareForms) {
  static Effort of(int effort) {
    return switch (effort) {
      case 1 -> new Effort(1, 1, 1, 1, false);
      case 2 -> new Effort(2, 2, 1, 1, false);
      case 3 -> new Effort(3, 3, 2, 2, false);
      case 4 -> new Effort(4, 4, 2, 2, false);
      case 5 -> new Effort(4, 4, 1, 1, false);
      case 6 -> new Effort(8, 12, 4, 3, true);
      case 7 -> new Effort(12, 24, 6, 3, true);
      case 8 -> new Effort(16, 48, 8, 4, true);
      default -> new Effort(28, 96, 12, 5, true);
    };
  }
}
