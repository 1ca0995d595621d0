/** Follows a job's server-sent events by fetch, since EventSource cannot send a key. */
import { Refusal, call, hasEnded, jobPath, pause } from "./api.js";
import { clearFailure, showFailure } from "./dom.js";

/**
 * Reports every change, and returns the job once it has ended. A broken stream is taken up where it stopped.
 * @param {string} id
 * @param {(job: Job, history: HistoryLine[]) => void} onChange
 * @returns {Promise<Job>}
 */
export async function follow(id, onChange) {
  /** @type {HistoryLine[]} */
  const history = [];
  /** @type {Job | undefined} */
  let job;
  for (;;) {
    try {
      // An iteration's id is its position in the history.
      const headers = { "Last-Event-ID": history.length > 0 ? String(history.length - 1) : "" };
      const response = await call(`${jobPath(id)}/events`, { headers });
      clearFailure();
      for await (const events of batches(response)) {
        for (const { name, data } of events) {
          if (name === "state") job = JSON.parse(data);
          if (name === "iteration") history.push(JSON.parse(data));
          if (name === "result" && job) {
            onChange(job, history);
            return job;
          }
        }
        if (job && !hasEnded(job)) onChange(job, history);
      }
    } catch (failure) {
      if (failure instanceof Refusal && failure.status < 500 && failure.status !== 429) throw failure;
      showFailure("The service cannot be reached; trying again.");
    }
    await pause(2000);
  }
}

/**
 * The events of each piece of the stream. The result is only announced: it may be large, and the report has its own form of it.
 * @param {Response} response
 * @returns {AsyncGenerator<{name: string, data: string}[]>}
 */
async function* batches(response) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  if (!reader) return;
  try {
    let rest = "";
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      const blocks = (rest + piece.value).split("\n\n");
      rest = blocks.pop() ?? "";
      if (field(rest, "event") === "result") blocks.push(rest);
      yield blocks.map((block) => ({ name: field(block, "event"), data: field(block, "data") }));
    }
  } finally {
    await reader.cancel();
  }
}

/**
 * @param {string} block
 * @param {string} name
 */
function field(block, name) {
  return block.split("\n").find((line) => line.startsWith(`${name}: `))?.slice(name.length + 2) ?? "";
}
