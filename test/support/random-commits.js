// Draws the situation of a commit, plays it with real Git, and says what became of each edit.
import fs from 'node:fs';
import { commitAsJob } from './lint-staged-majors.js';

const FILES = ['a.txt', 'b c.txt', 'ü.txt', 'deep/[d].txt'];
/** Always staged. It has the conflict of an operation. */
const MAIN = 'main.txt';
const LENGTH = 14;
/** The two lines around this place occur again just above it. */
const REPEATED_AT = 11;

export const hasTwinPlace = ({ unstagedAt }) => [REPEATED_AT, REPEATED_AT - 3].includes(unstagedAt);

/** What is staged with an edit, so that the fixer has lines to add or to remove. */
const FLAWS = { none: [], 'adds lines': ['long'], 'removes lines': ['blank', 'blank', 'blank'] };
const FIXERS_LINE = /^(long|wrapped \d|blank)$/;

/** A fixer, then what happens meanwhile, then the verdict. Real linters would take most of the time. */
const TASK = `: >.git/ran
for file; do
  if grep -Eqx 'long|blank' "$file"; then
    awk '/^long$/ { for (n = 1; n <= 5; n++) print "wrapped " n; next } !/^blank$/' "$file" >.git/fixed
    cat .git/fixed >"$file"
  fi
done
case $SAVE_BY in
  appending) cat .git/typed >>"$SAVE" ;;
  overwriting) cat .git/buffer .git/typed >"$SAVE" ;;
esac
if [ -z "$SLOW" ]; then exec sh ending.sh; fi
cp ${MAIN} .git/fixed && : >${MAIN} && : >.git/writing && sleep 0.5 && cat .git/fixed >${MAIN}
[ "$ENDING" != 'dies while writing' ] || sh ending.sh
`;

/** A slow fixer has emptied its file, and not yet filled it, when this second task ends the run. */
const OTHER_TASK = `[ -n "$SLOW" ] && [ "$ENDING" != 'dies while writing' ] || exit 0
until [ -e .git/writing ]; do sleep 0.02; done
sh ending.sh
`;

const ENDING = `case $ENDING in
  fails) exit 1 ;;
  'dies while writing') : >${MAIN}; exit 1 ;;
  Ctrl-C) kill -INT -"$GROUP"; sleep 5 ;;
esac
`;

/** What starts each operation, and the file by which Git remembers it. */
const OPERATIONS = {
  none: [],
  merge: [['merge', 'side'], 'MERGE_HEAD'],
  rebase: [['rebase', 'side'], 'rebase-merge'],
  'cherry-pick': [['cherry-pick', 'side'], 'CHERRY_PICK_HEAD'],
  revert: [['revert', 'HEAD~'], 'REVERT_HEAD'],
};

const times = (count, value) => Array(count).fill(value);
const STATES = [
  ...times(3, 'partially staged'),
  ...['clean', 'staged', 'unstaged'].flatMap((state) => times(3, state)),
  ...['untracked', 'renamed', 'deleted'],
];
const ENDINGS = [...times(6, 'passes'), ...times(5, 'fails'), 'Ctrl-C', 'dies while writing'];

export function draw(seed) {
  let state = seed;
  const below = (limit) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 8) % limit;
  };
  const pick = (list) => list[below(list.length)];
  const operation = pick([...times(5, 'none'), ...Object.keys(OPERATIONS)]);
  // Git refuses the last two in most operations.
  const ways = [...times(5, 'plain'), '-a', ...(operation === 'none' ? ['--amend', 'path'] : [])];
  const files = FILES.map((name) => ({
    name,
    state: pick(STATES),
    fix: pick(Object.keys(FLAWS)),
    stagedAt: below(LENGTH + 1),
    unstagedAt: below(LENGTH + 1),
    replacesLine: below(3) === 0,
  }));
  const saved = pick(files.filter(({ state }) => !/deleted|renamed/.test(state)));
  return {
    seed,
    operation,
    way: pick(ways),
    ending: pick(ENDINGS),
    files,
    save:
      saved && below(2) ? { name: saved.name, by: pick(['appending', 'overwriting']) } : undefined,
    isSlow: below(2) === 0,
  };
}

const text = (lines) => lines.map((line) => `${line}\n`).join('');

const original = (name) =>
  Array.from({ length: LENGTH }, (_, at) => {
    const isRepeat = at === REPEATED_AT - 1 || at === REPEATED_AT;
    return `${name} ${isRepeat ? at - 3 : at}`;
  });

/** Takes a repo that is set up, and returns a copy of it in each operation. */
export function startOperations(repo) {
  const lastLine = (line) => ({ [MAIN]: text([...original(MAIN), line]) });
  repo.write({
    ...Object.fromEntries(FILES.map((name) => [name, text(original(name))])),
    ...lastLine('first'),
    '.lintstagedrc.json': { '*.txt': 'sh task.sh', [MAIN]: 'sh other-task.sh' },
    'task.sh': TASK,
    'other-task.sh': OTHER_TASK,
    'ending.sh': ENDING,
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

/** An edit is one line that occurs nowhere else. */
const editLine = (kind, name) => `edit: ${kind} in ${name}`;
const EDIT = /^edit: (\w+) in /;

/** A file's lines in the index and on disk, by name. */
function versionsOf({ name, state, fix, stagedAt, unstagedAt, replacesLine }) {
  const old = original(name);
  const edited = (isStaged, isUnstaged) =>
    [...old, []].flatMap((line, at) => [
      ...(isStaged && at === stagedAt ? [editLine('staged', name), ...FLAWS[fix]] : []),
      ...(isUnstaged && at === unstagedAt ? [editLine('unstaged', name)] : []),
      ...(isUnstaged && at === unstagedAt && replacesLine ? [] : [line].flat()),
    ]);
  const staged = edited(true, false);
  return {
    clean: { [name]: [old, old] },
    staged: { [name]: [staged, staged] },
    unstaged: { [name]: [old, edited(false, true)] },
    'partially staged': { [name]: [staged, edited(true, true)] },
    untracked: { [`new-${name}`]: [undefined, [editLine('untracked', name)]], [name]: [old, old] },
    renamed: { [name]: [], [`new-${name}`]: [staged, staged] },
    deleted: { [name]: [old] },
  }[state];
}

/** How many of the file's old lines stand before an edit. Undefined inside a wrapped line or a conflict. */
function placeOf(line, lines) {
  const at = lines.indexOf(line);
  if (/^wrapped [2-5]/.test(lines[at + 1] ?? '') || lines.includes('=======')) return undefined;
  return lines.slice(0, at).filter((other) => !EDIT.test(other) && !FIXERS_LINE.test(other)).length;
}

/** Where an edit that its file lacks can still be found. */
function remainsOf(repo, line) {
  const finds = (command) => repo.run(['sh', '-c', command, 'sh', line]).status === 0;
  if (finds('git grep -qF "$1" stash -- || grep -rqF "$1" .git/lint-staged*')) return 'in a backup';
  return finds('git cat-file --batch-all-objects --batch | grep -aqF "$1"')
    ? "among Git's objects"
    : 'gone';
}

/**
 * Commits under the repo's hook, or under `hook`. Each edit's `fate` is "kept" if it is in its
 * place on disk. An operation that was under way counts as one more edit.
 */
export function play(operations, situation, hook) {
  const { operation, way, ending, files, save, isSlow } = situation;
  const repo = operations[operation].copy();
  const main = [...original(MAIN), editLine('staged', MAIN), 'long'];
  const versions = Object.assign({ [MAIN]: [main, main] }, ...files.map(versionsOf));
  const put = (side) => {
    for (const [name, both] of Object.entries(versions)) {
      if (both[side]) repo.write({ [name]: text(both[side]) });
      else fs.rmSync(repo.path(name), { force: true });
    }
  };
  put(0);
  repo.git('add', '-A');
  put(1);
  // As the hook is tracked, a change to it would be part of the situation.
  if (hook) {
    repo.git('update-index', '--skip-worktree', '.husky/pre-commit');
    repo.write({ '.husky/pre-commit': hook });
  }
  const typed = save && editLine('saved', save.name);
  if (save) repo.write({ '.git/buffer': repo.read(save.name), '.git/typed': text([typed]) });

  const args = { plain: [], path: [MAIN] }[way] ?? [way];
  const env = { ENDING: ending, SAVE: save?.name, SAVE_BY: save?.by, SLOW: isSlow ? '1' : '' };
  const { status, output } = commitAsJob(repo, ['-m', 'change', ...args], env);
  if (!repo.has('.git/ran')) throw new Error(`Seed ${situation.seed} ran no task:\n${output}`);

  const edits = Object.entries(versions).flatMap(([name, [, before]]) => {
    const wanted = [...(before ?? []), ...(name === save?.name ? [typed] : [])];
    const actual = repo.has(name) ? repo.read(name).split('\n') : [];
    const fateOf = (line) => {
      if (!actual.includes(line)) return remainsOf(repo, line);
      return placeOf(line, actual) === placeOf(line, wanted) ? 'kept' : 'misplaced';
    };
    return wanted
      .filter((line) => EDIT.test(line))
      .map((line) => ({ kind: EDIT.exec(line)[1], name, fate: fateOf(line) }));
  });
  const [, mark] = OPERATIONS[operation];
  if (mark) {
    const goesOn = status === 0 || repo.has(`.git/${mark}`);
    edits.push({ kind: 'operation', name: operation, fate: goesOn ? 'kept' : 'gone' });
  }
  fs.rmSync(repo.dir, { recursive: true, force: true });
  return { passed: status === 0, edits, output };
}
