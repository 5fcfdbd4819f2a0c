import prompts, { type Choice, type PromptObject } from 'prompts';
import { cancellation } from '../../errors.ts';
import { wrap } from '../../formats/wrap.ts';
import { widthOf, type Terminal } from '../output/terminal.ts';

/** For the mark in front of a question, and the answer behind it. */
const RESERVED = 10;

async function ask<T>(terminal: Terminal, question: Omit<PromptObject, 'name'>): Promise<T> {
  let wasLeft = false;
  const onState = ({ aborted, exited }: { aborted: boolean; exited?: boolean }): void => {
    wasLeft ||= aborted || Boolean(exited);
  };
  const { answer } = await prompts({
    ...question,
    name: 'answer',
    message: wrap(String(question.message), widthOf(terminal.stream) - RESERVED).replaceAll(
      '\n',
      '\n  ',
    ),
    stdout: terminal.stream,
    onState,
  });
  if (wasLeft || answer === undefined) throw cancellation();
  return answer;
}

export const confirm = (terminal: Terminal, message: string, initial = true): Promise<boolean> =>
  ask(terminal, { type: 'confirm', message, initial });

export const pickOne = <T>(
  terminal: Terminal,
  message: string,
  choices: Choice[],
  initial: number,
): Promise<T> =>
  ask(terminal, { type: 'select', message, choices, initial, hint: 'Enter accepts' });

export const pickSome = (
  terminal: Terminal,
  message: string,
  choices: Choice[],
): Promise<string[]> =>
  ask(terminal, {
    type: 'multiselect',
    message,
    choices,
    instructions: false,
    hint: 'Space toggles, Enter accepts',
    optionsPerPage: 12,
  } as Omit<PromptObject, 'name'>);
