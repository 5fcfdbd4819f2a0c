// The Node script in front of a linter whose own options cannot say what a task needs.
import template from '../../templates/checks/run-linter.js?raw';
import { CHECKS_DIR } from './config-names.ts';

export const RUN_LINTER = `${CHECKS_DIR}/run-linter`;

const REGION = /^ *\/\/ #region (.*)\n([^]*?) *\/\/ #endregion\n/gm;

/** What the script's options give for one of them: an empty text for a switch. */
export const scriptOptionValues = (options: string[] | undefined, name: string): string[] =>
  (options ?? []).flatMap((word) =>
    word.split('=')[0] === name ? word.slice(name.length + 1) : [],
  );

/** Only the parts that a repo uses land in it. */
export const runLinterWith = (options: string[]): string =>
  template.replace(REGION, (_region, names: string, code: string) =>
    names.split(' ').some((name) => options.includes(name)) ? code : '',
  );

/** What `--as-globs` makes of a relative path. */
export const asGlob = (path: string): string => `./${path.replace(/[[\](){}*?]/g, '[$&]')}`;
