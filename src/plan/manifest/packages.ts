// Declares, upgrades and drops dev dependencies.
import { TOOLS, knownMajor, pickMajor } from '../../catalog/tools.ts';
import { refusal } from '../../errors.ts';
import { stringsOf, valueAt } from '../../formats/config/json.ts';
import { listed, listedBriefly, unique } from '../../formats/text.ts';
import { below, describeVersion, majorOf, newestIn, satisfies } from '../../formats/versions.ts';
import type { NodeFacts } from '../../model/toolchain-facts.ts';
import type { Claims, Draft } from '../draft/index.ts';
import { declineBuild, forgetBuild } from './builds.ts';

const SECTIONS = ['devDependencies', 'dependencies', 'optionalDependencies'];

export function declaration(
  draft: Draft,
  name: string,
  dir?: string,
): { section: string; range: string } | undefined {
  const manifest = draft.manifest(dir);
  return SECTIONS.flatMap((section) =>
    stringsOf(valueAt(manifest, section, name)).map((range) => ({ section, range })),
  )[0];
}

/** The version that the project will have once this plan is applied. */
export function versionOf(draft: Draft, name: string): string | undefined {
  const range = declaration(draft, name)?.range;
  const isUnchanged = range === draft.project.main.dependencies[name];
  return isUnchanged ? draft.project.tools[name]?.version : newestIn(range);
}

const pick = ({ project: { node, git } }: Draft, name: string): ReturnType<typeof pickMajor> =>
  pickMajor(name, [node.version, node.running], git.version);

export const newestRange = (draft: Draft, name: string): string => pick(draft, name).range;

export const describeNodeSource = ({ source, raisedBy }: NodeFacts): string =>
  raisedBy ? `${source} and ${raisedBy}` : source;

function rangeFor(draft: Draft, name: string, floor: string | undefined): string {
  const leader = TOOLS[name]?.follows;
  const leading = leader && versionOf(draft, leader);
  if (leading) return knownMajor(name, leading)?.range ?? `^${majorOf(leading)}.0.0`;

  const { range } = pick(draft, name);
  return floor && below(range, floor) ? `^${floor}` : range;
}

/** What keeps a tool from its newest major, if anything does. */
function heldBackBy({ project: { node, git } }: Draft, name: string): string | undefined {
  const newest = TOOLS[name]?.majors[0];
  if (!newest) return undefined;
  if (node.version !== node.running && !satisfies(node.version, newest.node))
    return `${describeNodeSource(node)} ${node.raisedBy ? 'allow' : 'allows'} Node ${describeVersion(node.version)}`;
  if (!satisfies(node.running, newest.node)) return `Node ${node.running} is running here`;
  return newest.git && below(git.version, newest.git)
    ? `Git ${git.version} is installed here`
    : undefined;
}

/** Says why the tools that this run declares are not of their newest majors. */
export function noteOldNode(draft: Draft, { tools }: Claims): void {
  const { main } = draft.project;
  const held = unique(tools)
    .filter((name) => declaration(draft, name)?.range !== main.dependencies[name])
    .filter((name) => !TOOLS[name]?.follows && heldBackBy(draft, name));
  const reasons = listed(unique(held.flatMap((name) => heldBackBy(draft, name) ?? [])));
  const title = (name: string): string => `${name} ${majorOf(versionOf(draft, name))}`;
  const unfit = held
    .filter((name) => !pick(draft, name).fits)
    .map((name) => `${title(name)} (Node ${pick(draft, name).node})`);
  if (unfit.length > 0) {
    draft.note(
      `${reasons}, but even the oldest versions that we support need more: ${listed(unfit)}.`,
    );
  } else if (held.length > 0) {
    draft.detail(`You get ${listed(held.map(title))}, not the newest, as ${reasons}.`);
  }
}

/** For the run that brings husky. */
export function noteFailingBuilds(draft: Draft): void {
  const { main, node } = draft.project;
  const [oldest] = node.failingBuilds;
  if (!oldest || 'husky' in main.dependencies) return;
  const files = listedBriefly(unique(node.failingBuilds.map(({ source }) => source)));
  draft.toDo(
    `The new packages need a later Node than ${oldest.major}, and your install enforces that. Move to Node ${majorOf(node.version)} in ${files}.`,
  );
}

/** Declares a package. One that is declared already changes only if it is below `floor`. */
export function requireTool(draft: Draft, claims: Claims, name: string, floor?: string): void {
  const { main, workspaces } = draft.project;
  const declared = declaration(draft, name);
  if (!declared && [main, ...workspaces].some((pkg) => pkg.name === name)) return;
  claims.tools.push(name);
  declineBuild(draft, name);
  const version = versionOf(draft, name);
  if (declared && !(floor && below(version, floor))) return;
  if (declared?.range.startsWith('catalog:')) {
    throw refusal(
      'catalog-too-old',
      `The hooks need ${name} ${floor} or later, and the catalog has ${describeVersion(version)}. Raise it there and run this again.`,
    );
  }
  const range = rangeFor(draft, name, floor);
  if (declared)
    draft.detail(
      `${name} goes from ${declared.range} to ${range}, as the hooks need ${floor} or later.`,
    );
  const { savePrefix } = draft.project.packageManager;
  if (savePrefix !== '^')
    draft.detail(
      `This project saves ${savePrefix ? `"${savePrefix}" ranges` : 'exact versions'}, so set-up's install declares the added packages that way. Until then they have wider ranges.`,
    );
  draft.editManifest([declared?.section ?? 'devDependencies', name], range);
}

export function dropPackage(draft: Draft, name: string, dir?: string): void {
  for (const section of SECTIONS) draft.editManifest([section, name], undefined, dir);
  forgetBuild(draft, name);
}
