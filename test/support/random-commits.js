// Draws the situation of a commit, plays it with real Git, and says what harm was done.
import fs from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { commitAsJob } from './lint-staged-majors.js';

const FILES = ['a.txt', 'b c.txt', 'ü.txt', 'deep/[d].txt'];
/** Always staged. It has the conflict of an operation, and the error that blocks a commit. */
const MAIN = 'main.txt';
const LENGTH = 14;
/** The two lines around this place occur again just above it. */
export const REPEATED_AT = 11;

/** A formatter that wraps a line to five, then a linter. Real ones would take most of the time. */
const TASK = `: >.git/ran
for file; do
  if grep -q ' ugly$' "$file"; then
    awk '{ if (sub(/ ugly$/, " pretty")) $0 = $0 "\\n+1\\n+2\\n+3\\n+4"; print }' "$file" >.git/fixed
    cat .git/fixed >"$file"
  fi
done
[ -z "$SAVE" ] || echo saved >>"$SAVE"
[ -z "$PRESS_CTRL_C" ] || { kill -INT -"$GROUP"; sleep 5; }
! grep -h error "$@"
`;
const fixed = (lines) =>
  lines.flatMap((line) =>
    line.endsWith(' ugly') ? [line.replace(/ugly$/, 'pretty'), '+1', '+2', '+3', '+4'] : line,
  );
const text = (lines) => lines.map((line) => `${line}\n`).join('');
const unfixed = (content) => content.replaceAll(' pretty\n+1\n+2\n+3\n+4\n', ' ugly\n');

const original = (name) =>
  Array.from({ length: LENGTH }, (_, at) => {
    const isRepeat = at === REPEATED_AT - 1 || at === REPEATED_AT;
    return `${name} ${isRepeat ? at - 3 : at}`;
  });

/** What starts each operation, and the file by which Git remembers it. */
const OPERATIONS = {
  none: [],
  merge: [['merge', 'side'], 'MERGE_HEAD'],
  rebase: [['rebase', 'side'], 'rebase-merge'],
  'cherry-pick': [['cherry-pick', 'side'], 'CHERRY_PICK_HEAD'],
  revert: [['revert', 'HEAD~'], 'REVERT_HEAD'],
};

const STATES = [
  ...['clean', 'clean', 'staged', 'unstaged', 'untracked', 'renamed', 'deleted', 'removed'],
  ...['half staged', 'half staged', 'half staged'],
];
const RARE_STATES = [
  'add -N',
  'rm --cached',
  'staged, then deleted',
  'half staged, then formatted',
];

export function draw(seed) {
  let state = seed;
  const below = (limit) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 8) % limit;
  };
  const pick = (list) => list[below(list.length)];
  const operation = pick(['none', 'none', ...Object.keys(OPERATIONS)]);
  // Git refuses the last two in most operations.
  const way = pick(['plain', 'plain', '-a', ...(operation === 'none' ? ['--amend', 'path'] : [])]);
  const files = FILES.map((name) => ({
    name,
    state: pick(below(12) === 0 ? RARE_STATES : STATES),
    isUgly: below(3) > 0,
    stagedAt: below(LENGTH + 1),
    unstagedAt: below(LENGTH + 1),
  }));
  const saved = pick(files.filter(({ state }) => !/deleted|removed|renamed/.test(state)));
  const hook = pick(['passes', 'passes', 'fails', 'fails', 'Ctrl-C']);
  return { seed, operation, way, hook, files, saved: below(2) ? saved : undefined };
}

export const isHalfStaged = ({ way }, { state }) =>
  /^half staged|then deleted/.test(state) && ['plain', '--amend'].includes(way);

export const isInCommit = ({ way }, { state }) =>
  way === '-a'
    ? !/clean|untracked|cached/.test(state)
    : way !== 'path' && /^(half )?staged/.test(state);

/** Git cannot merge changes to neighbouring lines, so lint-staged blocks such a commit. */
const clashes = (situation, file) =>
  isHalfStaged(situation, file) &&
  file.isUgly &&
  (file.state.endsWith('deleted') ||
    file.stagedAt === file.unstagedAt ||
    (file === situation.saved && file.unstagedAt === LENGTH));

/** Takes a repo that is set up, and returns a copy of it in each operation. */
export function startOperations(repo) {
  const lastLine = (line) => ({ [MAIN]: text([...original(MAIN), line]) });
  repo.write({
    ...Object.fromEntries(FILES.map((name) => [name, text(original(name))])),
    ...lastLine('first'),
    '.lintstagedrc.json': { '*.txt': 'sh task.sh' },
    'task.sh': TASK,
  });
  repo.save().git('switch', '-qc', 'side');
  repo.write(lastLine('theirs')).save().git('switch', '-q', 'main');
  repo.write(lastLine('second')).save().write(lastLine('third')).save();
  for (const name of fs.readdirSync(repo.path('.git/hooks'))) repo.remove(`.git/hooks/${name}`);
  repo.git('gc', '-q');
  return Object.fromEntries(
    Object.entries(OPERATIONS).map(([name, [command, mark]]) => {
      const copy = repo.copy();
      if (command) copy.run(['git', ...command]);
      if (mark && !copy.has(`.git/${mark}`)) throw new Error(`No ${name} is in progress`);
      return [name, copy];
    }),
  );
}

/** A file's lines in the index and on disk, by name. */
function versionsOf({ name, state, isUgly, stagedAt, unstagedAt }) {
  const old = original(name);
  const withLines = (...added) =>
    [...old, undefined].flatMap((line, at) =>
      [...added.filter(([place]) => place === at).map(([, line]) => line), line].filter(Boolean),
    );
  const first = [stagedAt, `${name} staged${isUgly ? ' ugly' : ''}`];
  const second = [unstagedAt, `${name} unstaged`];
  const [staged, both] = [withLines(first), withLines(first, second)];
  const other = `new-${name}`;
  return {
    clean: { [name]: [old, old] },
    staged: { [name]: [staged, staged] },
    unstaged: { [name]: [old, withLines(second)] },
    untracked: { [name]: [old, old], [other]: [undefined, ['new']] },
    'add -N': { [name]: [old, old], [other]: [undefined, ['new']] },
    renamed: { [name]: [], [other]: [staged, staged] },
    deleted: { [name]: [old] },
    'rm --cached': { [name]: [undefined, old] },
    removed: { [name]: [] },
    'half staged': { [name]: [staged, both] },
    'half staged, then formatted': { [name]: [staged, fixed(both)] },
    'staged, then deleted': { [name]: [staged] },
  }[state];
}

const changedFile = ({ name, state }) => (/untracked|-N/.test(state) ? `new-${name}` : name);

/** The text files of the index or a commit. */
function stored(repo, where) {
  const files = {};
  for (const line of repo.git('grep', '-z', '-e', '', where, '--', '*.txt').split('\n')) {
    const [name, content] = line.replace(/^HEAD:/, '').split('\0');
    files[name] = `${files[name] ?? ''}${content}\n`;
  }
  return files;
}

/** A fix is no difference, but half of one is. */
function same(actual, expected) {
  const plain = (files) =>
    Object.fromEntries(
      Object.entries(files).flatMap(([name, content]) =>
        content === undefined ? [] : [[name, unfixed(content)]],
      ),
    );
  return isDeepStrictEqual(plain(actual), plain(expected));
}

/** Returns the kinds of harm, and what Git printed. */
export function play(operations, situation) {
  const { operation, way, hook, files, saved } = situation;
  const repo = operations[operation].copy();
  const harm = new Set();
  const check = (isRight, kind) => isRight || harm.add(kind);
  const put = (contents) => {
    for (const [name, content] of Object.entries(contents)) {
      if (content === undefined) fs.rmSync(repo.path(name), { force: true });
      else repo.write({ [name]: content });
    }
  };

  const main = [...original(MAIN), 'resolved ugly', ...(hook === 'fails' ? ['error'] : [])];
  const versions = Object.entries(
    Object.assign({ [MAIN]: [main, main] }, ...files.map(versionsOf)),
  );
  const side = (at) =>
    Object.fromEntries(versions.map(([name, both]) => [name, both[at] && text(both[at])]));
  const [index, disk] = [side(0), side(1)];
  const named = (state) => files.filter((file) => state.test(file.state)).map(changedFile);
  put(index);
  repo.git('add', '-A');
  put(disk);
  const intended = named(/-N/);
  if (intended.length > 0) repo.git('--literal-pathspecs', 'add', '-N', ...intended);

  const meant = () => {
    const untracked = Object.fromEntries(
      named(/untracked|cached/).map((name) => [name, undefined]),
    );
    if (way === '-a') return { ...disk, ...untracked };
    if (way !== 'path') return { ...index };
    const old = Object.fromEntries(FILES.map((name) => [name, text(original(name))]));
    return { ...old, [MAIN]: disk[MAIN] };
  };
  const onDisk = () =>
    Object.fromEntries(
      Object.keys(disk).map((name) => [name, repo.has(name) ? repo.read(name) : undefined]),
    );
  const [, mark] = OPERATIONS[operation];
  const args = { plain: [], path: [MAIN] }[way] ?? [way];
  let output = '';

  const commit = (env = {}) => {
    const wanted = meant();
    const result = commitAsJob(repo, ['-m', 'change', ...args], env);
    output += result.output;
    // lint-staged may give up before it starts a task.
    const wasSaved = env.SAVE && repo.has('.git/ran');
    if (wasSaved) disk[env.SAVE] += 'saved\n';
    check(same(onDisk(), disk), 'lost or moved');
    check(!repo.has('.git/index.lock'), 'lock left');
    check(!repo.has('.git/refs/stash'), 'stash left');
    if (result.status === 0) {
      const committed = stored(repo, 'HEAD');
      check(same(committed, wanted), 'unstaged work taken');
      check(!/ugly\n|error\n/.test(Object.values(committed).join('')), 'not checked');
    } else {
      check(same(stored(repo, '--cached'), index), 'unstaged work taken');
      check(!mark || repo.has(`.git/${mark}`), 'operation ended');
    }
    return result.status === 0;
  };

  const passed = commit({
    SAVE: saved && changedFile(saved),
    PRESS_CTRL_C: hook === 'Ctrl-C' ? 'yes' : undefined,
  });
  check(hook === 'passes' || !passed, 'not checked');
  if (!passed && harm.size === 0) {
    // The person mends the error, and stages in full what lint-staged cannot take by halves.
    const whole = [
      ...intended,
      ...files.filter((file) => clashes(situation, file)).map(changedFile),
    ];
    check(hook !== 'passes' || whole.length > 0, 'blocked for nothing');
    disk[MAIN] = repo.read(MAIN).replace('error\n', '');
    put({ [MAIN]: disk[MAIN] });
    repo.git('--literal-pathspecs', 'add', MAIN, ...whole);
    for (const name of [MAIN, ...whole]) index[name] = disk[name];
    check(commit(), 'blocked for nothing');
  }
  if (operation === 'merge' && harm.size === 0)
    check(repo.run(['git', 'rev-parse', 'HEAD^2']).status === 0, 'operation ended');
  if (operation === 'rebase' && harm.size === 0) {
    repo.git('reset', '-q', '--hard');
    check(
      repo.run(['git', 'rebase', '--continue']).output.match(/Successfully|CONFLICT/),
      'operation ended',
    );
  }
  fs.rmSync(repo.dir, { recursive: true, force: true });
  return { harm: [...harm], output };
}
