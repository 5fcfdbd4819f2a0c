// How Nx builds a target from layers: what a plug-in infers, nx.json's defaults, the project's own.
import {
  isObject,
  objectOr,
  stringsOf,
  valueAt,
  type JsonObject,
} from '../../formats/config/json.ts';
import { unique } from '../../formats/text.ts';
import type { NxProject, NxTarget } from '../../model/nx-facts.ts';
import { matchingProjects, nxGlob } from './patterns.ts';

export const RUN_COMMANDS = 'nx:run-commands';
export const RUN_SCRIPT = 'nx:run-script';
export const ESLINT_PLUGIN = '@nx/eslint/plugin';
/** In a list or an object, it stands for what the layer below has there. */
const SPREAD = '...';

export function targetFrom(json: unknown): NxTarget {
  const { executor, command, options, configurations, defaultConfiguration, dependsOn } =
    objectOr(json);
  return {
    executor: command ? RUN_COMMANDS : stringsOf(executor)[0],
    options: { ...objectOr(options), ...(command ? { command } : {}) },
    configurations: objectOr(configurations),
    defaultConfiguration: stringsOf(defaultConfiguration)[0],
    dependsOn,
  };
}

function identityOf({ executor, options }: NxTarget): string | undefined {
  if (executor === RUN_SCRIPT) return JSON.stringify(options.script);
  return executor === RUN_COMMANDS
    ? JSON.stringify(options.command ?? options.commands)
    : undefined;
}

const agree = (a: unknown, b: unknown): boolean => !a || !b || a === b;

const isCompatible = (a: NxTarget, b: NxTarget): boolean =>
  agree(a.executor, b.executor) && agree(identityOf(a), identityOf(b));

function valueOver(base: unknown, value: unknown): unknown {
  if (Array.isArray(value)) return value.flatMap((item) => (item === SPREAD ? (base ?? []) : item));
  if (!isObject(value)) return value ?? base;
  return Object.fromEntries(
    Object.entries(value).flatMap((entry) =>
      entry[0] === SPREAD ? Object.entries(objectOr(base)) : [entry],
    ),
  );
}

function keysOver(base: unknown, top: unknown, merge: typeof valueOver): JsonObject {
  const keys = unique([base, top].flatMap((one) => Object.keys(objectOr(one))));
  return Object.fromEntries(
    keys
      .filter((key) => key !== SPREAD)
      .map((key) => [key, merge(valueAt(base, key), valueAt(top, key))]),
  );
}

const optionsOver = (base: unknown, top: unknown): JsonObject => keysOver(base, top, valueOver);

/** A layer that starts something else takes the place of those below it. */
function layOver(base: NxTarget | undefined, top: NxTarget): NxTarget {
  if (!base || !isCompatible(base, top)) return top;
  return {
    executor: top.executor ?? base.executor,
    options: optionsOver(base.options, top.options),
    configurations: keysOver(base.configurations, top.configurations, optionsOver),
    defaultConfiguration: top.defaultConfiguration ?? base.defaultConfiguration,
    dependsOn: valueOver(base.dependsOn, top.dependsOn),
  };
}

/** Only one key of `targetDefaults` counts: the executor's, the name's, or the longest glob. */
function defaultsFor(
  all: JsonObject,
  name: string,
  project: NxProject,
  { executor = '', plugin }: { executor?: string; plugin?: string },
): NxTarget[] {
  const globs = Object.keys(all)
    .filter((key) => nxGlob(key)(name))
    .sort((a, b) => b.length - a.length);
  const applies = (entry: unknown): boolean => {
    const filter = objectOr(valueAt(entry, 'filter'));
    return (
      (filter.executor ?? executor) === executor &&
      (filter.plugin ?? plugin) === plugin &&
      matchingProjects([project], stringsOf(filter.projects ?? '*')).length > 0
    );
  };
  const entries = [executor, name, ...globs]
    .map((key) => [all[key]].flat().filter(isObject).filter(applies))
    .find((list) => list.length > 0);
  return (entries ?? []).map(targetFrom);
}

/** `own` are the layers from package.json and project.json. */
export function resolveTarget(
  name: string,
  project: NxProject,
  targetDefaults: JsonObject,
  { inferred, own }: { inferred: NxTarget | undefined; own: NxTarget[] },
): NxTarget {
  const bare = own.reduce(layOver, inferred ?? targetFrom({}));
  const plugin = own.some(({ executor }) => executor) ? undefined : inferred && ESLINT_PLUGIN;
  const defaults = defaultsFor(targetDefaults, name, project, { ...bare, plugin }).filter((layer) =>
    isCompatible(bare, layer),
  );
  const base = inferred && isCompatible(inferred, bare) ? inferred : targetFrom({});
  return [...defaults, ...own.filter((layer) => isCompatible(layer, bare))].reduce(layOver, base);
}
