// What a config of pre-commit or prek covers, and whether it is on.
import { GIT_HOOKS } from '../../catalog/git-hooks.ts';
import {
  FRAMEWORK_CALLS,
  FRAMEWORK_CONFIGS,
  FRAMEWORK_STEP,
  FRAMEWORK_STUB,
  OLD_STAGES,
} from '../../catalog/pre-commit-framework.ts';
import { calls, resolveText, type RepoView } from '../../catalog/resolver/index.ts';
import { stringsOf, valueAt } from '../../formats/config/json.ts';
import { join } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { OtherHooks } from '../../model/hook-facts.ts';
import { readConfigFile } from '../repo/config-files.ts';
import type { Tree } from '../repo/tree.ts';

interface Search {
  tree: Tree;
  repo: RepoView;
  huskyDir: string;
  /** The hooks that Git runs without husky. */
  personal: { hook: string; text: string }[];
}

interface Config {
  stages: string[];
  commands: string[];
}

const STUB = new RegExp(FRAMEWORK_STUB);
const TOML_STAGES = /\b(?:default_install_hook_types|default_stages|stages)\s*=\s*\[([^\]]*)\]/g;

/** Only the events are read. Its linters may so run twice, which is slower but safe. */
const readToml = (text: string): Config => ({
  stages: [...text.matchAll(TOML_STAGES)].flatMap((list) => list[1]?.match(/[\w-]+/g) ?? []),
  commands: [],
});

function readYaml(value: unknown): Config {
  const hooks = [valueAt(value, 'repos')].flat().flatMap((repo) => valueAt(repo, 'hooks'));
  const stagesOf = (hook: unknown): string[] =>
    stringsOf(valueAt(hook, 'stages') ?? valueAt(value, 'default_stages') ?? 'commit');
  return {
    stages: [
      ...stringsOf(valueAt(value, 'default_install_hook_types')),
      ...hooks.flatMap(stagesOf),
    ],
    // A hook from a remote repo has no entry, and an id such as `prettier` or `biome-check`.
    commands: hooks
      .filter((hook) => stagesOf(hook).some((stage) => /^(pre-)?commit$/.test(stage)))
      .flatMap((hook) =>
        stringsOf(valueAt(hook, 'entry') ?? stringsOf(valueAt(hook, 'id'))[0]?.split('-')[0]),
      ),
  };
}

/** Once there is a set-up, its hook decides, so that every clone comes to the same plan. */
function runsForTeam({ tree, repo, huskyDir }: Search, isInstalled: boolean): boolean {
  const path = join(huskyDir, 'pre-commit');
  const hook = tree.text(path) ?? '';
  if (hook.includes(`${FRAMEWORK_STEP}.sh`)) return true;
  if (isInstalled && !hook.includes('previous-hook.sh')) return true;
  const commands = resolveText(repo, hook, { file: path }).commands.map(({ words }) => words);
  return FRAMEWORK_CALLS.some((call) => calls(commands, call));
}

export async function inspectFramework(
  search: Search,
): Promise<Pick<OtherHooks, 'framework' | 'frameworkCommands'>> {
  const { tree, huskyDir, personal } = search;
  const config = FRAMEWORK_CONFIGS.find((name) => tree.has(name));
  if (!config) return { framework: undefined, frameworkCommands: [] };
  const { stages, commands } = config.endsWith('.toml')
    ? readToml(tree.text(config) ?? '')
    : readYaml((await readConfigFile(tree, config)).value);

  const stubs = personal.filter(({ text }) => STUB.test(text));
  const inHuskysPlace = GIT_HOOKS.filter((hook) => {
    const forwarder = join(huskyDir, '_', hook);
    return tree.has(forwarder) && STUB.test(tree.peek(forwarder) ?? '');
  });
  const installed = unique([...stubs.map(({ hook }) => hook), ...inHuskysPlace]);
  const named = ['pre-commit', ...stages.map((stage) => OLD_STAGES[stage] ?? stage), ...installed];
  return {
    framework: {
      config,
      events: GIT_HOOKS.filter((hook) => named.includes(hook)),
      installed,
      installedBy: STUB.exec(stubs[0]?.text ?? '')?.[1],
      inHuskysPlace,
    },
    frameworkCommands: runsForTeam(search, installed.includes('pre-commit')) ? commands : [],
  };
}
