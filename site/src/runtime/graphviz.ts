/** The npm build of Graphviz, behind the one call that uuic/engines/graphviz.py makes. */

import type { instance } from "@viz-js/viz";
import { base, DownloadError } from "./downloads";

export async function loadGraphviz(): Promise<object> {
  const module: { instance: typeof instance } = await import(`${base}viz.js`).catch(() => {
    throw new DownloadError("Graphviz");
  });
  const viz = await module.instance();
  return {
    run(source: string, engine: string, format: string): string {
      const { output, errors } = viz.render(source, { engine, format });
      return JSON.stringify([output ?? null, errors.map(({ message }) => message).join("\n")]);
    },
  };
}
