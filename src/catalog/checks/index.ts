import { androidLint } from './android-lint.ts';
import { android } from './android.ts';
import { branchName } from './branch-name.ts';
import type { Check } from './check.ts';
import { fastMessages } from './fast-messages.ts';
import { hygiene } from './hygiene.ts';
import { lintScripts } from './lint-scripts.ts';
import { lockfile } from './lockfile.ts';
import { relatedTests } from './related-tests.ts';
import { secrets } from './secrets.ts';
import { test } from './test.ts';
import { ticket } from './ticket.ts';
import { typecheck } from './typecheck.ts';
import { worktrees } from './worktrees.ts';

/** In the order they run: the quick ones first. */
export const CHECKS: Check[] = [
  hygiene,
  secrets,
  android,
  typecheck,
  relatedTests,
  lintScripts,
  ticket,
  branchName,
  test,
  androidLint,
  lockfile,
  worktrees,
];

export const CHECK_NAMES = [...CHECKS, fastMessages].map((check) => check.name);

export const checksNamed = (names: string[]): Check[] =>
  CHECKS.filter(({ name }) => names.includes(name));
