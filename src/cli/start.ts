// Runs main.cjs, with what V8 compiled the last time. That spares a sixth of a dry run's time.
// Node 22 has module.enableCompileCache() for this, but Node 20 does not.
import fs from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';

const file = path.join(__dirname, 'main.cjs');
// Beside the code, so that only whoever may change the code can change the cache.
const cacheFile = `${file}.${process.versions.v8}-${process.arch}-${fs.statSync(file).mtimeMs}.cache`;

function readCache(): Buffer | undefined {
  try {
    return fs.readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

function writeCache(script: Script): void {
  const temporary = `${cacheFile}.${process.pid}`;
  try {
    fs.writeFileSync(temporary, script.createCachedData());
    try {
      fs.renameSync(temporary, cacheFile);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  } catch {
    // A read-only install runs as well without.
  }
}

const cachedData = readCache();
const source = `(function (require, module) {${fs.readFileSync(file, 'utf8')}\n})`;
const script = new Script(source, { filename: file, cachedData });
if (!cachedData || script.cachedDataRejected) {
  // By then the functions that a run needs are compiled, unless it only printed its help.
  const isBrief = process.argv.some((word) => /^(-h|--help|-v|--version)$/.test(word));
  process.once('exit', (code) => code === 0 && !isBrief && writeCache(script));
}
script.runInThisContext()(require, { exports: {} });
