/** What the page and its worker say to each other. */

export type Request = { op: string; [field: string]: unknown };

export interface Refusal {
  message: string;
  line: number | null;
  /** Buttons for other ways to read the text. */
  choices?: string;
}

export type WorkerMessage =
  | { type: "loading"; what: string; fraction: number }
  | { type: "ready" }
  | { type: "stocked" }
  | { type: "running" }
  | { type: "progress"; json: string }
  | { type: "done"; result?: unknown; error?: Refusal }
  | { type: "failed"; message: string };

/** Written into the bundle by the build. */
declare global {
  const RUNTIME: {
    /** Relative to the bundle. */
    base: string;
    sizes: Record<string, number>;
    /** The archives that each importable module needs. */
    libraries: Record<string, string[]>;
    lock: import("pyodide").Lockfile;
    numpy: string;
  };
}
