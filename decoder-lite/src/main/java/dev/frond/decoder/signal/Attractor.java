package dev.frond.decoder.signal;

import static dev.frond.decoder.signal.MapCursor.BITS;
import static dev.frond.decoder.signal.MapCursor.ONE;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Container;
import dev.frond.fixed.Fixed;
import dev.frond.fixed.RangeDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Internal. Applies a track's maps, in place, as often as its header says. Each pass reads the maps
 * from the file again, and samples are kept only if a map can read them.
 */
public final class Attractor {
  private final Track track;
  private final int[] models;
  private final int[] levels;
  private final boolean kept;
  private final @Nullable Attractor hidden;

  Attractor(Track track, @Nullable Attractor hidden, boolean isHidden, int[] models, Arena arena) {
    this.track = track;
    this.hidden = hidden;
    this.models = models;
    kept = isHidden || track.has(MapCursor.DOMAIN);
    levels = arena.ints(kept ? track.samples : 0);
  }

  /** Returns a cycle's level at a sample of the signal, given that signal's {@link Track#rate}. */
  public static int cycleAt(int[] cycle, int period, int sample, long rate, int slip) {
    long place = sample * rate;
    int at = (int) (((place >> BITS) + slip) % period);
    long rise = (long) cycle[at + 1 == period ? 0 : at + 1] - cycle[at];
    return cycle[at] + (int) ((rise * (place & (ONE - 1))) >> BITS);
  }

  /** Returns the parabola that is 0 at a map's ends and ONE in its middle. */
  public static long bow(int t) {
    return ((long) t * (ONE - t)) >> (BITS - 2);
  }

  /** Returns one turn of a sine along a map. */
  public static long wave(int t) {
    return (long) Fixed.sine(t >> 12) << 13;
  }

  /** Decodes a segment, hands the last pass to {@code out}, and returns the steps taken. */
  long run(Container container, int segment, @Nullable Columns out) throws FrondException {
    long steps = hidden == null ? 0 : hidden.run(container, segment + 1, null);
    boolean cut = container.isCut(segment);
    for (int pass = 1; pass <= track.passes; pass++) {
      RangeDecoder in = container.segment(segment);
      MapCursor map = new MapCursor(new Track(in));
      MapCursor.reset(models);
      long slip = 0;
      for (; map.hasNext(); steps++) {
        map.read(in, models, cut);
        if (hidden != null) {
          int period = hidden.track.samples;
          slip = ((slip + map.fields[MapCursor.SLIP]) % period + period) % period;
        }
        apply(map, (int) slip, pass > 1, pass == track.passes ? out : null);
      }
      steps += track.samples;
    }
    return steps;
  }

  /** Sums are Q28 levels. No term reaches 2^60, and the sum stays under 2^62. */
  private void apply(MapCursor map, int slip, boolean recursive, @Nullable Columns out) {
    Attractor cycle = track.cyclic ? hidden : null;
    long gain = hidden == null ? 0 : ((long) map.gain << 29) / Math.max(1, hidden.track.span);
    long rate = track.rate();
    boolean mapped = recursive && map.fields[MapCursor.DOMAIN] != 0;
    long left = map.left;
    long right = map.right;
    if (mapped && map.fields[MapCursor.RELAXED] == 0) {
      left -= domainTerms(map, 0, gain) >> BITS;
      right -= domainTerms(map, ONE, gain) >> BITS;
    }
    long pace = MapCursor.pace(map.end - map.start);
    for (int n = map.start == 0 ? 0 : map.start + 1; n <= map.end; n++) {
      int t = MapCursor.position(n - map.start, pace);
      long sum = left * (ONE - t) + right * t + map.bow * bow(t) + ONE / 2;
      if (n == map.end) {
        sum += (long) map.spike << BITS;
      }
      if (map.wave != 0) {
        sum += map.wave * wave(t);
      }
      if (mapped) {
        sum += domainTerms(map, t, gain);
      }
      if (cycle != null) {
        sum +=
            gain * (cycle.track.offset + cycleAt(cycle.levels, cycle.track.samples, n, rate, slip));
      }
      int level = (int) Math.max(0, Math.min(track.span, sum >> BITS));
      if (kept) {
        levels[n] = level;
      }
      if (out != null) {
        out.add(level);
      }
    }
  }

  /** Returns, in Q28, what a map takes from its domain at position t. */
  private long domainTerms(MapCursor map, int t, long gain) {
    int[] fields = map.fields;
    int at = map.domainStart + MapCursor.address(fields[MapCursor.ADDRESSING], t, map.domainWidth);
    long value = (long) levels[at] - track.span / 2;
    long slope = (long) fields[MapCursor.FACTOR] * ONE + (long) fields[MapCursor.CROSS] * t;
    if (fields[MapCursor.SQUARE] != 0) {
      slope += fields[MapCursor.SQUARE] * (2 * value * ONE / Math.max(1, track.span));
    }
    long sum = (slope >> track.precision) * value;
    return hidden == null || track.cyclic
        ? sum
        : sum + gain * (hidden.track.offset + hidden.levels[at]);
  }
}
