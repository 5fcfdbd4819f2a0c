// The wizard's two kinds of question. An answered one shrinks to a line: the question and its answer.
import { stripVTControlCharacters as plain } from 'node:util';
import { bold, cyan, dim, reset } from 'kolorist';
import prompts, { type PromptObject } from 'prompts';
import { cancellation } from '../../errors.ts';
import { wrap } from '../../formats/wrap.ts';
import { MARKS, done, refused, widthOf, type Terminal } from '../output/terminal.ts';

export interface Offer<T> {
  title: string;
  /** What it does for the user. */
  does?: string;
  value: T;
}

/** The part of a running prompt that `onRender` gets as `this`, and that its types leave out. */
interface Prompt {
  done?: boolean;
  aborted?: boolean;
  firstRender: boolean;
  value: unknown;
  selection?: { title: string };
  renderDoneOrInstructions(): string;
  moveCursor(to: number): void;
  render(): void;
  /** Gets the keys that have no meaning of their own. */
  _(typed: string | undefined): void;
}

/** The room that the prompts take in front of an offer. */
const MARGIN = 4;

/** Continues a line of which `used` columns are taken. */
function continued(terminal: Terminal, used: number, text: string, margin: number): string {
  const [first = '', ...rest] = wrap(
    `${'.'.repeat(used - 1)} ${text}`,
    widthOf(terminal.stream) - 1,
  )
    .slice(used - 1)
    .split('\n');
  const more = wrap(rest.join(' '), widthOf(terminal.stream) - 1 - margin).split('\n');
  return [first.trimStart(), ...(rest.length > 0 ? more : [])].join(`\n${' '.repeat(margin)}`);
}

function choicesFor(
  terminal: Terminal,
  offers: Offer<unknown>[],
): { title: string; value: number }[] {
  const column = Math.max(...offers.map(({ title, does }) => (does ? title.length : 0))) + 2;
  return offers.map(({ title, does }, value) => {
    if (!does) return { title, value };
    const text = continued(terminal, MARGIN + column, does, MARGIN + column);
    return { title: title + reset(dim(' '.repeat(column - title.length) + text)), value };
  });
}

/** `aside` is a fact that helps to answer. */
export const withAside = (question: string, aside: string | undefined): string =>
  aside ? `${question} ${reset(dim(aside))}` : question;

async function ask<T>(
  terminal: Terminal,
  question: Omit<PromptObject, 'name'> & { message: string },
  answerOf: (prompt: Prompt) => string,
  onKey?: (prompt: Prompt, typed: string) => void,
): Promise<T> {
  let wasLeft = false;
  function onRender(this: Prompt): void {
    if (this.firstRender && onKey) this._ = (typed = '') => onKey(this, typed);
    if (!this.done) return;
    wasLeft = Boolean(this.aborted);
    const used = plain(`? ${question.message} > `).length;
    const answer = wasLeft ? '' : cyan(continued(terminal, used, answerOf(this), 2));
    if (this.selection) this.selection.title = answer;
    this.renderDoneOrInstructions = () => answer;
  }
  terminal.steps();
  terminal.asked++;
  const { answer } = await prompts({
    ...question,
    name: 'answer',
    stdout: terminal.stream,
    optionsPerPage: 16,
    onRender,
  } as PromptObject);
  if (wasLeft || answer === undefined) throw cancellation();
  return answer;
}

export async function pickOne<T>(
  terminal: Terminal,
  message: string,
  offers: Offer<T>[],
  initial = 0,
): Promise<T> {
  const at = await ask<number>(
    terminal,
    { type: 'select', message, choices: choicesFor(terminal, offers), initial, hint: ' ' },
    ({ value }) => offers[Number(value)]?.title ?? '',
    // Someone who types "n" and Enter means No.
    (prompt, typed) => {
      const to = offers.findIndex(({ title }) => title[0]?.toLowerCase() === typed.toLowerCase());
      if (to < 0) return;
      prompt.moveCursor(to);
      prompt.render();
    },
  );
  return (offers[at] as Offer<T>).value;
}

export async function pickSome<T>(
  terminal: Terminal,
  message: string,
  offers: Offer<T>[],
  selected: T[],
): Promise<T[]> {
  const choices = choicesFor(terminal, offers).map((choice, at) => ({
    ...choice,
    selected: selected.includes(offers[at]?.value as T),
  }));
  const hint = 'Space selects, Enter goes on';
  const picked = await ask<number[]>(
    terminal,
    { type: 'multiselect', message, choices, instructions: false, hint },
    ({ value }) =>
      offers
        .filter((_, at) => (value as typeof choices)[at]?.selected)
        .map(({ title }) => title)
        .join(', ') || 'none',
  );
  return offers.filter((_, at) => picked.includes(at)).map(({ value }) => value);
}

/** Shows the answer to a question that the repo has settled. */
export const showSettled = (terminal: Terminal, question: string, answer: string): void =>
  terminal.steps(done(`${bold(question)} ${dim(MARKS.answer)} ${cyan(answer)}`));

/** Asks until an answer can be honoured, and says why each other one cannot. */
export async function untilHonoured<T>(
  terminal: Terminal,
  question: () => Promise<T>,
  objections: (answer: T) => string[],
): Promise<T> {
  for (;;) {
    const answer = await question();
    const reasons = objections(answer);
    if (reasons.length === 0) return answer;
    terminal.steps(...reasons.map(refused));
    terminal.asked--;
  }
}

export const GO_AHEAD = 'Go ahead?';
export const DECLINE: Offer<undefined> = { title: 'No', value: undefined };

export async function askToGoAhead(terminal: Terminal): Promise<void> {
  const offers = [{ title: 'Yes', value: true }, DECLINE];
  if (!(await pickOne(terminal, GO_AHEAD, offers))) throw cancellation();
}
