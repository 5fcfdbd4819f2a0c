// The fast-messages check: a shortcut past commitlint, whose start is a third of a commit's time.
import template from '../../../templates/checks/plain-message.sh?raw';
import { COMMIT_STYLE } from '../../catalog/commit-styles.ts';
import { CHECKS_DIR, COMMITLINT } from '../../catalog/config-names.ts';
import { cksum } from '../../formats/own-lines/cksum.ts';
import { join } from '../../formats/paths.ts';
import { fill } from '../../formats/text.ts';
import type { Choices } from '../../model/choices.ts';
import type { Project } from '../../model/project.ts';
import type { Claims, Draft } from '../draft/index.ts';
import { ownCommands } from '../hooks/index.ts';

const SCRIPT = `${CHECKS_DIR}/plain-message.sh`;

/** Returns a command that succeeds where commitlint need not run, if its rules are all ours. */
export function planPlainMessage(
  draft: Draft,
  claims: Claims,
  choices: Choices,
  types: string[],
): string | undefined {
  const { dir } = draft.project.main;
  const [path, configPath] = [join(dir, SCRIPT), join(dir, COMMITLINT.generated)];
  const plainTypes = types.filter((type) => /^\w+$/.test(type));
  const earlier = draft.text(path);

  if (claims.files.has(configPath)) {
    if (choices.commitlintExtends || plainTypes.length === 0) return undefined;
    const CHECKSUM = cksum(draft.text(configPath)?.replace(/[ \t\r\n]/g, '') ?? '');
    const PREFIX = COMMIT_STYLE[choices.commitStyle].plainPrefix(plainTypes.join('|'));
    draft.generate(claims, path, fill(template, { CHECKSUM, PREFIX }));
  } else if (earlier === undefined) return undefined;
  // The script stands aside by itself for an edited config, so there is nothing to change.
  else draft.generate(claims, path, earlier);
  return `sh ${SCRIPT} "$1"`;
}

export const hasShortcut = (project: Project): boolean =>
  ownCommands(project, 'commit-msg').some((words) => words.includes(SCRIPT));
