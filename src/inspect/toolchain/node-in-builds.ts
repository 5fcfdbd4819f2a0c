// The Node that the repo's CI jobs and Dockerfiles use. They install the dev dependencies too.
import { join } from '../../formats/paths.ts';
import type { Build } from '../../model/toolchain-facts.ts';
import type { Tree } from '../repo/tree.ts';

const WORKFLOWS = '.github/workflows';
/** Written by `--ci`, for the tools that were picked. */
const OWN_WORKFLOW = /^commit-checks\b/;

const VERSIONS = /^[ \t-]*node(?:-version)?:[ \t]*([^#\n$]+)|^FROM (?:--\S+ )?node:(\d+)/gim;

/** The lowest major comes first. */
export function nodeInBuilds(tree: Tree, dir: string): Build[] {
  const paths = [
    ...[...tree.list(WORKFLOWS)]
      .filter((name) => /\.ya?ml$/.test(name) && !OWN_WORKFLOW.test(name))
      .map((name) => join(WORKFLOWS, name)),
    ...(tree.list(dir).has('Dockerfile') ? [join(dir, 'Dockerfile')] : []),
  ];
  return paths
    .flatMap((source) =>
      [...(tree.peek(source) ?? '').matchAll(VERSIONS)]
        .flatMap(([, listed, image]) => (listed ?? image ?? '').match(/(?<![\d.])\d+/g) ?? [])
        .map((major) => ({ major: Number(major), source })),
    )
    .sort((a, b) => a.major - b.major);
}
