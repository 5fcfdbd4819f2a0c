// Which packages, and whether husky's installer, came from set-up. Only those may go again.
import { TOOLS } from '../../catalog/tools.ts';
import { fingerprint } from '../../formats/own-lines/fingerprint.ts';
import { wasSetUp, type Draft } from '../draft/index.ts';
import { declaration } from './packages.ts';

/** Says that the line lists them all. Formats 1 to 4 list only the packages with other uses. */
const COMPLETE = fingerprint('packages');
const INSTALLER = fingerprint('installer');

const isComplete = ({ project, recorded }: Draft): boolean =>
  recorded.has(COMPLETE) || !wasSetUp(project);

export const isOurPackage = (draft: Draft, name: string): boolean =>
  draft.recorded.has(fingerprint(name)) || !(isComplete(draft) || TOOLS[name]?.hasOtherUses);

export const isOurInstaller = (draft: Draft): boolean =>
  draft.recorded.has(INSTALLER) || !isComplete(draft);

/** For what this run or an earlier one added. */
export function ownershipFingerprints(draft: Draft, addsInstaller: boolean): string[] {
  const { project, recorded } = draft;
  const packages = Object.keys(TOOLS)
    .filter((name) => declaration(draft, name))
    .filter((name) => !(name in project.main.dependencies) || recorded.has(fingerprint(name)));
  return [
    ...packages.map(fingerprint),
    ...(addsInstaller || recorded.has(INSTALLER) ? [INSTALLER] : []),
    ...(isComplete(draft) ? [COMPLETE] : []),
  ];
}
