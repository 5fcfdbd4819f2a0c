// What one feature brings to a set-up. Later phases get it as an argument.
import { unique } from '../../formats/text.ts';

/** One thing that a hook does. */
export interface Step {
  hook: string;
  /** With `does`, the comment above it, by which a later run knows it. */
  name: string;
  does?: string;
  command: string;
  /** For a project below the Git root: the same from that root, which spares the hook a subshell. */
  fromGitRoot?: string;
  /** A condition for running it. */
  when?: string;
  /** It keeps an earlier hook running: from the Git root, whichever project it is written for. */
  isChained?: boolean;
  /** It runs from the Git root, also for a project below that. */
  atGitRoot?: boolean;
  /** The hook file or config in the repo that a chained step runs. */
  file?: string;
  readsStdin?: boolean;
  /** A failure is only reported. */
  warnOnly?: boolean;
  /** It runs before the other steps, as when it edits the message that they judge. */
  goesFirst?: boolean;
}

/** One thing that happens at a Git event, in words that complete "pre-commit ...". */
export interface HookEvent {
  hook: string;
  does: string;
}

export interface Claims {
  steps: Step[];
  events: HookEvent[];
  /** The packages that its steps need. */
  tools: string[];
  /** The package scripts that this run or an earlier one added for it. */
  scripts: string[];
  /** Fingerprints of the files that it vouches for, by path. */
  files: Map<string, string>;
}

export const allOf = (...parts: Claims[]): Claims => ({
  steps: parts.flatMap(({ steps }) => steps),
  events: parts.flatMap(({ events }) => events),
  tools: unique(parts.flatMap(({ tools }) => tools)),
  scripts: unique(parts.flatMap(({ scripts }) => scripts)),
  files: new Map(parts.flatMap(({ files }) => [...files])),
});

export const noClaims = (): Claims => allOf();
