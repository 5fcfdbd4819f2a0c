// The Node and the package manager that the job runs on: the team's own, where they can be known.
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { TOOLS, knownMajor } from '../../catalog/tools.ts';
import { quote } from '../../formats/shell/quote.ts';
import { unique } from '../../formats/text.ts';
import { floorOf, majorOf, newestOf, satisfies } from '../../formats/versions.ts';
import type { Draft } from '../draft/index.ts';
import { lintedSubprojects } from '../lint/index.ts';
import { versionOf } from '../manifest/index.ts';

const OLDEST_NODE = '>=18';
const NODE_LINES = ['22', '24', '26'];

const majorLine = (version: string | undefined): string | undefined => majorOf(version)?.toString();

/** The first release, major or minor whose newest release is in all the ranges. */
const firstIn = (ranges: string[], candidates: (string | undefined)[]): string | undefined =>
  candidates.find((line) => line && ranges.every((range) => satisfies(newestOf(line), range)));

function managerRelease(draft: Draft, earlierJob: string): string | undefined {
  const { name, version } = draft.project.packageManager;
  const { pinned, allowed, forLockfile, local } = version;
  const { package: program, title, ci } = PACKAGE_MANAGERS[name];
  if (pinned || (!ci.usual && allowed.length === 0)) return pinned;
  const earlier = new RegExp(` ${program}@([\\d.]+)`).exec(earlierJob)?.[1];
  const floors = allowed.flatMap((range) => [majorLine(floorOf(range)), floorOf(range)]);
  const candidates = [earlier, local, forLockfile?.usual, ci.usual, ...floors];
  const release =
    firstIn([...allowed, ...(forLockfile ? [forLockfile.range] : [])], candidates) ??
    firstIn(allowed, candidates);
  if (release && release !== earlier) {
    draft.note(
      `The pipeline installs ${title.replace(/ \d.*/, '')} ${release}. If the team uses another release, name it in "packageManager" in package.json and run this again.`,
    );
  }
  return release;
}

function nodeRelease(draft: Draft, earlierJob: string, manager: string | undefined): string {
  const { node, packageManager } = draft.project;
  const needed = [
    OLDEST_NODE,
    PACKAGE_MANAGERS[packageManager.name].nodeByMajor?.[majorOf(manager) ?? 0],
    ...Object.keys(TOOLS).map((name) => knownMajor(name, versionOf(draft, name))?.node),
  ].filter((range) => range !== undefined);
  const candidates = [
    majorLine(node.pinned),
    node.pinned?.includes('.999') ? undefined : node.pinned,
    /node(?:-version: |:)([\d.]+)/.exec(earlierJob)?.[1],
    majorLine(node.running),
    ...NODE_LINES,
    ...node.allowed.flatMap((range) => [majorLine(floorOf(range)), floorOf(range)]),
  ];
  return (
    firstIn([...needed, ...node.allowed], candidates) ?? firstIn(needed, candidates) ?? node.running
  );
}

/** The hook's tasks in a subproject start the linters that are installed there. */
function subprojectInstalls(draft: Draft): string[] {
  const { name: atRoot } = draft.project.packageManager;
  return unique(
    lintedSubprojects(draft).flatMap(({ folder, manager: { name, ci }, facts }) => {
      const { pinned, forLockfile } = facts.version;
      const release = name === atRoot ? undefined : (pinned ?? forLockfile?.usual ?? ci.usual);
      const install =
        facts.lockfile && facts.sharesLockfile ? ci.install : ci.installWithoutLockfile;
      return [...(release ? ci.setup(release) : []), `(cd ${quote(`./${folder}`)} && ${install})`];
    }),
  );
}

/** What the earlier job chose stays while it fits, or each teammate's run would rewrite the file. */
export function jobToolchain(
  draft: Draft,
  earlierJob: string,
): { node: string; install: string[] } {
  const { name, sharesLockfile } = draft.project.packageManager;
  const { ci } = PACKAGE_MANAGERS[name];
  const manager = managerRelease(draft, earlierJob);
  return {
    node: nodeRelease(draft, earlierJob, manager),
    install: [
      ...(manager ? ci.setup(manager) : []),
      sharesLockfile ? ci.install : ci.installWithoutLockfile,
      ...subprojectInstalls(draft),
    ],
  };
}
