import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { stringsOf, valueAt } from '../../formats/config/json.ts';
import { join, upwards } from '../../formats/paths.ts';
import { toLines } from '../../formats/text.ts';
import { below, floorOf, newestOf } from '../../formats/versions.ts';
import type { NodeFacts } from '../../model/toolchain-facts.ts';
import { enforcesEngines, nodeForEngines, type NodeSearch } from './engines.ts';
import { nodeInBuilds } from './node-in-builds.ts';

/** No hook tool runs on an older one, so such a build is no reason to pick older tools. */
const OLDEST_MAJOR = 18;

const LTS_NAMES = 'argon boron carbon dubnium erbium fermium gallium hydrogen iron jod krypton';

/** Version managers read `20` as the newest 20.x, and `lts/iron` likewise. */
function pinned(text: string | undefined): string | undefined {
  const lts = LTS_NAMES.split(' ').indexOf(
    /^lts\/(\w+)/.exec(text?.toLowerCase() ?? '')?.[1] ?? '',
  );
  if (lts >= 0) return `${4 + lts * 2}.999.999`;
  const [, major, minor = '999', patch = '999'] =
    /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(text ?? '') ?? [];
  return major && `${major}.${minor}.${patch}`;
}

export function inspectNode(search: NodeSearch): NodeFacts {
  const { tree, main } = search;
  const running = process.versions.node;
  const nearest = (name: string): string[] => {
    const path = upwards(main.dir)
      .map((dir) => join(dir, name))
      .find((candidate) => tree.has(candidate));
    const lines = toLines((path && tree.text(path)) ?? '').map((line) => line.trim());
    return lines.filter((line) => line !== '' && !line.startsWith('#'));
  };
  const runtime = [valueAt(main.manifest, 'devEngines', 'runtime')]
    .flat()
    .find((entry) => valueAt(entry, 'name') === 'node');
  const asdf = nearest('.tool-versions').find((line) => /^node(js)?\s/.test(line));

  const pins = {
    '.nvmrc': pinned(nearest('.nvmrc')[0]),
    '.node-version': pinned(nearest('.node-version')[0]),
    '.tool-versions': pinned(asdf?.split(/\s+/)[1]),
    volta: pinned(stringsOf(valueAt(main.manifest, 'volta', 'node'))[0]),
  };
  const ranges = [valueAt(runtime, 'version'), valueAt(main.manifest, 'engines', 'node')];
  const sources = { ...pins, devEngines: floorOf(ranges[0]) };
  const builds = nodeInBuilds(tree, main.dir);
  const { command } = PACKAGE_MANAGERS[search.manager.name];
  const failingBuilds = builds.filter(
    ({ major, source }) =>
      major < OLDEST_MAJOR && tree.peek(source)?.includes(command) && enforcesEngines(search),
  );
  const team: NodeFacts = Object.entries(sources).reduce(
    (lowest, [source, version]) =>
      version && below(version, lowest.version) ? { ...lowest, version, source } : lowest,
    {
      version: running,
      source: 'the running Node',
      running,
      pinned: Object.values(pins).find(Boolean),
      allowed: stringsOf(ranges).filter(floorOf),
      failingBuilds,
    },
  );
  const build = builds.find(({ major }) => major >= OLDEST_MAJOR);
  const floors = [
    { source: 'engines', range: String(ranges[1]), floor: floorOf(ranges[1]) },
    {
      source: build?.source ?? '',
      range: `^${build?.major}`,
      floor: build && newestOf(String(build.major)),
    },
  ];
  return floors.reduce((lowest, { source, range, floor }) => {
    const found = floor && below(floor, lowest.version) && nodeForEngines(search, range, floor);
    return found && below(found.version, lowest.version)
      ? { ...team, ...found, source, isFloor: true }
      : lowest;
  }, team);
}
