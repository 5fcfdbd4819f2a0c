// The linters and checks that a set-up has taken or left out. Any other one is new to the repo.
import { fingerprint } from '../../formats/own-lines/fingerprint.ts';
import type { Draft } from './draft.ts';

const VERDICTS = ['took', 'declined'] as const;

export type Decided = Map<string, (typeof VERDICTS)[number]>;

/** Says that the fingerprint line lists them. That of formats 1 to 4 does not. */
const LISTED = fingerprint('decisions');

export const listsDecisions = ({ recorded }: Draft): boolean => recorded.has(LISTED);

export const decisionOn = ({ recorded }: Draft, name: string): ReturnType<Decided['get']> =>
  VERDICTS.find((verdict) => recorded.has(fingerprint(`${verdict} ${name}`)));

export const decisionFingerprints = (decided: Decided): string[] => [
  LISTED,
  ...[...decided].map(([name, verdict]) => fingerprint(`${verdict} ${name}`)).sort(),
];
