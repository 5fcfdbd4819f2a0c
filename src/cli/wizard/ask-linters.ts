// The wizard's question on linters, and the one on two formatters that want the same files.
import { LINTERS, linterNamed } from '../../catalog/linters/index.ts';
import type { Linter } from '../../catalog/linters/shared/linter.ts';
import { listed } from '../../formats/text.ts';
import type { Choices, Decision } from '../../model/choices.ts';
import type { Project } from '../../model/project.ts';
import type { Draft } from '../../plan/draft/index.ts';
import { commandsAt } from '../../plan/hooks/index.ts';
import {
  detectedLinters,
  formattedWithout,
  isReadyToRun,
  linterSource,
  rivalFormatters,
  rootFacts,
  usersLinting,
  whyNotRun,
} from '../../plan/lint/index.ts';
import {
  pickOne,
  pickSome,
  showSettled,
  untilHonoured,
  withAside,
  type Offer,
} from './questions.ts';
import type { Terminal } from '../output/terminal.ts';

const QUESTION = 'Run on staged files';
/** For a repo without a linter: it needs no config, and knows the most file types. */
const FIRST_LINTER = 'prettier';
/** Endings that go without saying once .js or .ts is named. */
const VARIANT = /^([cm][jt]s|[jt]sx|jsonc)$|\./;

const titlesOf = (linters: Linter[]): string[] => linters.map(({ title }) => title);

function purposeOf(project: Project, linter: Linter): string {
  if (!isReadyToRun(project, linter.name)) return 'cannot run without a config';
  const { lints = [], formats = [], mustBeAsked } = linter.abilities(rootFacts(project, linter));
  if (mustBeAsked) return 'finds mistakes in your code';
  const types = (lints.length > 0 ? lints : formats).filter((type) => !VARIANT.test(type));
  const named = types.slice(0, 3).map((type) => `.${type}`);
  const files = `${listed([...named, ...(types.length > 3 ? ['other'] : [])]) || 'your'} files`;
  if (formats.length === 0) return `finds mistakes in ${files}`;
  return lints.length > 0 ? `finds mistakes in ${files}, and formats them` : `formats ${files}`;
}

/** Undefined if the user would rather pick from the whole list. */
function askFormatter(
  terminal: Terminal,
  project: Project,
  choices: Choices,
  { mayPickAgain }: { mayPickAgain: boolean },
): Promise<string[] | undefined> | string[] {
  const rivals = rivalFormatters(project, choices);
  if (rivals.length === 0) return choices.linters;
  const rest = choices.linters.map(linterNamed).filter((linter) => !rivals.includes(linter));
  const beside = rest.length > 0 ? ` beside ${listed(titlesOf(rest))}` : '';
  const alone = rivals.map((linter): Offer<string[]> => {
    const others = rivals.filter((other) => other !== linter);
    return {
      title: linter.title,
      does: `runs${beside}${beside && ','} without ${listed(titlesOf(others), 'or')}`,
      value: choices.linters.filter((name) => !others.includes(linterNamed(name))),
    };
  });
  const canShare = rivals.every((linter) => !whyNotRun(project, choices, linter));
  const together = {
    title: rivals.length > 2 ? 'All' : 'Both',
    does: `run${beside}, and never on one file at the same time`,
    value: choices.linters,
  };
  const offers: Offer<string[] | undefined>[] = [
    ...alone,
    ...(canShare ? [together] : []),
    ...(mayPickAgain
      ? [{ title: 'Other', does: 'lets you pick from all linters', value: undefined }]
      : []),
  ];
  // A formatter that lints too is the greater loss, and one with a config is the one in use.
  const worth = (linter: Linter): number =>
    2 * Number(Boolean(rootFacts(project, linter).config)) + Number(!linter.isFormatter);
  const isScripted = rivals.every(({ name }) =>
    project.lintScripts.runs.some((run) => run.linter === name),
  );
  const best = rivals.indexOf(rivals.toSorted((a, b) => worth(b) - worth(a))[0] as Linter);
  const question = `${listed(titlesOf(rivals))} format the same files. Which should run?`;
  return pickOne(terminal, question, offers, isScripted && canShare ? alone.length : best);
}

/** Returns the linters to run, or undefined where the repo's own set-up decides. */
export async function askLinters(
  terminal: Terminal,
  draft: Draft,
  { choices, earlier }: Decision,
): Promise<string[] | undefined> {
  const { project } = draft;
  const users = usersLinting(draft, choices);
  if (users.hasConfig) {
    showSettled(terminal, QUESTION, 'what your lint-staged config says');
    return undefined;
  }
  const running = (linters: string[]): Choices => ({ ...choices, linters });
  const isUsers = (name: string): boolean => users.runs.includes(linterNamed(name));
  const known = [...detectedLinters(project), ...choices.linters];
  const hasNone = !known.some((name) => isReadyToRun(project, name));
  const offered = LINTERS.filter(({ name, native }) =>
    known.includes(name)
      ? !isUsers(name)
      : linterSource(project, name) && (native ? native.fits(project.native) : hasNone),
  ).toSorted((a, b) =>
    hasNone ? Number(b.name === FIRST_LINTER) - Number(a.name === FIRST_LINTER) : 0,
  );
  if (offered.length === 0) {
    showSettled(terminal, QUESTION, `your hook already runs ${listed(titlesOf(users.runs))}`);
    return undefined;
  }

  const current = choices.linters.filter((name) => !isUsers(name));
  const isFirstRun = earlier.linters === undefined;
  const withUsers = (names: string[]): string[] => [...names, ...choices.linters.filter(isUsers)];
  const isContested = isFirstRun && rivalFormatters(project, running(current)).length > 0;
  // This question takes the place of the list, which would offer the same linters again.
  const settled =
    isContested &&
    (await askFormatter(terminal, project, running(current), { mayPickAgain: true }));
  if (settled) return withUsers(settled);

  const objectionsTo = (names: string[]): string[] => {
    const rivals = rivalFormatters(project, running(names));
    return names.map(linterNamed).flatMap((linter) => {
      const why = !rivals.includes(linter) && whyNotRun(project, running(names), linter);
      return why ? `${linter.title} ${why}.` : [];
    });
  };
  const needsOne = hasNone && isFirstRun && commandsAt(draft, 'pre-commit').length === 0;
  const whyUnticked = (linter: Linter): string | undefined => {
    // Its config is then there for that linter or for editors, and nothing holds the other files to it.
    const others = isFirstRun ? formattedWithout(project, choices, linter) : [];
    return others.length > 0
      ? `is in no script, and ${listed(others)} formats your code`
      : whyNotRun(project, running(current), linter);
  };
  const usual = needsOne
    ? [FIRST_LINTER]
    : current.filter((name) => !whyUnticked(linterNamed(name)));
  const offers = offered.map((linter) => ({
    title: linter.title,
    does:
      (current.includes(linter.name) &&
        isReadyToRun(project, linter.name) &&
        whyUnticked(linter)) ||
      purposeOf(project, linter),
    value: linter.name,
  }));
  const question = hasNone ? withAside(QUESTION, '(adds what you pick)') : QUESTION;
  const picked = await untilHonoured(
    terminal,
    () => pickSome(terminal, question, offers, usual),
    objectionsTo,
  );
  const found = current.filter((name) => !whyNotRun(project, running(current), linterNamed(name)));
  const isAsFound = picked.length === found.length && picked.every((name) => found.includes(name));
  // Enter alone asks for nothing new, so that a set-up which is complete stays as it is.
  if (isAsFound && !needsOne && !isContested) return undefined;
  const final = await askFormatter(terminal, project, running(picked), { mayPickAgain: false });
  return withUsers(final ?? picked);
}
