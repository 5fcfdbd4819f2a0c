import { red } from 'kolorist';
import { version } from '../../package.json';
import { lockRepo } from '../apply/lock.ts';
import { Stop, messageOf } from '../errors.ts';
import { wrap } from '../formats/wrap.ts';
import { findCommonDir } from '../inspect/repo/git.ts';
import { parseArguments } from './options/arguments.ts';
import { mayAsk, type Run } from './commands/carry-out.ts';
import { helpText } from './options/help.ts';
import { npmKept, refuseSwallowedFlags } from './options/npm-flags.ts';
import { startDebugLog } from './output/debug-log.ts';
import { emptyReport } from './output/report.ts';
import { setupCommand } from './commands/setup-command.ts';
import { Terminal, widthOf } from './output/terminal.ts';

async function dispatch(args: string[], run: Run): Promise<number> {
  refuseSwallowedFlags(args);
  const { command, options } = parseArguments(args);
  Object.assign(run.options, options, npmKept('dry_run') && { dryRun: true });
  if (options.debug) startDebugLog();
  run.report.dryRun = run.options.dryRun ?? false;
  run.terminal.isAsking = command !== 'rehearse' && mayAsk(run);
  if (options.help || options.version) {
    run.terminal.print([options.help ? helpText(widthOf(run.terminal.stream)) : version]);
    Object.assign(run.report, { version });
    return 0;
  }
  const mayWrite = command === 'doctor' ? options.fix : command !== 'rehearse';
  // Before the inspection, which would see another run's work half done.
  const gitDir = mayWrite && !run.options.dryRun && findCommonDir(options.cwd ?? '.');
  if (gitDir) await lockRepo(gitDir);
  if (command === 'doctor')
    return (await import('./commands/doctor-command.ts')).doctorCommand(run);
  if (command === 'rehearse')
    return (await import('./commands/rehearse-command.ts')).rehearseCommand(run);
  if (command === 'remove')
    return (await import('./commands/remove-command.ts')).removeCommand(run);
  return setupCommand(run);
}

function reportError(error: unknown, { report }: Run): number {
  const stop =
    error instanceof Stop
      ? error
      : new Stop(
          'internal',
          `This is a bug in create-hook-setup. Please run the command again with --debug, and report it with that output: ${messageOf(error)}`,
          1,
        );
  Object.assign(report, { ok: false, error: { code: stop.code, message: stop.message } });
  const lines = `${stop.exitCode === 130 ? '' : `${red('Error:')} `}${stop.message}`.split('\n');
  // Between our sentences may stand the output of another program.
  for (const [at, line] of lines.entries()) {
    const isProse = at === 0 || /\w\.$/.test(line);
    process.stderr.write(`${isProse ? wrap(line, widthOf(process.stderr)) : line}\n`);
  }
  if (stop !== error && error instanceof Error) process.stderr.write(`${error.stack}\n`);
  return stop.exitCode;
}

async function main(args: string[]): Promise<void> {
  // A reader that has left, such as `head`, is no reason to stop halfway.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  const json = args.includes('--json') || npmKept('json');
  const run: Run = { options: { json }, terminal: new Terminal(json), report: emptyReport() };
  process.exitCode = await dispatch(args, run).catch((error) => reportError(error, run));
  if (json) process.stdout.write(`${JSON.stringify(run.report, null, 2)}\n`);
}

void main(process.argv.slice(2));
