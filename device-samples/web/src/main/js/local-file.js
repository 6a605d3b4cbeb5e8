/** @import { Range } from "./pieces.js" */

import { FrondError } from "./frond-error.js";
import { Pieces } from "./pieces.js";

/** A file in memory or on the visitor's disk, of which only the parts that are asked for are read. */
export class LocalFile {
  pieces = new Pieces();

  #blob;

  /** @param {Blob | BufferSource} contents */
  constructor(contents) {
    this.#blob = new Blob([contents]);
  }

  /** @param {Range[]} ranges */
  async load(ranges) {
    for (const { start, end } of this.pieces.gaps(ranges)) {
      const buffer = await this.#blob
        .slice(start, end)
        .arrayBuffer()
        .catch((cause) => {
          throw new FrondError("UNREADABLE", `cannot read the file: ${cause.message}`, { cause });
        });
      this.pieces.add(start, new Uint8Array(buffer));
    }
  }
}
