// The Node script in front of a linter whose own options cannot say what a task needs.
import template from '../../templates/checks/run-linter.js?raw';
import { CHECKS_DIR } from './config-names.ts';

export const RUN_LINTER = `${CHECKS_DIR}/run-linter`;

const REGION = /^ *\/\/ #region (.*)\n([^]*?) *\/\/ #endregion\n/gm;
const OWN_OPTIONS = /run-linter['"]?((?: +(?:--[^\s'"]+|'--[^']*'|\\?"--[^"]*"))+)/g;

/** The script's options that these tasks use, without their values. */
export const optionsUsedIn = (tasks: string): string[] =>
  [...tasks.matchAll(OWN_OPTIONS)].flatMap(([, own = '']) => own.match(/--[a-z-]+/g) ?? []);

/** Only the parts that a repo uses land in it. */
export const runLinterWith = (options: string[]): string =>
  template.replace(REGION, (_region, names: string, code: string) =>
    names.split(' ').some((name) => options.includes(name)) ? code : '',
  );

/** What `--as-globs` makes of a relative path. */
export const asGlob = (path: string): string => `./${path.replace(/[[\](){}*?]/g, '[$&]')}`;
