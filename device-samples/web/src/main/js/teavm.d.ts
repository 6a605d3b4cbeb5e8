// What TeaVM writes to target/teavm.

import type { Request, Results } from "./messages.js";

/** From decoder.js and fractals.js: `Pictures.answer` and `Fractals.answer`. */
export function answer(request: Request, reply: Partial<Results["decode"]>): void;

/** From wasm-runtime.js: instantiates either as WebAssembly. */
export function load(wasm: ArrayBuffer): Promise<{ exports: { answer: typeof answer } }>;
