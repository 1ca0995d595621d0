/** Calls the service with the user's key. Every address is relative, so any path prefix works. */
import { byId, element } from "./dom.js";

const ROOT = new URL("../", import.meta.url);
const KEY = `extremum-key:${ROOT.pathname}`;

export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {{detail?: string, errors?: Fault[]}} body
   */
  constructor(status, body) {
    super(body.detail ?? `the service answered ${status}`);
    this.status = status;
    this.faults = body.errors ?? [];
  }
}

/** @param {string} path */
export function address(path) {
  return new URL(path, ROOT).href;
}

/** @param {string} id */
export function jobPath(id) {
  return `v1/jobs/${encodeURIComponent(id)}`;
}

/** @param {Job} job */
export function hasEnded(job) {
  return job.state !== "queued" && job.state !== "running";
}

/** @param {number} milliseconds */
export function pause(milliseconds) {
  return new Promise((resume) => setTimeout(resume, milliseconds));
}

/**
 * Asks for a key when one is needed, and waits out a limit of rate.
 * @param {string} path
 * @param {RequestInit & {headers?: Record<string, string>}} request
 */
export async function call(path, request = {}) {
  for (let waits = 0; ; ) {
    const key = sessionStorage.getItem(KEY);
    const headers = { ...request.headers, ...(key && { Authorization: `Bearer ${key}` }) };
    const response = await fetch(address(path), { ...request, headers });
    if (response.ok) return response;
    const refusal = new Refusal(response.status, await response.json().catch(() => ({})));
    if (response.status === 429 && waits++ < 3) {
      await pause(1000);
    } else if (response.status !== 401 || !(await askForKey(key ? "That key was refused." : "This service needs a key."))) {
      throw refusal;
    }
  }
}

/**
 * @template Body
 * @param {string} path
 * @returns {Promise<Body>}
 */
export async function read(path) {
  return (await call(path)).json();
}

/**
 * A plain link could not send the key.
 * @param {string} path
 * @param {string} fileName
 * @param {string} type
 */
export async function download(path, fileName, type) {
  const content = await (await call(path, { headers: { Accept: type } })).blob();
  const href = URL.createObjectURL(content);
  element("a", { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @type {Promise<boolean> | undefined} */
let asking;

/**
 * Whether a key was entered. Calls that are refused together share one question.
 * @param {string} reason
 */
function askForKey(reason) {
  asking ??= new Promise((answer) => {
    const input = element("input", { type: "password", ariaLabel: "API key or token", pattern: "\\s*[!-~]*\\s*", autocomplete: "off" });
    const use = element("button", { className: "primary", value: "use" }, "Use");
    const close = element("button", { formNoValidate: true }, "Close");
    const dialog = element("dialog", {},
      element("h2", {}, "API key or token"),
      element("p", {}, `${reason} It is kept in this tab only.`),
      element("form", { method: "dialog", className: "bar" }, input, use, close));
    dialog.onclose = () => {
      const entered = dialog.returnValue === "use";
      if (entered) sessionStorage.setItem(KEY, input.value.trim());
      dialog.remove();
      asking = undefined;
      answer(entered);
    };
    document.body.append(dialog);
    dialog.showModal();
  });
  return asking;
}

byId("key", HTMLButtonElement).onclick = async () => {
  if (await askForKey("Enter a key, or nothing to forget the last.")) location.reload();
};
