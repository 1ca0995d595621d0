/** The report: follows its job to the end, then shows the result. */
import { address, call, download, hasEnded, jobPath, read } from "./api.js";
import { Chart } from "./chart.js";
import { byId, element, format, guarded, showStatus, start } from "./dom.js";
import { follow } from "./events.js";
import { historyPlots } from "./history.js";

const id = decodeURIComponent(location.pathname.split("/").at(-2) ?? "");
const path = jobPath(id);
const plots = byId("plots", HTMLElement);
const outcome = byId("outcome", HTMLElement);
const cancel = byId("cancel", HTMLButtonElement);

/** @type {Map<string, Chart>} */
const historyCharts = new Map();

/**
 * @param {Job} job
 * @param {HistoryLine[]} history
 */
function showProgress(job, history) {
  document.title = `${job.kind} · ${job.status ?? job.state} · Extremum`;
  byId("kind", HTMLElement).textContent = job.kind;
  byId("identity", HTMLElement).textContent = `${id.slice(0, 8)} · ${new Date(job.submittedAt).toLocaleString()}`;
  showStatus(byId("status", HTMLElement), job);
  cancel.hidden = hasEnded(job);
  byId("edit", HTMLElement).hidden = false;
  byId("json", HTMLElement).hidden = !hasEnded(job);
  outcome.textContent = {
    queued: "The job is waiting for a worker.",
    running: "The job is running.",
    finished: "The job has finished.",
    cancelled: "The job was cancelled.",
    failed: `The service could not finish the job: ${job.error}`,
  }[job.state];
  const last = history.at(-1);
  showFacts(last ? [{ label: "Iteration", value: last.iteration }, { label: "Objective", value: last.objective }] : []);
  for (const plot of historyPlots(history)) {
    const chart = historyCharts.get(plot.title) ?? new Chart();
    if (!historyCharts.has(plot.title)) {
      historyCharts.set(plot.title, chart);
      plots.append(card(plot.title, chart.element, downloadButton("history", `${path}/history`)));
    }
    chart.show(plot);
  }
}

/** @param {Figures} figures */
function showResult(figures) {
  outcome.textContent = figures.outcome;
  byId("message", HTMLElement).textContent = figures.message;
  byId("warnings", HTMLElement).replaceChildren(...figures.warnings.map((warning) => element("li", {}, warning)));
  byId("omissions", HTMLElement).textContent = figures.omissions.join(" ");
  showFacts(figures.facts);
  const charts = figures.plots.map((plot) => ({ plot, chart: new Chart() }));
  plots.prepend(...charts.map(({ plot, chart }) => card(plot.title, chart.element)));
  charts.forEach(({ plot, chart }) => chart.show(plot));
  byId("tables", HTMLElement).replaceChildren(...figures.tables.map(tableCard));
}

/** @param {Fact[]} facts */
function showFacts(facts) {
  const shown = facts.filter((fact) => fact.value !== null).map(({ label, value }) =>
    element("div", {}, element("dt", {}, label), element("dd", {}, format(value, /residual$|seconds$|error$|^Error/.test(label) ? 3 : 9))));
  byId("facts", HTMLElement).replaceChildren(...shown);
}

/** @param {Preview} table */
function tableCard(table) {
  const classes = table.headings.map((_, j) => (table.rows.some((row) => typeof row[j] === "string") ? "" : "number"));
  const headings = table.headings.map((heading, j) => element("th", { className: classes[j], scope: "col" }, heading));
  const rows = table.rows.map((row) =>
    element("tr", {}, ...row.map((cell, j) => element("td", { className: classes[j], title: String(cell ?? "") }, format(cell)))));
  const content = element("div", { className: "scroll" },
    element("table", {}, element("thead", {}, element("tr", {}, ...headings)), element("tbody", {}, ...rows)));
  const made = card(table.title, content, downloadButton(table.name, `${path}/tables/${table.name}`));
  if (rows.length < table.rowCount || headings.length < table.columnCount) {
    const part = `${rows.length} of ${table.rowCount} rows, ${headings.length} of ${table.columnCount} columns. The CSV has all.`;
    made.append(element("p", { className: "quiet" }, part));
  }
  return made;
}

/**
 * @param {string} title
 * @param {HTMLElement} content
 * @param {HTMLElement[]} actions
 */
function card(title, content, ...actions) {
  const bar = element("div", { className: "bar heading" }, element("h2", {}, title), element("span", { className: "actions" }, ...actions));
  return element("section", { className: "card" }, bar, content);
}

/**
 * @param {string} name
 * @param {string} source
 */
function downloadButton(name, source) {
  const onclick = guarded(() => download(source, `${name}-${id.slice(0, 8)}.csv`, "text/csv"));
  return element("button", { type: "button", ariaLabel: `Download ${name} as CSV`, onclick }, "CSV");
}

cancel.onclick = guarded(async () => {
  cancel.disabled = true;
  await call(`${path}/cancel?wait=0`, { method: "POST" }).finally(() => (cancel.disabled = false));
});
byId("json", HTMLElement).onclick = guarded(() => download(path, `job-${id.slice(0, 8)}.json`, "application/json"));
byId("edit", HTMLAnchorElement).href = address(`ui/jobs.html?${new URLSearchParams({ from: id })}`);

await start(async () => {
  const job = await follow(id, showProgress);
  if (job.status) showResult(await read(`${path}/report/figures`));
});
