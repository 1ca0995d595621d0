/** Finds the place of a fault in the text that was sent. */

/**
 * The start and end of the place, if the fault has one.
 * @param {string} text
 * @param {Fault} fault
 * @returns {[number, number] | undefined}
 */
export function locate(text, fault) {
  const line = fault.line ?? (isWellFormed(text) ? 0 : Number(/\bline (\d+)/.exec(fault.message)?.[1] ?? 0));
  if (line > 0) {
    const lines = text.split("\n");
    const start = lines.slice(0, line - 1).reduce((length, each) => length + each.length + 1, 0);
    return [start, start + (lines[line - 1]?.length ?? 0)];
  }
  const member = fault.pointer ? memberAt(text, fault.pointer) : undefined;
  if (!member) return undefined;
  const column = Number(/\bat column (\d+)/.exec(fault.message)?.[1] ?? 0);
  return (member.exact && wordAt(text, member.value, member.end, column)) || [member.start, member.end];
}

/** @param {string} text */
function isWellFormed(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * The member that a pointer names, or else the nearest that holds it.
 * @param {string} text
 * @param {string} pointer
 */
function memberAt(text, pointer) {
  /** @type {{start: number, value: number, end: number, exact: boolean} | undefined} */
  let found;
  /** @type {(string | number)[]} */
  const path = [];
  let keyStart = -1;
  let keyComes = false;
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\]|\\.)*"|[{}[\],]|[^\s"{}[\],:]+/g)) {
    const last = path.at(-1);
    if (token === "}" || token === "]") {
      path.pop();
    } else if (token === ",") {
      keyComes = typeof last === "string";
      if (typeof last === "number") path[path.length - 1] = last + 1;
    } else if (keyComes) {
      path[path.length - 1] = isWellFormed(token) ? String(JSON.parse(token)).replaceAll("~", "~0").replaceAll("/", "~1") : token;
      [keyStart, keyComes] = [index, false];
    } else {
      const here = path.map((step) => `/${step}`).join("");
      if (here && `${pointer}/`.startsWith(`${here}/`)) {
        found = { start: typeof last === "string" ? keyStart : index, value: index, end: index + token.length, exact: here === pointer };
      }
      if (token === "{" || token === "[") path.push(token === "{" ? "" : 0);
      keyComes = token === "{";
    }
  }
  return found;
}

/**
 * The word at a column, counted from 1, of the string that stands between two offsets.
 * @param {string} text
 * @param {number} start
 * @param {number} end
 * @param {number} column
 * @returns {[number, number] | undefined}
 */
function wordAt(text, start, end, column) {
  if (text[start] !== '"') return undefined;
  const written = text.slice(start + 1, end - 1);
  const character = [...written.matchAll(/\\u.{4}|\\.|./gu)][column - 1];
  if (!character) return undefined;
  const word = /^[\p{L}\p{N}_]+/u.exec(written.slice(character.index))?.[0] ?? character[0];
  return [start + 1 + character.index, start + 1 + character.index + word.length];
}
