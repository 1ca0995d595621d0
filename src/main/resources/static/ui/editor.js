/** The form for a new job. */
import { Refusal, address, call, jobPath, read } from "./api.js";
import { byId, element, guarded } from "./dom.js";
import { locate } from "./locate.js";

const LONGEST_EDITED_BYTES = 1 << 20;
const LINE_HEIGHT = 20;

const kind = byId("kind", HTMLSelectElement);
const example = byId("example", HTMLSelectElement);
const method = byId("method", HTMLSelectElement);
const problem = byId("problem", HTMLTextAreaElement);
const problemFile = byId("problem-file", HTMLInputElement);
const dataFile = byId("data-file", HTMLInputElement);
const faults = byId("faults", HTMLElement);
const answer = byId("answer", HTMLElement);

/**
 * Files by part. The part "problem" is a file that cannot be edited here, and goes as it is.
 * @type {Map<string, File>}
 */
const attached = new Map();
/** @type {Record<string, Kind>} */
let kinds = {};
/** @type {Record<string, Offer[]>} */
let examples = {};

/**
 * Returns the names of the kinds.
 * @param {() => Promise<void>} onSubmit
 */
export async function openEditor(onSubmit) {
  /** @type {[{kinds: Record<string, Kind>}, Record<string, Offer[]>]} */
  const offered = await Promise.all([read("v1/methods"), read("ui/examples")]);
  [{ kinds }, examples] = offered;
  kind.replaceChildren(...Object.keys(examples).map((name) => new Option(name)));
  kind.onchange = () => {
    const untouched = example.value !== "" || (problem.value === "" && attached.size === 0);
    offerFor(kind.value);
    if (untouched) loadExample(examples[kind.value][0]);
  };
  example.onchange = () => loadExample(examples[kind.value].find((offer) => offer.name === example.value));
  problem.oninput = edited;
  problemFile.onchange = whenChosen(problemFile, loadUpload);
  dataFile.onchange = whenChosen(dataFile, async (file) => attach(kinds[kind.value].fileParts[0], file));
  byId("detach", HTMLElement).onclick = detachAll;
  onClick("check", check);
  onClick("submit", async () => {
    await submit();
    await onSubmit();
  });
  offerFor(kind.value);
  loadExample(examples[kind.value][0]);
  return Object.keys(examples);
}

/**
 * Fills the form with an earlier job's problem and files.
 * @param {string} id
 */
export async function loadJob(id) {
  /** @type {Job} */
  const job = await read(jobPath(id));
  offerFor(job.kind);
  detachAll();
  for (const part of ["problem", ...kinds[job.kind].fileParts]) {
    // A problem that holds the field itself has no such part.
    if (part !== "problem" && new RegExp(`"${part}"\\s*:`).test(problem.value)) continue;
    try {
      const content = await (await call(`${jobPath(id)}/request?part=${part}`)).blob();
      const file = new File([content], `the ${part} of job ${id.slice(0, 8)}`);
      await (part === "problem" ? loadProblem(file) : attach(part, file));
    } catch (failure) {
      if (part === "problem" || !(failure instanceof Refusal) || failure.status !== 404) throw failure;
    }
  }
}

/** @param {string} name */
function offerFor(name) {
  kind.value = name;
  byId("summary", HTMLElement).textContent = kinds[name].summary;
  byId("data-field", HTMLElement).hidden = kinds[name].fileParts.length === 0;
  example.replaceChildren(new Option("your own", ""), ...examples[name].map((offer) => new Option(offer.name)));
  method.replaceChildren(new Option("as in the problem", ""), ...kinds[name].methods.map((each) => new Option(each)));
}

/** @param {Offer | undefined} offer */
function loadExample(offer) {
  detachAll();
  problem.value = offer?.body ?? "";
  for (const [part, base64] of Object.entries(offer?.parts ?? {})) {
    attach(part, new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], `the example's ${part}`));
  }
  example.value = offer?.name ?? "";
}

/** @param {File} file */
async function loadUpload(file) {
  const ending = /\.(nl|qps|mps|lp)(\.gz)?$/i.exec(file.name)?.[1].toLowerCase();
  if (ending) {
    detachAll();
    const suited = ending === "nl" ? "nlp" : ending === "qps" || kind.value === "qp" ? "qp" : "lp";
    if (suited !== kind.value) offerFor(suited);
  }
  await loadProblem(file);
}

/** @param {File} file */
async function loadProblem(file) {
  const text = file.size <= LONGEST_EDITED_BYTES ? await file.text() : undefined;
  const editable = text !== undefined && !/[\0\uFFFD]/.test(text);
  problem.value = editable ? text : "";
  attach("problem", editable ? undefined : file);
}

/**
 * @param {string} part
 * @param {File | undefined} file
 */
function attach(part, file) {
  if (file) attached.set(part, file);
  else attached.delete(part);
  showAttached();
}

function detachAll() {
  attached.clear();
  showAttached();
}

function showAttached() {
  const names = [...attached.values()].map((file) => `${file.name} (${file.size} bytes)`);
  byId("attached-names", HTMLElement).textContent = `Attached: ${names.join(", ")}`;
  byId("attached", HTMLElement).hidden = attached.size === 0;
  problem.disabled = attached.has("problem");
  problem.placeholder = problem.disabled ? "The file is large, or not UTF-8 text, so it is sent as it is." : "";
  edited();
}

function edited() {
  example.value = "";
  showFaults([]);
}

async function check() {
  /** @type {{sizes: Record<string, number>, warnings: string[]} | undefined} */
  const checked = await send("validate");
  if (checked) {
    const sizes = Object.entries(checked.sizes).map(([name, size]) => `${name} ${size}`);
    answer.textContent = [`Valid: ${sizes.join(", ")}.`, ...checked.warnings].join(" ");
  }
}

async function submit() {
  /** @type {Job | undefined} */
  const job = await send("jobs");
  if (job) answer.append(element("a", { href: address(`${jobPath(job.id)}/report`) }, `Open the report of ${job.id.slice(0, 8)}`));
}

/**
 * Posts the form. If it is refused, its faults are shown and there is no answer.
 * @template Body
 * @param {string} route
 * @returns {Promise<Body | undefined>}
 */
async function send(route) {
  showFaults([]);
  const content = attached.get("problem") ?? new File([problem.value], "problem");
  const parts = new FormData();
  new Map([...attached, ["problem", content]]).forEach((file, part) => parts.append(part, file, part));
  const query = method.value ? `?method=${method.value}` : "";
  try {
    return await (await call(`v1/${route}/${kind.value}${query}`, { method: "POST", body: parts })).json();
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    showFaults(failure.faults.length > 0 ? failure.faults : [{ message: failure.message }]);
    return undefined;
  }
}

/** @param {Fault[]} found */
function showFaults(found) {
  answer.replaceChildren();
  problem.ariaInvalid = String(found.length > 0);
  faults.replaceChildren(...found.map((fault) => {
    const place = problem.disabled ? undefined : locate(problem.value, fault);
    const line = place ? lineOf(place[0]) : fault.line;
    const label = [line && `line ${line}`, fault.pointer].filter(Boolean).join(", ");
    const link = place ? element("button", { type: "button", onclick: () => select(place) }, label) : label;
    return element("li", {}, link, label && ": ", fault.message);
  }));
  faults.querySelector("button")?.click();
}

/** @param {[number, number]} place */
function select([start, end]) {
  problem.setSelectionRange(start, start);
  problem.blur();
  problem.focus(); // Focusing scrolls to the caret, which selecting does not.
  problem.setSelectionRange(start, end);
  problem.scrollTop = lineOf(start) * LINE_HEIGHT - problem.clientHeight / 2;
}

/** @param {number} offset */
function lineOf(offset) {
  return problem.value.slice(0, offset).split("\n").length;
}

/**
 * The button rests until its action ends, so that a double click submits once.
 * @param {string} id
 * @param {() => Promise<void>} action
 */
function onClick(id, action) {
  const button = byId(id, HTMLButtonElement);
  button.onclick = guarded(() => {
    button.disabled = true;
    return action().finally(() => (button.disabled = false));
  });
}

/**
 * The input is emptied, so that the same file can be chosen again after a change.
 * @param {HTMLInputElement} input
 * @param {(file: File) => Promise<void>} use
 */
function whenChosen(input, use) {
  return guarded(async () => {
    const file = input.files?.[0];
    if (file) await use(file);
    input.value = "";
  });
}
