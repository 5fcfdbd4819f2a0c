// Restates the projects' lint targets as runs of the root wherever the verdict stays the same.
// Nx gives each project an ESLint config, and each would otherwise need a lint-staged config too.
import { eslint } from '../../catalog/linters/eslint/index.ts';
import { isFlat } from '../../catalog/linters/eslint/config.ts';
import {
  hasFloatingPatterns,
  lookupOptions,
  withoutFreshGraph,
} from '../../catalog/linters/eslint/nx.ts';
import { moveRun, type Cwd } from '../../catalog/linters/shared/cwd.ts';
import { mergeOutlines } from '../../formats/config/outline.ts';
import { nameOf, parentOf, upwards } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import { atLeast, below } from '../../formats/versions.ts';
import type { LinterFacts } from '../../model/linter-facts.ts';
import type { Package } from '../../model/project.ts';
import type { LinterRun } from '../../model/script-facts.ts';
import type { Dependencies } from '../packages/dependencies.ts';
import { askGit, type FileIndex } from '../repo/git.ts';
import type { ProjectPackages } from '../packages/workspaces.ts';
import type { LinterConfigs } from '../linters/configs.ts';
import type { Tree } from '../repo/tree.ts';
import { widened } from './widen.ts';

interface Search {
  tree: Tree;
  index: FileIndex;
  packages: ProjectPackages;
  configs: LinterConfigs;
  dependencies: Dependencies;
}

const isConfigOption = ([name]: string[]): boolean => name === '--config';

class EslintTargets {
  private readonly search: Search;
  private readonly main: Package;
  private readonly packages: Map<string, Package>;
  private readonly version: string | undefined;
  /** The folders with a flat config somewhere below them. */
  private readonly aboveConfigs: Set<string>;
  /** The folders with a tracked file that the root's .eslintignore names. */
  private readonly aboveIgnored: Set<string>;

  constructor(search: Search) {
    const { tree, index, packages, dependencies } = search;
    const { main, workspaces } = packages;
    this.search = search;
    this.main = main;
    this.packages = new Map([main, ...workspaces].map((pkg) => [pkg.dir, pkg]));
    this.version = dependencies.version(main, 'eslint');
    const flat = index
      .containing('/eslint.config.')
      .filter((path) => eslint.configFile.test(nameOf(path)));
    this.aboveConfigs = new Set(flat.flatMap((path) => upwards(parentOf(path)).slice(1)));
    const ignored = main.entries.has('.eslintignore')
      ? askGit(tree.root, ['ls-files', '-zci', '--exclude-per-directory=.eslintignore']).out.split(
          '\0',
        )
      : [];
    this.aboveIgnored = new Set(ignored.flatMap(upwards));
  }

  private abilitiesOf(run: LinterRun, config = run.config): ReturnType<typeof eslint.abilities> {
    const facts: LinterFacts = {
      name: eslint.name,
      used: true,
      from: 'package',
      version: this.version,
      config,
      run,
      hasScript: false,
      needsOwnFolder: false,
      rootIgnoreFile: undefined,
      dependencies: Object.keys(this.main.dependencies),
    };
    return eslint.abilities(facts);
  }

  private isFlat(run: LinterRun): boolean {
    return isFlat({ config: run.config, version: this.version, run });
  }

  /** Leaves aside how ESLint finds the config from there, which options can see to. */
  private mayStartInRoot(run: LinterRun, project: Package): boolean {
    const cwdOf = (pkg: Package): Cwd => {
      const isOwn = eslint.name in pkg.dependencies;
      const version = isOwn ? this.search.dependencies.version(pkg, eslint.name) : this.version;
      return {
        pkg,
        facts: { from: 'package', version, config: run.config, hasScript: !run.target },
      };
    };
    const moved = moveRun(eslint, run, cwdOf(project), cwdOf(this.main));
    return moved !== undefined && !this.aboveIgnored.has(project.dir);
  }

  /** Whether ESLint, started in the root and left to find each file's config, would do the same. */
  private isFoundFromFile(run: LinterRun): boolean {
    const { main, version, search } = this;
    const pkg = this.packages.get(run.from) ?? main;
    const isNamed = run.options.some(isConfigOption);
    if (run.dir !== main.dir && !this.mayStartInRoot(run, pkg)) return false;
    // The runs will share one account of their rules, which must not change who formats.
    const [own, root] = [run.config, search.configs.nearest(eslint, main.dir)].map(
      (config) => this.abilitiesOf(run, config).layout?.rules,
    );
    if (own !== root) return false;
    if (!this.isFlat(run)) return !isNamed;
    if (run.dir === main.dir && !isNamed) return atLeast(version, '10');

    const { path = '', rules = '' } = run.config ?? {};
    const isRoots = parentOf(path) === main.dir;
    return (
      path === search.configs.nearest(eslint, pkg.dir)?.path &&
      (!this.aboveConfigs.has(pkg.dir) || (!isNamed && atLeast(version, '10'))) &&
      (isRoots ||
        (lookupOptions(version) !== undefined && (!isNamed || hasFloatingPatterns(rules))))
    );
  }

  /** As one run can serve them all: flat config passes over the files that it has no entry for. */
  private sharing(flat: LinterRun[]): LinterRun[] {
    const configs = unique(flat.flatMap(({ config }) => config ?? []));
    const isAllRoots = configs.every(({ path }) => parentOf(path) === this.main.dir);
    const lookup = (!isAllRoots && lookupOptions(this.version)) || [];
    const config = configs[0] && {
      ...configs[0],
      rules: unique(configs.map(({ rules }) => rules)).join('\n'),
      outline: mergeOutlines(configs.flatMap(({ outline }) => outline ?? [])),
      buildsOn: unique(configs.flatMap(({ buildsOn }) => buildsOn ?? [])),
    };
    return flat.map((run) => ({
      ...run,
      config,
      options: [...lookup, ...run.options.filter((option) => !isConfigOption(option))],
    }));
  }

  /** An .eslintrc parses any file that it is given, so types that not all projects have go apart. */
  private byTypes(old: LinterRun[]): LinterRun[] {
    const types = old.map((run) => this.abilitiesOf(run).findsInFolders ?? []);
    const common = types[0]?.filter((type) => types.every((own) => own.includes(type))) ?? [];
    return old.flatMap((run, at) => {
      const more = types[at]?.filter((type) => !common.includes(type)).sort() ?? [];
      const hasMore = more.length > 0 && run.folders.length > 0;
      return [
        { ...run, types: common },
        ...(hasMore ? [{ ...run, patterns: [], types: more }] : []),
      ];
    });
  }

  gather(given: LinterRun[]): LinterRun[] {
    // Nx asks for the old kind of config, which is all that these versions would read anyway.
    const runs = withoutFreshGraph(given).map((run) => {
      const { ESLINT_USE_FLAT_CONFIG: flat, ...env } = run.env;
      return flat === 'false' && below(this.version, '9') ? { ...run, env } : run;
    });
    const found = new Set(runs.filter((run) => this.isFoundFromFile(run)));
    const flat = this.sharing([...found].filter((run) => this.isFlat(run)));
    const old = this.byTypes([...found].filter((run) => !this.isFlat(run)));
    const moved = widened(this.search, [...flat, ...old]).map((run) => ({
      ...run,
      dir: this.main.dir,
    }));
    return [...moved, ...runs.filter((run) => !found.has(run))];
  }
}

export function gatherTargets(search: Search, runs: LinterRun[]): LinterRun[] {
  const { dir } = search.packages.main;
  if (!runs.some(({ target }) => target !== undefined)) return runs;
  const isEslints = (run: LinterRun): boolean =>
    run.target !== undefined && run.linter === eslint.name;
  const gathered = [
    ...runs.filter((run) => !isEslints(run)),
    ...new EslintTargets(search).gather(runs.filter(isEslints)),
  ];
  return gathered.map((run) =>
    run.target !== undefined && run.dir === dir
      ? { ...run, from: dir, owner: dir, isBound: true }
      : run,
  );
}
