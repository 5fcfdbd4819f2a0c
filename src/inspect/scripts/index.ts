// Reads how the repo's own scripts run each linter.
import { escapePath } from '../../formats/areas.ts';
import { isWithin, nameOf, relative } from '../../formats/paths.ts';
import type { LintScripts, LinterRun } from '../../model/script-facts.ts';
import { UNKNOWABLE, identify, readRun, type LinterCall, type ScriptSearch } from './run.ts';
import { findInvocations, type Invocation } from './walk.ts';

const GENERATING_SCRIPT =
  /(^|[^a-z])(pre|post)?(gen|generate[ds]?|codegen|build|bundle|compile|release|version|publish|prepare|pack|changelog|update|dump|export|extract|sync)([^a-z]|$)/;
const GENERATED_FOLDER = /(^|\/)(dist|build|out|coverage|gen|_*generated_*|\.next)(\/|$)/;
const LINT_SCRIPT = /(^|[^a-z])(lint|format|fmt)/;
const LOOKS_LIKE_LINTER =
  /lint(er)?(-cli)?$|hint$|fmt$|-format$|^(remark|alex|gts|rome|html-validate|editorconfig-checker|vale)$/;
/** These check commits or packages, not the staged files. */
const OTHER_TRADE = /^(commitlint|publint|lockfile-lint)$/;
const OPAQUE_RUNNER = /^(node|tsx|ts-node|zx|gulp|grunt|make|just|nx|nps|moon)$/;

/** It tidies what a build or generator has written, which says nothing about the source. */
function tidiesOutput({ fixes, folders, areas, dir }: LinterRun, { script }: Invocation): boolean {
  const places = [...folders, ...areas.map((area) => area.dir)];
  const isOutput =
    places.length > 0 && places.every((place) => GENERATED_FOLDER.test(relative(dir, place)));
  return fixes && (isOutput || GENERATING_SCRIPT.test(script));
}

function whyUnreadable({ words, dir, pkg }: Invocation, call: LinterCall): string | undefined {
  if (/^(xargs|find)$/.test(words[0] ?? '')) return 'another program lists the files';
  const isComputed = [relative(pkg.dir, dir), ...call.words].some((word) => UNKNOWABLE.test(word));
  return isComputed ? 'it computes an argument' : undefined;
}

function noteOtherProgram(scripts: LintScripts, { words, script, pkg }: Invocation): void {
  const program = nameOf(words[0] ?? '');
  if (LOOKS_LIKE_LINTER.test(program) && !OTHER_TRADE.test(program))
    scripts.strangers.push({ program, script });
  else if (LINT_SCRIPT.test(script) && OPAQUE_RUNNER.test(program))
    scripts.unread.push({
      linter: undefined,
      script,
      from: pkg.dir,
      reason: `it goes through ${program}`,
    });
}

/** lint-staged gives a config only the files in its own folder. */
function withinPackage(run: LinterRun): LinterRun {
  const isInside = (path: string): boolean =>
    !path.startsWith('..') && isWithin(escapePath(run.from), path);
  const folders = run.folders.filter(isInside);
  const areas = run.areas.filter(({ dir, name }) => isInside(dir + name));
  const count = folders.length + areas.length;
  if (count === run.folders.length + run.areas.length) return run;
  return { ...run, folders, areas, isMinor: run.isMinor || count === 0 };
}

export function inspectScripts(search: ScriptSearch): LintScripts {
  const scripts: LintScripts = { runs: [], unread: [], strangers: [], outside: [] };
  const found: { run: LinterRun; holder: string }[] = [];
  const holders = new Set<string>();

  for (const invocation of findInvocations(search.tree, search.layout)) {
    const { script, entry, pkg, dir } = invocation;
    const call = identify(search.tree, invocation);
    if (!call) noteOtherProgram(scripts, invocation);
    if (!call || !isWithin(search.layout.main.dir, dir) || dir.startsWith('..')) continue;
    const reason = whyUnreadable(invocation, call);
    if (reason) scripts.unread.push({ linter: call.linter.name, script, from: pkg.dir, reason });
    const whole = readRun(search, invocation, call, !reason);
    const run = whole && withinPackage(whole);
    if (run !== whole) scripts.outside.push({ script, from: pkg.dir });
    const holder = [pkg.dir, script, call.linter.name].join('\0');
    if (run && !tidiesOutput(run, invocation)) found.push({ run, holder });
    if (run && !run.isPathless && entry !== script) holders.add(holder);
  }
  // A script to which others add the paths is only their common part.
  scripts.runs = found
    .filter(({ run, holder }) => !(run.isPathless && holders.has(holder)))
    .map(({ run }) => run);
  return scripts;
}
