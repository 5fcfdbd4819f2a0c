// The linters and checks that a set-up has taken or left out. Any other one is new to the repo.
import { fingerprint } from '../../formats/own-lines/fingerprint.ts';
import type { Draft } from './draft.ts';

/** Says that the fingerprint line lists them. That of formats 1 to 4 does not. */
const LISTED = fingerprint('decisions');

const fingerprintOf = (name: string): string => fingerprint(`decided ${name}`);

export const listsDecisions = ({ recorded }: Draft): boolean => recorded.has(LISTED);

export const wasDecided = ({ recorded }: Draft, name: string): boolean =>
  recorded.has(fingerprintOf(name));

export const decisionFingerprints = (names: string[]): string[] => [
  LISTED,
  ...names.map(fingerprintOf),
];
