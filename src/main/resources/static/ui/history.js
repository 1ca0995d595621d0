/** A convergence history as series. */

/**
 * @param {HistoryLine[]} history
 * @param {Measure} measure
 * @param {"iteration" | "seconds"} axis
 * @param {string} label
 * @param {number} colour
 * @returns {Series}
 */
export function historySeries(history, measure, axis, label, colour) {
  // A job that was restarted counts from 0 again.
  const lines = [...history].sort((a, b) => a[axis] - b[axis]);
  return { label, colour, style: "line", x: lines.map((line) => line[axis]), y: lines.map((line) => valueOf(line, measure)) };
}

/**
 * Residuals and steps on a log scale, and the objective; each only if the method reports it.
 * @param {HistoryLine[]} history
 * @returns {Plot[]}
 */
export function historyPlots(history) {
  /** @type {[Measure, string][]} */
  const measures = [["primal", "primal"], ["dual", "dual"], ["step", "step"]];
  const convergence = measures
    .map(([measure, label], colour) => historySeries(history, measure, "iteration", label, colour))
    .filter((series) => series.y.some((y) => y !== null && y > 0));
  const objective = [historySeries(history, "objective", "iteration", "objective", 0)]
    .filter((series) => series.y.some((y) => y !== null && y !== 0));
  const plots = [
    { title: "Convergence", xLabel: "iteration", log: true, series: convergence },
    { title: "Objective", xLabel: "iteration", series: objective },
  ];
  return history.length < 2 ? [] : plots.filter((plot) => plot.series.length > 0);
}

/**
 * @param {HistoryLine} line
 * @param {Measure} measure
 */
function valueOf(line, measure) {
  return measure === "residual" ? Math.max(line.primal ?? 0, line.dual ?? 0) : line[measure];
}
