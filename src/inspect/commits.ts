// Reads the latest commit messages, and finds the tools that commit by themselves.
import { BOT_AUTHOR } from '../catalog/bots.ts';
import { AUTOMATION_FILE } from '../catalog/config-names.ts';
import { RELEASE_TOOLS } from '../catalog/release-tools/index.ts';
import { withoutComments } from '../formats/config/text.ts';
import { join } from '../formats/paths.ts';
import { unique } from '../formats/text.ts';
import type { CommitFacts, Releaser } from '../model/commit-facts.ts';
import type { GitFacts, Package } from '../model/project.ts';
import { askGit } from './repo/git.ts';
import type { Tree } from './repo/tree.ts';

const MESSAGES = 100;
/** Bots write most of the history in some repos. */
const LOOK_BACK = 400;

function latestHeaders(root: string): string[] {
  const log = [
    'log',
    '-z',
    '--no-merges',
    '--no-show-signature',
    `-${LOOK_BACK}`,
    '--format=%an <%ae>%n%B',
  ];
  const bot = new RegExp(BOT_AUTHOR, 'i');
  return askGit(root, log)
    .out.split('\0')
    .filter(Boolean)
    .map((entry) => entry.split(/\r?\n/, 2))
    .filter(([author = '']) => !bot.test(author))
    .map(([, header = '']) => header)
    .slice(0, MESSAGES);
}

const BLOCK_MESSAGE =
  /^( *(?:- )?)([\w-]*(?:[mM]essage|commit|pattern)\w*): *([|>])[+-]?\r?\n( +)(.*(?:\r?\n\4\S.*)*)/gm;

/** A message in a YAML block becomes a quoted one. `>` joins the lines of its first paragraph. */
const withQuotedMessages = (text: string): string =>
  text.replace(BLOCK_MESSAGE, (_, margin, key, style, _indent, block: string) => {
    const lines = block.split('\n').map((line) => line.trim());
    return `${margin}${key}: ${JSON.stringify(lines.join(style === '>' ? ' ' : '\n'))}`;
  });

function findReleasers(tree: Tree, main: Package): Releaser[] {
  const pipelines = [...tree.files].filter(([path]) => AUTOMATION_FILE.test(path));
  const automation = [
    ...Object.values(main.scripts),
    ...pipelines.map(([, { text }]) => withQuotedMessages(text)),
  ].join('\n');
  const read = (name: string): string => {
    const path = [join(main.dir, name), name].find((candidate) => tree.has(candidate));
    return (path && tree.peek(path)) ?? '';
  };
  return RELEASE_TOOLS.flatMap(
    ({ title, names, files, sharedFiles = [], manifestKey = '', setting, writes, messages }) => {
      const inline = main.manifest[manifestKey];
      const own = files.map(read).find(Boolean) ?? (inline ? JSON.stringify(inline, null, 2) : '');
      const isCalled = (name: string): boolean =>
        automation.includes(name) &&
        new RegExp(
          `(^|npx |dlx |yarn |run: |uses: [\\w-]+/|&& |; |^ +(- )?)${name}(@|\\s|$)`,
          'm',
        ).test(automation);
      if (own === '' && !names.some((name) => name in main.dependencies || isCalled(name)))
        return [];
      const config = withoutComments(
        withQuotedMessages(own || (sharedFiles.map(read).find(Boolean) ?? '')),
      );
      const headers = messages({ config, automation, read })
        .map((text) => text.split(/\n|\\n/)[0]?.trimEnd() ?? '')
        .filter(Boolean);
      return headers.length > 0 ? { title, setting, writes, messages: unique(headers) } : [];
    },
  );
}

/** The pipeline files must have been read. */
export const inspectCommits = (tree: Tree, main: Package, git: GitFacts): CommitFacts => ({
  headers: git.exists ? latestHeaders(tree.root) : [],
  releasers: findReleasers(tree, main),
});
