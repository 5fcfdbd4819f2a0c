import { writtenCommands } from '../../formats/shell/parse.ts';
import { toLines } from '../../formats/text.ts';

export interface ReleaseView {
  /** The text of its config: a file, or its key in package.json. */
  config: string;
  /** The package scripts and pipeline files, as one text. */
  automation: string;
  read(path: string): string;
}

export interface ReleaseTool {
  title: string;
  /** It is in use if one of these is declared or called, or if it has a config. */
  names: string[];
  /** Relative to the project. */
  files: string[];
  /** Configs that another tool reads too, and that are no sign of this one. */
  sharedFiles?: string[];
  manifestKey?: string;
  /** Where its message is set, for people to read. */
  setting: string;
  /** The files that it writes in its own layout. */
  writes: string[];
  /** The messages that it commits with, placeholders and all. */
  messages(view: ReleaseView): string[];
}

export const CHANGELOG = ['CHANGELOG.md'];

export const withEndings = (stem: string, endings: string): string[] =>
  endings.split(' ').map((ending) => stem + (ending === '-' ? '' : `.${ending}`));

/** What a command gives an option, as in `-m "text"` or `--message=text`. It may name a subcommand. */
export function givenTo(command: string, names: string[], automation: string): string[] {
  const parts = command.split(' ');
  return toLines(automation)
    .filter((line) => parts.every((part) => line.includes(part)))
    .flatMap(writtenCommands)
    .filter((words) =>
      parts.every((part) => words.some((word) => word.replace(/@.*/, '') === part)),
    )
    .flatMap((words) =>
      words.flatMap((word, at) => {
        const [name = '', inline] = word.split(/=(.*)/s);
        const value = inline ?? words[at + 1] ?? '-';
        return names.includes(name) && !value.startsWith('-') ? value : [];
      }),
    );
}

export const orElse = (configured: string[], ...usual: string[]): string[] =>
  configured.length > 0 ? configured : usual;

/** Puts the tag's own template in place of a placeholder for the tag. */
export const withTag = (message: string, placeholder: string, tag: string): string =>
  message.replace(new RegExp(`(\\$\\{|<%[=-]) *(${placeholder}) *(\\}|%>)`, 'g'), () => tag);
