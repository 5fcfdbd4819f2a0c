// The trial runs that show that the hooks work.
import { HUSKY_HOOKS } from '../catalog/git-hooks.ts';
import { isCode } from '../formats/shell/quote.ts';
import { fromLines, toLines } from '../formats/text.ts';
import type { Choices } from '../model/choices.ts';
import type { HookProbe, Plan } from '../model/plan.ts';
import { hookPath, type Draft } from './draft/index.ts';
import type { Outcome } from './finish.ts';
import { hookBody, inFolder } from './hooks/index.ts';
import { linterProbes } from './lint/index.ts';
import { exampleMessage } from './messages/index.ts';

/** The steps that have no side effects. A hook with nothing else in it is run as it is. */
const TRIED_STEPS = ['lint-staged', 'commitlint'];

function hookProbes(draft: Draft, choices: Choices, outcome: Outcome): HookProbe[] {
  const { project } = draft;
  const { linting, hooks } = outcome;
  const messages = outcome.messages.check;
  const probe = (hook: string, command: string | undefined): Omit<HookProbe, 'expect'> => {
    const lines = inFolder(project.main.dir, hook, command ? [command] : []);
    const actual = toLines(draft.text(hookPath(project, hook)) ?? '').filter(isCode);
    const step = hooks.steps.find((own) => own.hook === hook && TRIED_STEPS.includes(own.name));
    const alone = step && hookBody(project, hook, [{ ...step, warnOnly: false }]);
    const isAll = actual.join() === alone?.filter(isCode).join();
    // During a merge, the whole commit-msg hook would accept any message.
    return { hook, substitute: isAll && !project.git.isMerging ? undefined : fromLines(lines) };
  };
  return hooks.names.flatMap((hook): HookProbe[] => {
    if (hook === 'pre-commit') return [{ ...probe(hook, linting.command), expect: 'pass' }];
    if (hook !== 'commit-msg' || !messages || messages.isCustom) {
      return HUSKY_HOOKS.includes(hook) ? [{ ...probe(hook, undefined), expect: 'pass' }] : [];
    }
    const common = probe(hook, messages.command);
    if (!messages.knowsRules) return [{ ...common, message: 'no type here', expect: 'judged' }];
    return [
      { ...common, message: 'no type here', expect: 'reject' },
      { ...common, message: exampleMessage(choices), expect: 'pass' },
    ];
  });
}

export const planVerification = (
  draft: Draft,
  choices: Choices,
  outcome: Outcome,
): NonNullable<Plan['verify']> => ({
  hooksDir: draft.project.hooks.dir,
  gitVersion: draft.project.git.version,
  hooks: hookProbes(draft, choices, outcome),
  linters: linterProbes(draft.project, outcome.linting.generated),
});
