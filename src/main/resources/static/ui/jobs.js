/** The jobs page: the list, beside the editor and above the comparison. */
import { Refusal, address, jobPath, pause, read } from "./api.js";
import { compare, isCompared, refreshComparison } from "./comparison.js";
import { byId, clearFailure, element, guarded, showFailure, showStatus, start } from "./dom.js";
import { loadJob, openEditor } from "./editor.js";

const PAGE = "50";
const REFRESH_MILLISECONDS = 2000;

const kind = byId("filter-kind", HTMLSelectElement);
const state = byId("filter-state", HTMLSelectElement);
const older = byId("older", HTMLButtonElement);
const newer = byId("newer", HTMLButtonElement);

/**
 * The cursors of the pages up to the one shown.
 * @type {string[]}
 */
let cursors = [];
let shown = "";

function listPath() {
  return `v1/jobs?${new URLSearchParams({ kind: kind.value, state: state.value, limit: PAGE, cursor: cursors.at(-1) ?? "" })}`;
}

async function list() {
  const path = listPath();
  /** @type {{jobs: Job[], next: string | null}} */
  const page = await read(path);
  const content = path + JSON.stringify(page);
  if (path !== listPath() || content === shown) return;
  shown = content;
  byId("jobs", HTMLElement).replaceChildren(...page.jobs.map(row));
  byId("no-jobs", HTMLElement).hidden = page.jobs.length > 0;
  older.hidden = page.next === null;
  newer.hidden = cursors.length === 0;
  const before = cursors;
  older.onclick = guarded(() => turnTo([...before, page.next ?? ""]));
  newer.onclick = guarded(() => turnTo(before.slice(0, -1)));
}

/** @param {string[]} pages */
function turnTo(pages) {
  cursors = pages;
  return list();
}

/** @param {Job} job */
function row(job) {
  const name = job.id.slice(0, 8);
  const tick = element("input", { type: "checkbox", checked: isCompared(job.id), value: job.id, ariaLabel: `Compare ${name}` });
  tick.onchange = guarded(() => compare(job.id, tick.checked));
  const cells = [
    tick,
    element("a", { href: address(`${jobPath(job.id)}/report`) }, name),
    job.kind,
    showStatus(element("span", { className: "badge" }), job),
    new Date(job.submittedAt).toLocaleString([], { dateStyle: "short", timeStyle: "medium" }),
  ];
  return element("tr", {}, ...cells.map((cell) => element("td", {}, cell)));
}

/** Goes on until the user declines to give a key. */
async function keepFresh() {
  for (let failing = false; ; ) {
    await pause(REFRESH_MILLISECONDS);
    if (document.hidden) continue;
    try {
      await list();
      await refreshComparison();
      if (failing) clearFailure();
      failing = false;
    } catch (failure) {
      showFailure(failure);
      failing = true;
      if (failure instanceof Refusal && failure.status === 401) return;
    }
  }
}

kind.onchange = state.onchange = guarded(() => turnTo([]));

await start(async () => {
  const kinds = await openEditor(() => turnTo([]));
  kind.append(...kinds.map((name) => new Option(name)));
  await list();
  void keepFresh();
  const earlier = new URLSearchParams(location.search).get("from");
  if (earlier) await loadJob(earlier);
});
