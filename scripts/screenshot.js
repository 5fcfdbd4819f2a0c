// Makes docs/wizard.svg: runs the wizard in a small app, in tmux, and presses Enter at each question.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import ansiToSvg from 'ansi-to-svg';
import { CHECKOUT, environment } from '../test/support/workshop.js';

const APP = {
  '.gitignore': 'node_modules\n',
  'package.json': `${JSON.stringify(
    {
      name: 'shop',
      private: true,
      type: 'module',
      scripts: { lint: 'eslint src', format: 'prettier --write src' },
      devDependencies: { eslint: '^9.0.0', prettier: '^3.0.0' },
    },
    null,
    2,
  )}\n`,
  'eslint.config.js': 'export default [{ rules: { "no-debugger": "error" } }];\n',
};
const MODULES = ['cart', 'checkout', 'login', 'orders', 'prices', 'search'];

const STYLE = {
  fontFamily: 'DejaVu Sans Mono, Menlo, Liberation Mono, Courier New, monospace',
  paddingTop: 16,
  paddingBottom: 16,
  paddingLeft: 20,
  paddingRight: 20,
  colors: {
    backgroundColor: '#161b22',
    foregroundColor: '#e6edf3',
    gray: '#9198a1',
    red: '#ff7b72',
    green: '#56d364',
    yellow: '#e3b341',
    blue: '#79c0ff',
    magenta: '#d2a8ff',
    cyan: '#56d4dd',
  },
};

const workshop = fs.mkdtempSync(path.join(os.tmpdir(), 'hook-setup-screenshot-'));
const cwd = path.join(workshop, 'shop');
const registry = execFileSync('npm', ['config', 'get', 'registry'], { encoding: 'utf8' }).trim();
const env = environment(workshop, workshop, registry);
const run = (program, ...args) => execFileSync(program, args, { cwd, env, encoding: 'utf8' });
const tmux = (...args) => run('tmux', '-S', `${workshop}/tmux`, '-f', '/dev/null', '-u', ...args);

function commit(message) {
  run('git', 'add', '-A');
  run('git', 'commit', '-m', message);
}

function createApp() {
  fs.mkdirSync(path.join(cwd, 'src'), { recursive: true });
  for (const [name, text] of Object.entries(APP)) fs.writeFileSync(path.join(cwd, name), text);
  run('git', 'init', '-b', 'main');
  run('npm', 'install');
  commit('chore: start');
  for (const name of MODULES) {
    fs.writeFileSync(path.join(cwd, `src/${name}.js`), `export const ${name} = [];\n`);
    commit(`feat: add ${name}`);
  }
}

/** Returns the last screen, with its colours. */
async function runWizard() {
  const cli = path.join(CHECKOUT, 'bin/create-hook-setup.cjs');
  const shell = ['sh', '-c', 'node "$0"; echo "[exit $?]"; sleep 600', cli];
  tmux('new-session', '-d', '-x', '80', '-y', '60', ...shell);
  try {
    let screen = '';
    for (let seconds = 0; seconds < 300; seconds++) {
      await sleep(1000);
      screen = tmux('capture-pane', '-p', '-e');
      if (screen.includes('[exit 0]')) return screen.split('[exit 0]')[0].trim();
      if (screen.includes('[exit ')) break;
      if (/^\? /m.test(stripVTControlCharacters(screen))) tmux('send-keys', 'Enter');
    }
    throw new Error(`The wizard did not finish:\n${screen}`);
  } finally {
    tmux('kill-server');
  }
}

/** The library reads one style per escape code, and needs each colour and underline ended by name. */
function simplifyCodes(screen) {
  const endsFor = (code) => (code === '0' ? ['24'] : /^[39][0-7]$/.test(code) ? ['39'] : []);
  const spellOut = (list) => list.split(';').flatMap((code) => [...endsFor(code), code]);
  // eslint-disable-next-line no-control-regex
  return screen.replace(/\x1b\[([\d;]+)m/g, (_, list) => `\x1b[${spellOut(list).join('m\x1b[')}m`);
}

/** SVG collapses runs of spaces, and the library has already moved each text past its leading ones. */
const keepSpaces = (svg) => svg.replace(/<text ([^>]*)> */g, '<text xml:space="preserve" $1>');

try {
  createApp();
  const svg = keepSpaces(ansiToSvg(simplifyCodes(await runWizard()), STYLE));
  fs.writeFileSync(path.join(CHECKOUT, 'docs/wizard.svg'), `${svg}\n`);
} finally {
  fs.rmSync(workshop, { recursive: true, force: true });
}
