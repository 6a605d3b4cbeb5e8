// What a page and its workers say to each other. Request.java and Reply.java are the twins.

import type { Crop, Kind } from "./frond.js";
import type { Reason } from "./frond-error.js";
import type { Range } from "./pieces.js";

export interface View {
  width: number;
  height: number;
  crop: Crop;
  partial: boolean;
}

/** Some ranges of the file, and their bytes one after another. */
export interface Bytes {
  ranges: Range[];
  bytes: Uint8Array<ArrayBuffer>;
}

export type Request = Bytes & ({ task: "header" } | ({ task: "plan" | "decode" } & View));

/** The reply to each task that succeeds. */
export interface Results {
  header: {
    kind: Kind;
    isPicture: boolean;
    formatVersion: number;
    width: number;
    height: number;
    sizeBytes: number;
  };
  /** What the view reads; or, unless `planned`, what planning it does. */
  plan: { planned: boolean; ranges: Range[] };
  decode: { width: number; height: number; rgba: Int8Array<ArrayBuffer> };
}

export interface Failure {
  reason: Reason;
  message: string;
}
