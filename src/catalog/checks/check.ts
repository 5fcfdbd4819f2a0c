import { join } from '../../formats/paths.ts';
import type { Project } from '../../model/project.ts';
import { CHECKS_DIR } from '../config-names.ts';

export interface CheckSetup {
  /** Lines of sh, run from the project's folder. */
  command: string;
  /** What is different in one of its hooks. */
  steps?: Record<
    string,
    {
      does: string;
      command?: string;
      fromGitRoot?: string;
      goesFirst?: boolean;
      atGitRoot?: boolean;
    }
  >;
  /** Text, or data to print as JSON, by path. */
  files?: Record<string, string | object>;
  /** Packages, each with the oldest version that will do. */
  tools?: Record<string, string | undefined>;
}

export interface Check {
  name: string;
  /** Completes "It ...". */
  summary: string;
  hooks: [string, ...string[]];
  readsStdin?: boolean;
  /** It edits the message, so it runs before commitlint. */
  editsMessage?: boolean;
  /** `--warn-only` leaves it as it is. */
  ignoresWarnOnly?: boolean;
  /** The CI job repeats it. */
  runsInPipeline?: boolean;
  /** What its script has a copy of, which can go out of date. */
  copiesRepo?: string;
  /** Files that it may write beside package.json. */
  configs?: string[];
  /** A program that does the same job, if the user's hook calls it already. */
  sameAs?(project: Project): string;
  /** The package script that `sameAs` starts. Any other way to start it counts too. */
  script?: string;
  /** Why it cannot work in this repo. */
  unfit?(project: Project): string | undefined;
  /** What in this repo calls for it, as a sentence. A first set-up then turns it on. */
  whyNeeded?(project: Project, linting: { namesPackages: boolean }): string | undefined;
  setup(project: Project): CheckSetup;
}

export const inChecksDir = (project: Project, name: string): string =>
  join(project.main.dir, CHECKS_DIR, name);

/** A check that is one sh script. */
export const shellCheck = (
  project: Project,
  name: string,
  text: string,
  args = '',
): CheckSetup => ({
  command: `sh ${CHECKS_DIR}/${name}.sh${args && ` ${args}`}`,
  files: { [inChecksDir(project, `${name}.sh`)]: text },
});
