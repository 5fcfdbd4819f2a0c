// Workflows that install the packages and then commit will run the hooks too.
import { AUTOMATION_FILE } from '../../catalog/config-names.ts';
import { withoutComments } from '../../formats/config/text.ts';
import { listedBriefly } from '../../formats/text.ts';
import type { Draft } from '../draft/index.ts';

const INSTALLS =
  /\b(npm (ci|install|i)|(pnpm|bun) (install|i)|yarn( install| --\S+|$)|nci)\b(?!.*(--ignore-scripts|--(package-lock|lockfile)-only|update-lockfile|--global| -g\b))|run_install: *true|npm-install@/m;
const COMMITS =
  /\bgit\b.* commit\b|changesets\/action|git-auto-commit-action|create-pull-request@|add-and-commit@|\b(release-it|standard-version|commit-and-tag-version|bumpp|lerna (version|publish)|npm version|changeset version)\b/;
const SWITCHES_OFF = /\bHUSKY\W+0|--no-verify/;
const NEXT_JOB = /^ {2}[\w-]+:\s*$/m;

export function noteCommittingWorkflows(draft: Draft): void {
  const { main, commits, files } = draft.project;
  const hasGitPlugin = commits.releasers.some(({ title }) => title === 'semantic-release');
  const withScripts = (job: string): string =>
    job.replace(
      /\b(?:npm run|pnpm(?: run)?|yarn(?: run)?|bun run) ([\w:-]+)/g,
      (call, name: string) =>
        Object.hasOwn(main.scripts, name) ? `${call} ${main.scripts[name]}` : call,
    );
  const commitsAfterInstall = (job: string): boolean => {
    const at = job.search(INSTALLS);
    const rest = at < 0 || SWITCHES_OFF.test(job) ? '' : withScripts(job.slice(at));
    return COMMITS.test(rest) || (hasGitPlugin && rest.includes('semantic-release'));
  };
  const workflows = [...files]
    .filter(([path]) => AUTOMATION_FILE.test(path) && /\.ya?ml$/.test(path))
    .filter(([path, { text }]) => {
      const [settings = '', jobs] = withoutComments(text).split(/^jobs:/m);
      const isGitHub = path.startsWith('.github/') && jobs !== undefined;
      if (isGitHub)
        return !SWITCHES_OFF.test(settings) && jobs.split(NEXT_JOB).some(commitsAfterInstall);
      return commitsAfterInstall(settings + (jobs ?? ''));
    })
    .map(([path]) => path);
  if (workflows.length === 0) return;
  draft.note(
    `${listedBriefly(workflows)} ${workflows.length > 1 ? 'install the packages and then commit' : 'installs the packages and then commits'}, so the hooks will run there too. To skip them, set HUSKY: 0 in that job's environment.`,
  );
}
