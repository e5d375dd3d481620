// Usage: node bundle.js OUTPUT RUNTIME_JSON. Bundles the TypeScript and the styles.
import { build } from "esbuild";

const [outdir, runtime] = process.argv.slice(2);
const common = { bundle: true, minify: true, target: "es2022", outdir, define: { RUNTIME: runtime } };
await Promise.all([
  build({ ...common, entryPoints: ["src/main.ts"], format: "esm", splitting: true }),
  build({ ...common, entryPoints: ["src/worker.ts"], format: "esm" }),
  build({ ...common, entryPoints: ["src/sw.ts"], format: "iife" }),
  build({
    ...common,
    entryPoints: ["styles/main.css", "styles/deck.css"],
    loader: { ".woff2": "file", ".woff": "empty", ".ttf": "empty" },
  }),
]);
