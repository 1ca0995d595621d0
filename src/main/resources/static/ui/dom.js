/** Builds elements. Text only ever enters a page as a text node. */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * @template {HTMLElement} Type
 * @param {string} id
 * @param {new () => Type} type
 * @returns {Type}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} '${id}'`);
  return found;
}

/**
 * @param {HTMLElement} badge
 * @param {Job} job
 */
export function showStatus(badge, job) {
  badge.textContent = badge.dataset.status = job.status ?? job.state;
  return badge;
}

/**
 * A number to the given significant digits; anything else as it is.
 * @param {Cell | undefined} value
 */
export function format(value, digits = 7) {
  if (typeof value !== "number") return String(value ?? "");
  if (Number.isInteger(value) && Math.abs(value) < 10 ** digits) return String(value);
  const rounded = Number(value.toPrecision(digits));
  return Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e7 ? rounded.toExponential().replace("+", "") : String(rounded);
}

/** @param {unknown} failure */
export function showFailure(failure) {
  const banner = byId("failure", HTMLElement);
  banner.textContent = failure instanceof Error ? failure.message : String(failure);
  banner.hidden = false;
}

export function clearFailure() {
  byId("failure", HTMLElement).hidden = true;
}

/**
 * A handler whose failure is shown on the page.
 * @param {() => Promise<unknown>} action
 */
export function guarded(action) {
  return () => {
    clearFailure();
    return action().catch(showFailure);
  };
}

/**
 * Fills the page, and then marks it as loaded.
 * @param {() => Promise<unknown>} fill
 */
export async function start(fill) {
  await guarded(fill)();
  document.querySelector("main")?.removeAttribute("aria-busy");
}
