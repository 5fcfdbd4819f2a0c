// Drives the wizard in a terminal of 80 columns.
import { expect } from 'vitest';
import { openTerminal } from './terminal.js';

export function openWizard(repo, flags = '', cwd = '.') {
  const terminal = openTerminal(repo, `create-hook-setup ${flags}`, cwd, 80);
  const screen = () => terminal.screen().replace(/ +$/gm, '');
  const answers = () => [...screen().matchAll(/^✔ (.* › .*)/gm)].map(([, line]) => line);
  return {
    ...terminal,
    screen,
    waitFor: (text) => expect.poll(screen, { timeout: 120_000, interval: 100 }).toMatch(text),
    /** The screen as one line. */
    prose: () => screen().replace(/\s+/g, ' '),
    /** Moves down to the offer with this title, and takes it. */
    async pick(title) {
      await terminal.waitFor(/❯/);
      const offers = screen().slice(screen().indexOf('❯')).split('\n');
      const at = offers.findIndex((line) => line.slice(4).split('  ')[0] === title);
      expect(at, screen()).toBeGreaterThan(-1);
      await terminal.answer(/❯/, ...Array(at).fill('Down'), 'Enter');
    },
    /** Presses Enter at each question until the run has succeeded, and returns every question with its answer. */
    async enterToTheEnd() {
      for (;;) {
        await this.waitFor(/^\? |\[exit \d+\]/m);
        if (/\[exit \d+\]/.test(screen())) break;
        const { length } = answers();
        await terminal.answer(/^\? /m);
        await expect.poll(() => answers().length, { timeout: 60_000 }).toBeGreaterThan(length);
      }
      expect(await terminal.exitCode(), screen()).toBe(0);
      return answers();
    },
  };
}

/** The commands that end a report. */
export function commitCommands(output) {
  const [, block] = /^Commit the .*:\n((?: {2}.*\n)+)(\[exit 0\]\s*)?$(?![^])/m.exec(output) ?? [];
  expect(block, output).toBeDefined();
  return block.trim().split(/\n +/);
}

export const commitAsTold = (repo, output, options) =>
  repo.must(['sh', '-ec', commitCommands(output).join('\n')], options);
