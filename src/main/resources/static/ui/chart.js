/** Draws a plot with uPlot. */
import uPlot from "../webjars/uplot/dist/uPlot.esm.js";
import { element, format } from "./dom.js";

const COLOURS = ["#1c5fb0", "#d9640d", "#1b8a5a", "#b8328a", "#7350c4", "#0e95ad", "#8a6d1a", "#c22f2f"];
const HEIGHT = 220;
const FONT = "12px system-ui, sans-serif";
const GRID = { stroke: "#e9edf2", width: 1 };

export class Chart {
  /** @type {uPlot | undefined} */
  #drawn;
  #layout = "";

  constructor() {
    this.element = element("div", { className: "chart", role: "figure" });
    new ResizeObserver(() => requestAnimationFrame(() => this.#drawn?.setSize(this.#size()))).observe(this.element);
  }

  /**
   * Draws the plot in place of the one before.
   * @param {Plot} plot
   */
  show(plot) {
    const series = plot.log ? plot.series.map(positiveOnly) : plot.series;
    const layout = JSON.stringify([plot.title, plot.xLabel, series.map((each) => each.label)]);
    const data = aligned(series);
    if (layout === this.#layout) {
      this.#drawn?.setData(data);
      return;
    }
    this.#layout = layout;
    this.#drawn?.destroy();
    this.element.ariaLabel = `${plot.title} over ${plot.xLabel}`;
    this.#drawn = new uPlot({ ...this.#size(), ...options(plot) }, data, this.element);
  }

  #size() {
    return { width: Math.max(this.element.clientWidth, 200), height: HEIGHT };
  }
}

/**
 * @param {Plot} plot
 * @returns {Omit<uPlot.Options, "width" | "height">}
 */
function options(plot) {
  const styles = plot.series.map((series) => series.style);
  const counts = ["iteration", "index", "row", "step"].includes(plot.xLabel);
  const axis = { font: FONT, stroke: "#5b6675", grid: GRID, ticks: GRID };
  return {
    pxAlign: false,
    padding: [10, 14, 0, 0],
    scales: {
      x: { time: false, range: (_, low, high) => padded(low, high, styles.includes("points") || styles.includes("stems") ? 0.04 : 0) },
      y: plot.log
        ? { distr: 3, range: (_, low, high) => [decade(low ?? 0.1, Math.floor), decade(1.01 * (high ?? 1), Math.ceil)] }
        : { range: (_, low, high) => (styles.includes("stems") ? padded(Math.min(low, 0), Math.max(high, 0), 0.08) : padded(low, high, 0.08)) },
    },
    axes: [
      { ...axis, label: plot.xLabel, labelFont: FONT, labelSize: 16, size: 30, space: 60,
        values: (_, ticks) => ticks.map((tick) => (counts && !Number.isInteger(tick) ? "" : format(tick, 8))) },
      { ...axis, size: (_, labels) => 24 + 7.5 * Math.max(3, ...(labels ?? []).map((label) => label.length)),
        values: (_, ticks) => ticks.map((tick) => format(tick, 9)),
        ...(plot.log && { splits: (_, __, low, high) => decades(low, high), filter: (_, ticks) => ticks }) },
    ],
    series: [{ label: plot.xLabel, value: legendValue }, ...plot.series.map(drawing)],
    bands: styles
      .flatMap((style, index) => (style === "band" ? [index] : []))
      .flatMap((lower, count, edges) => (count % 2 === 0 && edges[count + 1] ? [lower] : []))
      .map((lower) => ({ series: [lower + 2, lower + 1], fill: `${colourOf(plot.series[lower])}30` })),
  };
}

/**
 * @param {Series} series
 * @returns {uPlot.Series}
 */
function drawing(series) {
  const stroke = colourOf(series);
  const line = { label: series.label, value: legendValue, stroke, width: 2, points: { show: false, filter: lonePoints, fill: stroke } };
  const dots = { show: true, size: series.x.length > 200 ? 3 : 7, fill: stroke };
  switch (series.style) {
    case "line": return line;
    case "steps": return { ...line, paths: uPlot.paths.stepped?.({ align: 1 }) };
    case "points": return { ...line, points: dots, paths: () => null };
    case "stems": return { ...line, points: dots, width: 1, paths: stalks };
    case "bound": return { ...line, stroke: "#7b8594", width: 1, dash: [6, 4] };
    case "band": return { ...line, stroke: `${stroke}60`, width: 1 };
  }
}

/**
 * The points with a gap on both sides, which a line would not show.
 * @param {uPlot} chart
 * @param {number} index
 */
function lonePoints(chart, index) {
  const ys = Array.from(chart.data[index]);
  const own = ys.flatMap((y, at) => (y === undefined ? [] : [at]));
  /** @param {number} k */
  const isDrawn = (k) => typeof ys[own[k]] === "number";
  const lone = own.filter((_, k) => isDrawn(k) && !isDrawn(k - 1) && !isDrawn(k + 1));
  return lone.length > 0 ? lone : null;
}

/** @type {uPlot.Series.PathBuilder} */
function stalks(chart, index) {
  const stroke = new Path2D();
  const zero = chart.valToPos(0, "y", true);
  stroke.moveTo(chart.bbox.left, zero);
  stroke.lineTo(chart.bbox.left + chart.bbox.width, zero);
  Array.from(chart.data[index]).forEach((y, at) => {
    if (typeof y !== "number") return;
    const x = chart.valToPos(chart.data[0][at], "x", true);
    stroke.moveTo(x, zero);
    stroke.lineTo(x, chart.valToPos(y, "y", true));
  });
  return { stroke };
}

/**
 * Puts series on one axis, on which a value of x may repeat. uPlot draws across undefined, and breaks a line at null.
 * @param {Series[]} all
 * @returns {uPlot.AlignedData}
 */
function aligned(all) {
  const places = [...new Set(all.flatMap((series) => series.x))].sort((a, b) => a - b);
  const next = all.map(() => 0);
  /** @type {number[]} */
  const xs = [];
  /** @type {(number | null | undefined)[][]} */
  const ys = all.map(() => []);
  for (const x of places) {
    while (all.some((series, k) => series.x[next[k]] === x)) {
      xs.push(x);
      all.forEach((series, k) => ys[k].push(series.x[next[k]] === x ? series.y[next[k]++] : undefined));
    }
  }
  return [xs, ...ys];
}

/**
 * A range is never empty, nor so narrow that its ticks differ only by rounding.
 * @param {number | null} low
 * @param {number | null} high
 * @param {number} share
 * @returns {[number, number]}
 */
function padded(low, high, share) {
  if (low === null || high === null) return [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const margin = high - low > 1e-8 * size ? share * (high - low) : size / 10 || 1;
  return [low - margin, high + margin];
}

/**
 * @param {number} value
 * @param {(exponent: number) => number} round
 */
function decade(value, round) {
  return Number(`1e${round(Math.log10(value))}`);
}

/**
 * @param {number} low
 * @param {number} high
 */
function decades(low, high) {
  const [first, last] = [low, high].map((end) => Math.round(Math.log10(end)));
  const stride = Math.max(1, Math.ceil((last - first) / 6));
  return Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, k) => Number(`1e${last - k * stride}`)).reverse();
}

/**
 * @param {Series} series
 * @returns {Series}
 */
function positiveOnly(series) {
  return { ...series, y: series.y.map((y) => (y !== null && y > 1e-300 && y < 1e300 ? y : null)) };
}

/** @param {Series} series */
function colourOf(series) {
  return COLOURS[series.colour % COLOURS.length];
}

/**
 * @param {uPlot} _
 * @param {number | null} value
 */
function legendValue(_, value) {
  return format(value, 5);
}
