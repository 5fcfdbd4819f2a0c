// It has no npm package and no option table. templates/checks/swiftlint.js finds and starts it.
import script from '../../../templates/checks/swiftlint.js?raw';
import { join, nameOf, parentOf } from '../../formats/paths.ts';
import type { NativeFacts } from '../../model/project.ts';
import { CHECKS_DIR } from '../config-names.ts';
import type { Linter } from './shared/linter.ts';

const SCRIPT = `${CHECKS_DIR}/swiftlint`;
const CONFIG = /^\.swiftlint\.ya?ml$/;

const configIn = (repo: NativeFacts): string | undefined =>
  repo.nearbyFiles.find((path) => CONFIG.test(nameOf(path)));

export const swiftlint: Linter = {
  name: 'swiftlint',
  title: 'SwiftLint',
  bin: 'swiftlint',
  configFile: CONFIG,
  native: {
    fits: (repo) => repo.swift,
    used: (repo) => configIn(repo) !== undefined || /SwiftLint/.test(repo.buildFiles),
  },
  scripts: { [SCRIPT]: script },
  abilities: () => ({ lints: ['swift'] }),
  command(_facts, { mode, native, pathTo }) {
    const config = configIn(native);
    const configDir = config === undefined ? native.podsDir : parentOf(config);
    return [
      'node',
      pathTo(SCRIPT),
      mode,
      pathTo(configDir ?? ''),
      pathTo(join(native.podsDir ?? '', 'Pods')),
    ];
  },
};
