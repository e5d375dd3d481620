// Usage: node snapshot.js WHEEL OUTPUT. Saves Python's memory with uuic imported, so that pages need not boot it.
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { loadPyodide } from "pyodide";

const [wheel, output] = process.argv.slice(2);
// The executable's name would otherwise be this script's path, which has no place on a public site.
const pyodide = await loadPyodide({ _makeSnapshot: true, _sysExecutable: "python", env: { PYTHONHASHSEED: "0" } });
pyodide.FS.writeFile("/tmp/uuic.whl", readFileSync(wheel));
pyodide.runPython(`
import gc, json, shutil, site, zipfile, encodings.cp437
zipfile.ZipFile("/tmp/uuic.whl").extractall(site.getsitepackages()[0])
import uuic
from uuic.web.entry import handle
for text in (uuic.dumps(uuic.example("example-4")), "(1|2), (2|1)", "1 2\\n2 1", "wants,has\\nx_1,x2", "?", "W1 = {x1}, K1 = {x2}", "1 -> 2"):
    handle(json.dumps({"op": "solve", "text": text}), len)
gc.collect()
gc.freeze()
`);
writeFileSync(output, gzipSync(pyodide.makeMemorySnapshot(), { level: 9 }));
