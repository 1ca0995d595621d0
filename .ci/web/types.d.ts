// What the pages read from the service; the report's types mirror the records of io.extremum.web.report.

declare module "*/uPlot.esm.js" {
  import uPlot from "uplot";
  export default uPlot;
}

type Cell = number | string | boolean | null;
type Measure = "residual" | "primal" | "dual" | "objective" | "step";

interface Job {
  id: string;
  kind: string;
  state: "queued" | "running" | "finished" | "cancelled" | "failed";
  status?: string;
  submittedAt: string;
  error?: string;
  result?: { method: string };
  history?: HistoryLine[];
}

interface HistoryLine {
  iteration: number;
  seconds: number;
  objective: number | null;
  primal: number | null;
  dual: number | null;
  step: number | null;
}

interface Fault {
  pointer?: string;
  line?: number;
  message: string;
}

interface Kind {
  summary: string;
  methods: string[];
  fileParts: string[];
}

interface Offer {
  name: string;
  body: string;
  parts: Record<string, string>;
}

interface Series {
  label: string;
  style: "line" | "steps" | "points" | "stems" | "bound" | "band";
  colour: number;
  x: number[];
  y: (number | null)[];
}

interface Plot {
  title: string;
  xLabel: string;
  log?: boolean;
  series: Series[];
}

interface Fact {
  label: string;
  value: Cell;
}

interface Preview {
  name: string;
  title: string;
  rowCount: number;
  columnCount: number;
  headings: string[];
  rows: Cell[][];
}

interface Figures {
  outcome: string;
  message: string;
  warnings: string[];
  facts: Fact[];
  plots: Plot[];
  tables: Preview[];
  omissions: string[];
}
