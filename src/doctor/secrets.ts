// Does the secrets check fit the secretlint that runs it? An upgrade can part the two.
import { inChecksDir } from '../catalog/checks/check.ts';
import {
  SCAN_IGNORED,
  SECRETS_TASKS,
  secretsTasks,
  skipsIgnored,
} from '../catalog/checks/secrets.ts';
import { printJson } from '../formats/config/json.ts';
import { describeVersion } from '../formats/versions.ts';
import type { Draft } from '../plan/draft/index.ts';
import { renewGenerated } from '../plan/hooks/index.ts';
import type { Examination } from './finding.ts';

const CALL = /(?<=["\s])secretlint(?=["\s])/g;

export const examineSecrets: Examination = (repo) => {
  const path = inChecksDir(repo.project, SECRETS_TASKS);
  const text = repo.text(path) ?? '';
  const version = repo.project.tools.secretlint?.version;
  const needsFlag = skipsIgnored(version);
  if (!version || !text.match(CALL) || text.includes(SCAN_IGNORED) === needsFlag) return [];

  const edit = (draft: Draft): void => {
    if (draft.unedited.has(path))
      renewGenerated(draft, path, printJson(secretsTasks(version), draft.style));
    else if (needsFlag) draft.write(path, text.replace(CALL, `$& ${SCAN_IGNORED}`));
    else draft.write(path, text.replaceAll(` ${SCAN_IGNORED}`, ''));
  };
  const common = { severity: 'fault', where: path, fix: { edit } } as const;
  return [
    needsFlag
      ? {
          ...common,
          id: 'secrets-skips-ignored',
          cause: `secretlint ${describeVersion(version)} skips what .gitignore names, so a secret that is added with "git add --force" gets through.`,
          cure: `Give it ${SCAN_IGNORED}.`,
        }
      : {
          ...common,
          id: 'secrets-flag-unknown',
          cause: `secretlint ${describeVersion(version)} does not know ${SCAN_IGNORED}, so every commit is blocked.`,
          cure: 'Take the flag out.',
        },
  ];
};
