// The page's pool of workers, which start as they are needed.

/** @import { Failure, Request, Results } from "./messages.js" */

import { abortable } from "./aborting.js";
import { FrondError } from "./frond-error.js";

/** @typedef {{ signal: AbortSignal, priority?: RequestPriority }} Job */

const MAX_WORKERS = 4;

/** How long unwanted work may go on. Ending a worker loses the code that it has compiled. */
const GRACE_MS = 250;

/** @type {Worker[]} */
const idle = [];

/** @type {Record<"first" | "last", (() => void)[]>} */
const waiting = { first: [], last: [] };

let freeTurns = Math.min(MAX_WORKERS, globalThis.navigator?.hardwareConcurrency ?? 1);

/**
 * Has a worker carry out a request.
 *
 * @template {Request} R
 * @param {R} request whose bytes are handed over
 * @param {Job} job
 * @returns {Promise<Results[R["task"]]>}
 */
export async function ask(request, job) {
  const reply = /** @type {Results[R["task"]] | Failure} */ (
    await abortable(runInTurn(request, job), job.signal)
  );
  if ("reason" in reply) {
    throw new FrondError(reply.reason, reply.message);
  }
  return reply;
}

/**
 * @param {Request} request
 * @param {Job} job
 */
async function runInTurn(request, { signal, priority }) {
  if (freeTurns > 0) {
    freeTurns--;
  } else {
    const queue = priority === "low" ? waiting.last : waiting.first;
    await new Promise((resolve) => queue.push(() => resolve(undefined)));
  }
  try {
    signal.throwIfAborted();
    return await run(request, signal);
  } finally {
    const next = waiting.first.shift() ?? waiting.last.shift();
    if (next) {
      next();
    } else {
      freeTurns++;
    }
  }
}

/**
 * @param {Request} request
 * @param {AbortSignal} signal
 * @returns {Promise<unknown>}
 */
async function run(request, signal) {
  const worker =
    idle.pop() ?? new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  const reply = new Promise((resolve, reject) => {
    worker.onmessage = (event) => resolve(event.data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(`Frond's worker failed: ${event.message ?? "worker.js did not load"}`));
    };
  });
  worker.postMessage(request, [request.bytes.buffer]);
  try {
    const result = await abortable(reply, signal).catch(() =>
      abortable(reply, AbortSignal.timeout(GRACE_MS)),
    );
    idle.push(worker);
    return result;
  } catch (error) {
    worker.terminate();
    throw error;
  }
}
