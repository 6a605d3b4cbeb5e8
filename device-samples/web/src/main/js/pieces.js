/**
 * A file's bytes from `start` up to, but without, `end`.
 *
 * @typedef {{ start: number, end: number }} Range
 */

/** The parts of a file that have been read so far. */
export class Pieces {
  /** Ascending, and none overlaps another. @type {(Range & { bytes: Uint8Array })[]} */
  #pieces = [];

  /** How many bytes there are in all. */
  size = 0;

  /**
   * Keeps those of some bytes that are new.
   *
   * @param {number} position of the first in the file
   * @param {Uint8Array} bytes
   */
  add(position, bytes) {
    for (const { start, end } of this.gaps([{ start: position, end: position + bytes.length }])) {
      const at = this.#pieces.findLastIndex((piece) => piece.start < start) + 1;
      const part = bytes.subarray(start - position, end - position);
      this.#pieces.splice(at, 0, { start, end, bytes: part });
      this.size += part.length;
    }
  }

  /**
   * Returns what is missing of some ranges.
   *
   * @param {Range[]} ranges
   */
  gaps(ranges) {
    return without(ranges, this.#pieces);
  }

  /**
   * Copies what there is of some ranges into one array, and says which ranges it then holds.
   *
   * @param {Range[]} wanted ascending
   */
  gather(wanted) {
    const ranges = without(wanted, this.gaps(wanted));
    const bytes = new Uint8Array(lengthOf(ranges));
    let filled = 0;
    for (const { start, end } of ranges) {
      for (const piece of this.#pieces.filter((it) => it.start < end && it.end > start)) {
        const part = piece.bytes.subarray(Math.max(0, start - piece.start), end - piece.start);
        bytes.set(part, filled);
        filled += part.length;
      }
    }
    return { bytes, ranges };
  }
}

/** @param {Range[]} ranges */
export function lengthOf(ranges) {
  return ranges.reduce((sum, { start, end }) => sum + end - start, 0);
}

/**
 * Returns what is left of some ranges once others are taken out.
 *
 * @param {Range[]} ranges
 * @param {Range[]} others in the order of their starts
 */
export function without(ranges, others) {
  /** @type {Range[]} */
  const left = [];
  for (let { start, end } of ranges) {
    for (const other of others) {
      if (other.start < end && other.end > start) {
        left.push({ start, end: other.start });
        start = other.end;
      }
    }
    left.push({ start, end });
  }
  return left.filter(({ start, end }) => start < end);
}
