// Where the repo is hosted, for the offer of a CI job.
import type { Choices } from '../../model/choices.ts';
import { askGit } from './git.ts';
import { Tree } from './tree.ts';

/** The remote's name tells first. A company's own server is known by the repo's pipeline files. */
export function hostOf(root: string): Exclude<Choices['ci'], 'none'> | undefined {
  const url = askGit(root, ['ls-remote', '--get-url']).out;
  const named = /^(?:\w+:\/\/)?(?:[^/@]*@)?[^/:]*(github|gitlab)/.exec(url)?.[1];
  if (named) return named as 'github' | 'gitlab';
  const tree = new Tree(root);
  if (tree.has('.gitlab-ci.yml')) return 'gitlab';
  return tree.has('.github/workflows') ? 'github' : undefined;
}
