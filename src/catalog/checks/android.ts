import astGrepMjs from '../../../templates/android/ast-grep.mjs?raw';
import checkMjs from '../../../templates/android/check.mjs?raw';
import codeMjs from '../../../templates/android/code.mjs?raw';
import configJson from '../../../templates/android/config.json?raw';
import configMjs from '../../../templates/android/config.mjs?raw';
import javaYml from '../../../templates/android/java.yml?raw';
import kotlinMjs from '../../../templates/android/kotlin.mjs?raw';
import kotlinYml from '../../../templates/android/kotlin.yml?raw';
import modulesMjs from '../../../templates/android/modules.mjs?raw';
import resourcesMjs from '../../../templates/android/resources.mjs?raw';
import stagedMjs from '../../../templates/android/staged.mjs?raw';
import { commandLine } from '../../formats/shell/quote.ts';
import { CHECKS_DIR } from '../config-names.ts';
import { launchNode } from '../launch.ts';
import { inChecksDir, type Check } from './check.ts';

const FILES = {
  'ast-grep.mjs': astGrepMjs,
  'check.mjs': checkMjs,
  'code.mjs': codeMjs,
  'config.json': configJson,
  'config.mjs': configMjs,
  'java.yml': javaYml,
  'kotlin.mjs': kotlinMjs,
  'kotlin.yml': kotlinYml,
  'modules.mjs': modulesMjs,
  'resources.mjs': resourcesMjs,
  'staged.mjs': stagedMjs,
};

export const android: Check = {
  name: 'android',
  summary: 'holds changed Android code and resources to the naming and doc conventions',
  hooks: ['pre-commit'],
  unfit: ({ native }) => (native.android ? undefined : 'it needs an Android project'),
  setup: (project) => ({
    command: commandLine([...launchNode(project), `${CHECKS_DIR}/android/check.mjs`]),
    files: Object.fromEntries(
      Object.entries(FILES).map(([name, text]) => [inChecksDir(project, `android/${name}`), text]),
    ),
    tools: { '@ast-grep/cli': undefined },
  }),
};
