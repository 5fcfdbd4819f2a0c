// Lists the programs that the scripts and Nx targets of all packages start.
import { RUN_SCRIPT } from '../../catalog/nx/targets.ts';
import {
  resolveScript,
  scriptId,
  type Command,
  type Context,
  type RepoView,
  type ScriptCall,
  type WorkspacePackage,
} from '../../catalog/resolver/index.ts';
import { isWithin } from '../../formats/paths.ts';
import type { LintScripts } from '../../model/script-facts.ts';

/** The script that a person types, at the top of a chain of calls. */
interface Top {
  topScript: string;
  topPackage: WorkspacePackage;
  /**
   * Why the top script passes whatever this one finds: a filter takes its package out, the filters
   * pick other packages, or its failure is ignored.
   */
  leftOut?: 'excluded' | 'unselected' | 'failure-ignored';
}

export type ScriptCommand = Command & Top;

type Start = Top & Parameters<typeof resolveScript>[1];

export const LINT_SCRIPT = /(^|[^a-z])(lint|format|fmt)/;

function startsIn(pkg: WorkspacePackage): Start[] {
  const scripts = Object.keys(pkg.scripts).map((script) => ({ script }));
  const targets = [...(pkg.nx?.targets ?? [])]
    .filter(([, { executor }]) => executor !== RUN_SCRIPT)
    .map(([script]) => ({ script, asTarget: {} }));
  return [...scripts, ...targets].map((own) => ({
    ...own,
    pkg,
    topScript: own.script,
    topPackage: pkg,
  }));
}

/** Every script is read by itself too, so a call of it matters only if it adds something. */
const addsSomething = ({ topScript, leftOut }: Top, called: Context, args: string[]): boolean =>
  args.length + Object.keys(called.env).length > 0 ||
  Boolean(leftOut ?? called.asTarget?.configuration) ||
  (LINT_SCRIPT.test(topScript) &&
    Boolean(called.ignoresFailure || called.obstacle || called.after || called.differences[0]));

/** The scripts that a call leaves out, or starts and lets fail. */
function leftOutBy(call: ScriptCall, top: Top, { packages }: RepoView): (Top & Context)[] {
  const { script, caller, excluded, nx } = call;
  const isLinting = LINT_SCRIPT.test(script) && LINT_SCRIPT.test(top.topScript);
  const filters = excluded && isLinting && top.topPackage === packages.main && !caller.obstacle;
  const selected = new Set([packages.main, ...call.packages]);
  const filteredOut = (filters ? packages.all : [])
    .filter((pkg) => !selected.has(pkg) && !pkg.subproject)
    .map((pkg) => {
      const leftOut = excluded?.includes(pkg) ? ('excluded' as const) : ('unselected' as const);
      return { ...caller, ...top, pkg, dir: pkg.dir, script, asTarget: pkg.nx && nx, leftOut };
    });
  const mayFail = call.started
    .filter((one) => one.ignoresFailure && ['lint', one.script].includes(top.topScript))
    .map((one) => ({ ...one, ...top, leftOut: 'failure-ignored' as const }));
  return [...filteredOut, ...mayFail];
}

export function scriptCommands(
  repo: RepoView,
): { commands: ScriptCommand[] } & Pick<LintScripts, 'otherProjects'> {
  const commands: ScriptCommand[] = [];
  const otherProjects: LintScripts['otherProjects'] = [];

  // A guess at what an unknown program runs is too weak to take a linter's options from.
  function read({ topScript, topPackage, leftOut, ...start }: Start): [ScriptCall, Top][] {
    const top = { topScript, topPackage, leftOut };
    const found = resolveScript(
      repo,
      start,
      (called, args) => !called.isGuess && addsSomething(top, called, args),
    );
    for (const command of found.commands) {
      const isElsewhere = found.otherProjects.some(
        (dir) => isWithin(dir, command.dir) && !isWithin(dir, command.pkg.dir),
      );
      if (!command.isFollowed && !command.isGuess && !isElsewhere)
        commands.push({ ...command, ...top });
    }
    if (LINT_SCRIPT.test(topScript))
      otherProjects.push(...found.otherProjects.map((dir) => ({ dir, script: topScript })));
    return found.scriptCalls.filter(({ caller }) => !caller.isGuess).map((call) => [call, top]);
  }

  const calls = repo.packages.all.flatMap(startsIn).flatMap(read);
  // A script is not left out if another of the root's scripts starts it and fails with it.
  const enforced = new Set(
    calls
      .flatMap(([call, top]) => (top.topPackage === repo.packages.main ? call.started : []))
      .filter(({ ignoresFailure }) => !ignoresFailure)
      .map(scriptId),
  );
  for (const start of calls.flatMap(([call, top]) => leftOutBy(call, top, repo)))
    if (!enforced.has(scriptId(start))) read(start);
  return { commands, otherProjects };
}
