// The server-side gate: the same linters in check mode, and commitlint on the request's commits.
import github from '../../../templates/ci/github.yml?raw';
import gitlab from '../../../templates/ci/gitlab.yml?raw';
import { launch } from '../../catalog/launch.ts';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { isWithin, relative } from '../../formats/paths.ts';
import { commandLine, quote } from '../../formats/shell.ts';
import { fill, indent } from '../../formats/text.ts';
import { majorOf } from '../../formats/versions.ts';
import type { Choices } from '../../model/choices.ts';
import { noClaims, type Claims, type Draft } from '../draft/index.ts';
import { commandFor, lockfilesAmong, type Linting, type Task, type Unit } from '../lint/index.ts';
import type { Messages } from '../messages/index.ts';

const GITLAB_MAIN = '.gitlab-ci.yml';
const OLDEST_NODE = 20;

const jobName = ({ project }: Draft): string =>
  ['commit-checks', ...(project.main.dir.match(/\w+/g) ?? [])].join('-');

const githubPath = (draft: Draft): string => `.github/workflows/${jobName(draft)}.yml`;
const gitlabIncludePath = (draft: Draft): string => `.gitlab/${jobName(draft)}.yml`;

export const pipelinePaths = (draft: Draft): string[] => [
  githubPath(draft),
  gitlabIncludePath(draft),
];

export function earlierProvider(draft: Draft): Choices['ci'] {
  if (draft.unedited.has(githubPath(draft))) return 'github';
  return [GITLAB_MAIN, gitlabIncludePath(draft)].some((path) => draft.unedited.has(path))
    ? 'gitlab'
    : 'none';
}

function lintLines(draft: Draft, choices: Choices, unit: Unit, units: Unit[]): string[] {
  const { project } = draft;
  const isOnServer = ({ linter, facts }: Task): boolean => {
    // GitHub's runners have Java. GitLab's Node image has nothing native.
    const available = linter.native
      ? linter.package && choices.ci === 'github'
      : facts.from !== 'global';
    if (!available)
      draft.note(`The pipeline leaves out ${linter.title}, which its runner does not have.`);
    return Boolean(available);
  };
  const extensionsByCommand = new Map<string, string[]>();
  for (const { extensions, tasks } of unit.groups) {
    for (const task of tasks.filter(isOnServer)) {
      const [bin = '', ...args] = commandFor(project, unit, task, 'check');
      const program = task.linter.native
        ? [...(project.packageManager.plugAndPlay ? ['yarn', 'exec'] : []), bin]
        : launch(project, bin, { pkg: unit.pkg, dependency: task.linter.package ?? '' });
      const command = commandLine([...program, ...args]);
      extensionsByCommand.set(command, [
        ...(extensionsByCommand.get(command) ?? []),
        ...extensions,
      ]);
    }
  }
  const inner = units
    .filter((other) => other !== unit && isWithin(unit.pkg.dir, other.pkg.dir))
    .map((other) => `:(exclude,literal)${relative(unit.pkg.dir, other.pkg.dir)}`);
  const dir = relative(project.main.dir, unit.pkg.dir);
  return [...extensionsByCommand].map(([command, extensions]) => {
    const pathspecs = [
      ...extensions.map((extension) => `*.${extension}`),
      ...lockfilesAmong(extensions).map((name) => `:!*${name}`),
      ...inner,
    ];
    const line = `changed ${commandLine(pathspecs)} | xargs -0 -r ${command}`;
    return `${dir ? `(cd ${quote(`./${dir}`)} && ${line})` : line} || status=1`;
  });
}

function checkScript(
  draft: Draft,
  choices: Choices,
  linting: Linting,
  messages: Messages,
): string[] {
  const { units } = linting;
  const commitlint = `${commandLine(launch(draft.project, 'commitlint'))} --from "$BASE" --to HEAD --verbose`;
  return [
    'set -o pipefail',
    'PATH="node_modules/.bin:$PWD/node_modules/.bin:$PATH"',
    'changed() { git diff -z --name-only --diff-filter=d --relative "$BASE...HEAD" -- "$@"; }',
    'status=0',
    ...units.flatMap((unit) => lintLines(draft, choices, unit, units)),
    ...(messages.check ? [`${commitlint} || status=1`] : []),
    'test "$status" = 0',
  ];
}

export function planCi(
  draft: Draft,
  choices: Choices,
  linting: Linting,
  messages: Messages,
): Claims {
  const claims = noClaims();
  if (choices.ci === 'none') return claims;
  const { main, node, packageManager } = draft.project;
  const includesGitlab =
    draft.isUsers(GITLAB_MAIN) || draft.text(gitlabIncludePath(draft)) !== undefined;
  const gitlabPath = includesGitlab ? gitlabIncludePath(draft) : GITLAB_MAIN;
  const path = choices.ci === 'github' ? githubPath(draft) : gitlabPath;

  // Without a pinned Node, each teammate's own would otherwise rewrite the file.
  const earlierNode =
    !node.declared && /node(?:-version: |:)(\d+)/.exec(draft.text(path) ?? '')?.[1];
  const { ci } = PACKAGE_MANAGERS[packageManager.name];
  const inProject = (lines: string[]): string[] =>
    main.dir === '' ? lines : ['(', ...indent([`cd ${quote(`./${main.dir}`)}`, ...lines]), ')'];
  const text = fill(choices.ci === 'github' ? github : gitlab, {
    JOB: jobName(draft),
    NODE: earlierNode || String(Math.max(majorOf(node.declared ?? node.running) ?? 0, OLDEST_NODE)),
    INSTALL: inProject([...ci.setup(packageManager.pinnedVersion), ci.install]),
    CHECK: inProject(checkScript(draft, choices, linting, messages)),
  });

  if (!draft.generate(claims, path, text))
    draft.note(`${path} is yours, so it was not overwritten.`);
  else if (path === gitlabIncludePath(draft) && !draft.text(GITLAB_MAIN)?.includes(path)) {
    draft.note(
      `${GITLAB_MAIN} is yours. To run the new job, add "- local: ${path}" under its "include:".`,
    );
  }
  return claims;
}
