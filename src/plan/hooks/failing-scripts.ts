// Finds the lines of a hook that can never pass, such as the `npm test` that `husky init` writes.
import { childCommandsOf } from '../../catalog/runners/index.ts';
import { isPlaceholderTest } from '../../catalog/test-script.ts';
import { shellCommands } from '../../formats/shell/parse.ts';
import { isCode } from '../../formats/shell/quote.ts';
import { usersLines, wasSetUp, type Draft } from '../draft/index.ts';
import { FOREIGN_SHEBANG, existingHooks } from './repairs.ts';

/** After these, other scripts may be meant, or a failure may not count. */
const CHANGES_THE_RULES = /^(cd|pushd|set \+\w*e)\b/;

export interface FailingLine {
  path: string;
  cause: string;
  cure: string;
}

interface Failure {
  call: string;
  /** The package script that is missing, or only a placeholder. */
  name: string;
}

/** An option such as `--if-present` or `--workspace` changes what runs, so such a call is not judged. */
function plainScriptCall(typed: string[]): { script?: string; orProgram?: boolean } {
  const [child, ...more] = childCommandsOf(typed) ?? [];
  if (!child?.script || more.length > 0 || child.packages || child.pattern || child.nx) return {};
  const own = typed.slice(0, typed.includes('--') ? typed.indexOf('--') : undefined);
  const isPlain = own.every((word) => /^(\w[\w:.-]*|--run)$/.test(word));
  return isPlain ? child : {};
}

function failuresIn(draft: Draft, text: string, seen: string[]): Failure[] {
  const commands = shellCommands(text);
  if (commands.some(({ words }) => CHANGES_THE_RULES.test(words.join(' ')))) return [];
  return commands.flatMap(({ words, typed, flow }) => {
    const call = words.join(' ');
    if (flow.failure !== 'counts' || flow.isConditional) return [];
    const [program, file = ''] = words;
    // The test check starts the script from a file of its own.
    if (program === 'sh' && !seen.includes(file))
      return failuresIn(draft, draft.text(file) ?? '', [...seen, file]).map(({ name }) => ({
        call,
        name,
      }));
    const { script: name, orProgram } = plainScriptCall(typed);
    if (!name || seen.includes(name)) return [];
    const script = draft.scripts()[name];
    if (script === undefined) return orProgram && name !== 'test' ? [] : [{ call, name }];
    if (isPlaceholderTest(script) && script.endsWith('exit 1')) return [{ call, name }];
    const [inner] = failuresIn(draft, script, [...seen, name]);
    return inner ? [{ call, name: inner.name }] : [];
  });
}

export function failingLines(draft: Draft): FailingLine[] {
  // Hooks start in the Git root, so only the scripts there are known to be meant.
  if (draft.project.main.dir !== '') return [];
  const scripts = draft.scripts();
  // Our own lines can fail only if the scripts have changed since they were written.
  const oursMayFail = wasSetUp(draft.project);
  return existingHooks(draft)
    .filter(({ path }) => oursMayFail || usersLines(draft, path).some(isCode))
    .filter(({ hook, text }) => !hook.startsWith('post-') && !FOREIGN_SHEBANG.test(text))
    .flatMap(({ hook, path, text }) =>
      // husky runs each hook with `sh -e`.
      failuresIn(draft, `set -e\n${text}`, []).map(({ call, name }) => {
        const reason =
          name in scripts
            ? `the "${name}" script is npm's placeholder, which always fails`
            : `package.json has no "${name}" script`;
        const blocked = /^pre-(push|rebase)$/.exec(hook)?.[1] ?? 'commit';
        return {
          path,
          cause: `"${call}" blocks every ${blocked}, as ${reason}.`,
          cure: `Delete that line, or write ${name in scripts ? 'a real' : 'the'} "${name}" script.`,
        };
      }),
    );
}

export function noteFailingLines(draft: Draft): void {
  for (const { path, cause, cure } of failingLines(draft))
    draft.toDo(`In ${path}, ${cause} ${cure}`);
}
