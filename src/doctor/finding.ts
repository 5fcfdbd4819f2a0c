import type { TypesAnswer } from '../model/file-types.ts';
import type { Health } from '../model/health.ts';
import type { Claims, Draft } from '../plan/draft/index.ts';

/** Another run of set-up, and what it gets besides the earlier choices. */
export interface Renewal {
  checks?: string[];
  askedTypes?: TypesAnswer[];
}

export interface Finding {
  /** Stable: scripts may rely on it. */
  id: string;
  /** A fault keeps a hook from doing its job. A warning does not. */
  severity: 'fault' | 'warning';
  /** A warning about a line or setting of the user's own that works, and could be better. */
  isTip?: boolean;
  where: string;
  cause: string;
  cure: string;
  /** The repair, if one is safe. */
  fix?: {
    /** Laid down first, for the edits to go on top. */
    renewal?: Renewal;
    edit?(draft: Draft, claims: Claims): void;
    install?: boolean;
    activate?: boolean;
  };
}

/** Looks at an unedited draft of the repo. */
export type Examination = (repo: Draft, health: Health) => Finding[];

export const when = (condition: unknown, finding: () => Finding): Finding[] =>
  condition ? [finding()] : [];

export const unloadable = (where: string, reason: string, cure = 'Correct the file.'): Finding => ({
  id: 'config-unloadable',
  severity: 'fault',
  where,
  cause: `It does not load: ${reason}.`,
  cure,
});
