// Real task runners and wrappers, for the tests of how scripts are read.
import path from 'node:path';
import { extraInstall } from './extra-install.js';
import { IS_WIDE } from './width.js';

const QUICK = {
  concurrently: '^9.0.0',
  'dotenv-cli': '^11.0.0',
  'npm-run-all2': '^8.0.0',
  'cross-env': '^10.0.0',
  turbo: '^2.0.0',
};
const WIDE = {
  ...QUICK,
  '@dotenvx/dotenvx': '^2.0.0',
  'env-cmd': '^11.0.0',
  lerna: '^9.0.0',
  nx: '^22.0.0',
};

/** Keeps the runners from starting daemons and from reporting home. */
export const RUNNER_ENV = {
  NO_COLOR: '1',
  NX_DAEMON: 'false',
  NX_NO_CLOUD: 'true',
  NX_ISOLATE_PLUGINS: 'false',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
};

/** The folder with their commands. Lerna and Nx take a minute to install, and are left to the wide run. */
export const runnersFolder = () =>
  path.join(IS_WIDE ? extraInstall('runners-wide', WIDE) : extraInstall('runners', QUICK), '.bin');
