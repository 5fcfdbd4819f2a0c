// Drives a program in a real pseudo-terminal, through a tmux server of its own.
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { scratch } from './repo.js';

export function openTerminal(repo, command, cwd = '.', columns = 160) {
  const socket = path.join(scratch(), 'tmux');
  const tmux = (...args) => repo.must(['tmux', '-S', socket, '-f', '/dev/null', '-u', ...args]);
  const shell = `trap : INT; ${command}; echo "[exit $?]"; sleep 600`;
  tmux(
    'new-session',
    '-d',
    '-x',
    String(columns),
    '-y',
    '70',
    '-c',
    repo.path(cwd),
    'sh',
    '-c',
    shell,
  );
  onTestFinished(() => void tmux('kill-server'));

  const screen = () => tmux('capture-pane', '-p', '-J');
  const waitFor = (text) => expect.poll(screen, { timeout: 60_000, interval: 100 }).toMatch(text);
  return {
    screen,
    /** The screen with its escape codes. */
    colours: () => tmux('capture-pane', '-p', '-J', '-e'),
    waitFor,
    /** Waits for a question, then presses keys. */
    async answer(question, ...keys) {
      await waitFor(question);
      for (const key of keys.length > 0 ? keys : ['Enter']) {
        tmux('send-keys', key);
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    },
    async exitCode() {
      await waitFor(/\[exit \d+\]/);
      return Number(/\[exit (\d+)\]/.exec(screen())[1]);
    },
  };
}

const ENGLISH = [
  /Select the type/,
  /SCOPE/,
  /SHORT/,
  /LONGER/,
  /BREAKING/,
  /ISSUES type/,
  /Are you sure/,
];

/** Takes the first offer at each question of czg or cz-git, and returns the commit's subject line. */
export async function commitThroughPrompt(
  repo,
  command,
  subject,
  { cwd, questions = ENGLISH } = {},
) {
  const terminal = openTerminal(repo, command, cwd);
  for (const [at, question] of questions.entries()) {
    await terminal.answer(question, ...(at === 2 ? [subject, 'Enter'] : []));
  }
  expect(await terminal.exitCode(), terminal.screen()).toBe(0);
  return repo.git('log', '-1', '--format=%s');
}
