// States of Git's index that lint-staged stumbles on or leaves behind. What is staged is the user's
// business, so there is no repair.
import { commandLine } from '../formats/shell/quote.ts';
import { listed } from '../formats/text.ts';
import { when, type Examination } from './finding.ts';

const MOST_NAMED = 5;

const some = (files: string[]): string =>
  files.length > MOST_NAMED ? `${files[0]} and ${files.length - 1} more` : listed(files);

const unstage = (files: string[]): string =>
  `git reset -- ${files.length > MOST_NAMED ? '<files>' : commandLine(files)}`;

export const examineGitIndex: Examination = (_repo, { intendedFiles, staleFiles }) => [
  ...when(intendedFiles.length > 0, () => ({
    id: 'intent-to-add',
    severity: 'warning',
    where: some(intendedFiles),
    cause: 'lint-staged cannot run while a file is marked with "git add -N".',
    cure: `Stage it with "git add", or take the mark off, from the Git root: ${unstage(intendedFiles)}`,
  })),
  ...when(staleFiles.length > 0, () => ({
    id: 'stale-index',
    severity: 'warning',
    where: some(staleFiles),
    cause:
      'It is as committed, but another version is staged. lint-staged before 17 leaves the unfixed one there after "git commit <file>".',
    cure: `Unless you staged that yourself, run this from the Git root: ${unstage(staleFiles)}`,
  })),
];
