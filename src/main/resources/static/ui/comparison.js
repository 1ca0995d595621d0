/** The histories of the ticked jobs, laid over each other. */
import { hasEnded, jobPath, read } from "./api.js";
import { Chart } from "./chart.js";
import { byId } from "./dom.js";
import { historySeries } from "./history.js";

const measure = byId("measure", HTMLSelectElement);
const axis = byId("axis", HTMLSelectElement);
const chart = new Chart();

/** @type {Map<string, Job | undefined>} */
const ticked = new Map();

/** @param {string} id */
export function isCompared(id) {
  return ticked.has(id);
}

/**
 * @param {string} id
 * @param {boolean} wanted
 */
export async function compare(id, wanted) {
  if (wanted) ticked.set(id, undefined);
  else ticked.delete(id);
  await refreshComparison();
  draw();
}

/** Reads the jobs that are new here or still run. */
export async function refreshComparison() {
  for (const [id, known] of [...ticked]) {
    if (known && hasEnded(known)) continue;
    /** @type {Job} */
    const job = await read(jobPath(id)).catch((failure) => {
      ticked.delete(id);
      throw failure;
    });
    if (ticked.has(id)) ticked.set(id, job);
    draw();
  }
}

function draw() {
  const shown = /** @type {Measure} */ (measure.value);
  const over = axis.value === "seconds" ? "seconds" : "iteration";
  const series = [...ticked.values()].filter((job) => job !== undefined).map((job, colour) =>
    historySeries(job.history ?? [], shown, over, `${job.result?.method ?? job.kind} ${job.id.slice(0, 8)}`, colour));
  byId("comparison", HTMLElement).hidden = series.length === 0;
  if (series.length > 0) chart.show({ title: shown, xLabel: over, log: shown !== "objective", series });
}

measure.onchange = axis.onchange = draw;
byId("histories", HTMLElement).append(chart.element);
