// commitlint's lines in the pipeline job.
import { launch } from '../../catalog/launch.ts';
import { commandLine } from '../../formats/shell.ts';
import type { Draft } from '../draft/index.ts';
import type { Messages } from './index.ts';

/** `from` and `to` are words of sh. The lines set `status` on a failure. */
export function messageCheckLines(
  draft: Draft,
  { check }: Messages,
  from: string,
  to: string,
): string[] {
  const program = commandLine(launch(draft.project, 'commitlint'));
  return check ? [`${program} --from ${from} --to ${to} --verbose || status=1`] : [];
}
