// The config of a formatter that set-up adds, once that is fitted to the repo's code.
import { linterNamed } from '../../../catalog/linters/index.ts';
import {
  STYLE_ROUNDS,
  beyond,
  type Fitting,
  type Surroundings,
} from '../../../catalog/linters/shared/code-style.ts';
import type { Linter } from '../../../catalog/linters/shared/linter.ts';
import { groupBy } from '../../../formats/collections.ts';
import { indentUnit } from '../../../formats/config/json-edit.ts';
import { typeOf } from '../../../formats/file-sets/index.ts';
import { join } from '../../../formats/paths.ts';
import type { CodeStyle, FittedStyle } from '../../../model/code-style.ts';
import type { Package, Project } from '../../../model/project.ts';
import { editorConfig } from '../../draft/index.ts';

export const configPathFor = ({ main }: Project, { fitting }: Linter): string =>
  join(main.dir, fitting?.file ?? '');

export const givenStyle = (project: Project): CodeStyle => editorConfig(project, ['js', 'ts']);

/** JSON keeps the indent of package.json, and YAML and Markdown keep two spaces. */
function overridesFor(
  project: Project,
  fitting: Fitting,
  style: CodeStyle,
): Surroundings['overrides'] {
  const unit = indentUnit(project.files.get(join(project.main.dir, 'package.json'))?.text ?? '');
  const json = unit === '\t' ? { useTabs: true } : { useTabs: false, tabWidth: unit.length };
  const present = new Set(project.tracked.all().map(typeOf));
  const wanted = [
    { type: 'json', indent: json },
    ...['md', 'yaml', 'yml'].flatMap((type) =>
      present.has(type) ? { type, indent: { tabWidth: 2 } } : [],
    ),
  ];
  const differing = wanted.flatMap(({ type, indent }) => {
    const given = editorConfig(project, [type]);
    const own = beyond({ ...fitting.defaults, ...given, ...style }, { ...indent, ...given });
    return Object.keys(own).length > 0 ? { type, own } : [];
  });
  return [...groupBy(differing, ({ own }) => JSON.stringify(own)).values()].map((group) => ({
    types: group.map(({ type }) => type),
    style: group[0]?.own ?? {},
  }));
}

/** Empty where the formatter needs none. */
export function fittedConfig(
  project: Project,
  { linter, style = {} }: FittedStyle,
  more: Pick<Surroundings, 'ignored' | 'hasGitignore'> = { ignored: [], hasGitignore: false },
): object {
  const fitting = linterNamed(linter).fitting as Fitting;
  return fitting.config(style, {
    overrides: overridesFor(project, fitting, style),
    hasEditorconfig: Object.keys(givenStyle(project)).length > 0,
    ...more,
  });
}

/** The project as a later run will find it, so that this one plans the same. */
export function withFittedConfig(project: Project): Project {
  const { fittedStyle } = project;
  const text = JSON.stringify(fittedStyle ? fittedConfig(project, fittedStyle) : {});
  if (!fittedStyle || text === '{}') return project;
  const config = {
    path: configPathFor(project, linterNamed(fittedStyle.linter)),
    text,
    rules: text,
  };
  const withConfig = (pkg: Package): Package => ({
    ...pkg,
    linters: pkg.linters.map((facts) =>
      facts.name === fittedStyle.linter && !facts.config ? { ...facts, config } : facts,
    ),
  });
  return {
    ...project,
    main: withConfig(project.main),
    workspaces: project.workspaces.map(withConfig),
  };
}

/** A sentence without its full stop. */
export function describeStyle(project: Project, linter: Linter, style: CodeStyle): string {
  const given = givenStyle(project);
  const whole = { ...linter.fitting?.defaults, ...given, ...style };
  const settings = STYLE_ROUNDS.flat(2).filter(
    (setting) =>
      Object.keys(setting.style).some((key) => key in style) &&
      Object.keys(beyond(whole, setting.style)).length === 0,
  );
  const titles = [
    ...(Object.keys(given).length > 0 ? ['.editorconfig'] : []),
    ...settings.map(({ title }) => title),
    ...(style.endOfLine ? ['CRLF'] : []),
  ];
  return titles.length > 0
    ? `${linter.title} is set to your style (${titles.join(', ')})`
    : `${linter.title} keeps its defaults, which fit your code best`;
}
