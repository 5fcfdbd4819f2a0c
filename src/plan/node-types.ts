// commitlint up to 21.2 brings @types/node. Before TypeScript 6, a tsconfig without "types" loads it
// by itself, and Node's setTimeout then no longer returns a number.
import { launch } from '../catalog/launch.ts';
import { relative } from '../formats/paths.ts';
import type { Plan } from '../model/plan.ts';
import type { Draft } from './draft/index.ts';
import { declaration } from './manifest/index.ts';

const CLI = '@commitlint/cli';

export function planTypeChecks(draft: Draft): Plan['typeChecks'] {
  const { project } = draft;
  const { main, typescript, hasNodeTypes } = project;
  if (hasNodeTypes || CLI in main.dependencies || !declaration(draft, CLI)) return [];
  return typescript
    .filter(({ options, checker }) => !options.types && checker.endsWith('tsc'))
    .map(({ path, checker }) => ({
      dir: main.dir,
      words: [...launch(project, checker), '--project', relative(main.dir, path)],
      tsconfig: path,
    }));
}
