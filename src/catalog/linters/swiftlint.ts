import script from '../../../templates/checks/swiftlint.sh?raw';
import { join, nameOf, parentOf } from '../../formats/paths.ts';
import type { NativeFacts } from '../../model/project.ts';
import { CHECKS_DIR } from '../config-names.ts';
import type { Linter } from './linter.ts';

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
  scripts: { 'swiftlint.sh': script },
  abilities: () => ({ lints: ['swift'] }),
  command(_facts, { mode, native, pathTo }) {
    const config = configIn(native);
    const configDir = config === undefined ? native.podsDir : parentOf(config);
    return [
      'sh',
      pathTo(`${CHECKS_DIR}/swiftlint.sh`),
      mode,
      pathTo(configDir ?? ''),
      pathTo(join(native.podsDir ?? '', 'Pods')),
    ];
  },
};
