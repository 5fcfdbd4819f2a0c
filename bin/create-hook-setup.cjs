#!/usr/bin/env node
// Old syntax on purpose: this file must parse on the Node versions that it turns away.
if (parseInt(process.versions.node, 10) < 20) {
  var message =
    'create-hook-setup needs Node 20 or later, and this is ' +
    process.version +
    '. Switch to a newer Node and run it again.';
  var failure = { code: 'node-too-old', message: message };
  if (process.argv.indexOf('--json') > 0) {
    console.log(
      JSON.stringify({
        ok: false,
        project: { packageManager: null, linters: [] },
        changes: [],
        notes: [],
        error: failure,
      }),
    );
  }
  console.error(message);
  process.exitCode = 2;
} else {
  require('../dist/main.cjs');
}
