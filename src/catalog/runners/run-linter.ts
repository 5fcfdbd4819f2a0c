// The scripts that set-up puts in front of a linter.
import { RUN_LINTER, scriptOptionValues } from '../run-linter.ts';
import { unquote, type ChildCommand } from './runner.ts';

function behindNodeScript(typed: string[]): ChildCommand {
  const words = typed.map(unquote);
  const start = words.findIndex((word) => !word.startsWith('--'));
  const scriptOptions = words.slice(0, start);
  const settings = scriptOptionValues(scriptOptions, '--env');
  return {
    args: typed.filter((_, at) => at >= start && at !== words.lastIndexOf('--')),
    dir: scriptOptionValues(scriptOptions, '--cwd')[0],
    env: Object.fromEntries(settings.map((setting) => setting.split(/=(.*)/s))),
    scriptOptions,
  };
}

/** Formats 1 and 2 had an sh script for each option. */
function behindShellScript(file: string, args: string[]): ChildCommand | undefined {
  const name = /checks\/([\w-]+)\.sh$/.exec(file)?.[1];
  if (name === 'warn') return { args, scriptOptions: ['--warn-only'] };
  if (name === 'as-globs') return { args, scriptOptions: ['--as-globs'] };
  if (name !== 'max-warnings') return undefined;
  return { args: args.slice(1), scriptOptions: [`--max-warnings=${args[0]}`] };
}

/** Undefined for any other command. */
export function behindOwnScript([program, file = '', ...args]: string[]): ChildCommand | undefined {
  if (program === 'sh') return behindShellScript(unquote(file), args);
  return program === 'node' && unquote(file).endsWith(RUN_LINTER)
    ? behindNodeScript(args)
    : undefined;
}
