// Whether a script's call gives the same verdict from another folder.
import { join, relative } from '../../formats/paths.ts';
import type { LinterRun } from '../../model/script-facts.ts';
import { optionName, withRole } from './shared/arguments.ts';
import type { Linter } from './shared/linter.ts';

/** What a linter or its plug-ins resolve from the folder that it is started in. */
const DEPENDS_ON_FOLDER = /\bproject["']?:\s*[["'-]|process\.cwd\(/;

/** The call with its paths respelled for `dir`. Undefined if it must start where it does. */
export function movedTo(dir: string, linter: Linter, run: LinterRun): LinterRun | undefined {
  const located = withRole(linter.cli ?? {}, run.options, 'located', 'scope');
  const isMovable = (option: string[]): boolean =>
    linter.movableOptions?.includes(optionName(option)) ?? false;
  const isStuck = run.dir !== run.owner || located.length === 0 || !located.every(isMovable);
  if ((run.isBound && isStuck) || DEPENDS_ON_FOLDER.test(run.config?.rules ?? '')) return undefined;
  const options = run.options.map((option) => {
    const [name = '', path = ''] = option;
    return located.includes(option) ? [name, relative(dir, join(run.dir, path))] : option;
  });
  return { ...run, dir, owner: dir, options };
}
