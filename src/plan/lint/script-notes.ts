// Says what the hook cannot take from the repo's scripts.
import { linterNamed } from '../../catalog/linters/index.ts';
import { groupBy } from '../../formats/collections.ts';
import { listed, unique } from '../../formats/text.ts';
import type { Project } from '../../model/project.ts';
import type { Draft } from '../draft/index.ts';
import { detectedLinters } from './detection.ts';
import { wiredLinters, type Unit } from './job.ts';

const where = ({ main }: Project, script: string, from: string): string =>
  `"${script}"${from === main.dir ? '' : ` in ${from}`}`;

export function noteScripts(draft: Draft, units: Unit[]): void {
  const { project } = draft;
  const { runs, unread, strangers, outside } = project.lintScripts;
  const jobs = units.flatMap((unit) => unit.jobs);
  const usual = unique(jobs.filter((job) => job.runs.length === 0).map(({ linter }) => linter));
  const wired = wiredLinters(units);

  for (const [name, [first]] of groupBy(unread, ({ linter }) => linter ?? '')) {
    const named = wired.filter((linter) => linter.name === name);
    const widened = name === '' ? usual : usual.filter((linter) => named.includes(linter));
    if (!first || named.length + widened.length === 0) continue;
    const result =
      widened.length > 0
        ? `So the hook gives ${listed(widened.map(({ title }) => title))} every file type that it reads; --exclude narrows that`
        : 'The hook follows the other scripts';
    draft.note(
      `The script ${where(project, first.script, first.from)} cannot be read, as ${first.reason}. ${result}.`,
    );
  }
  for (const [program, [first]] of groupBy(strangers, (stranger) => stranger.program)) {
    draft.note(
      `The script "${first?.script}" runs ${program}, which cannot be wired. The hook does not run it.`,
    );
  }
  for (const { script, from } of wired.length > 0 ? outside.slice(0, 1) : []) {
    draft.note(
      `The script ${where(project, script, from)} also names paths outside its package. The hook leaves those out.`,
    );
  }
  const detected = detectedLinters(project);
  for (const [name, [first]] of groupBy(runs, ({ linter }) => linter)) {
    const linter = linterNamed(name);
    if (detected.includes(name) || wired.includes(linter)) continue;
    draft.note(
      `The script "${first?.script}" runs ${linter.title}, but ${linter.package} is no dependency, so the hook does not run it.`,
    );
  }
  const narrowed = jobs.flatMap((job) => job.runs).find((run) => run.narrowed);
  if (narrowed) {
    draft.note(
      `In the script ${where(project, narrowed.script, narrowed.from)}, sh reads ${narrowed.narrowed?.typed} as ${narrowed.narrowed?.read}, and so does the hook. Put it in quotes to reach every depth.`,
    );
  }
}
