import type { FormatOptions } from '../../catalog/linters/shared/linter.ts';
import { join, upwards } from '../../formats/paths.ts';
import { toLines } from '../../formats/text.ts';
import type { Project } from '../../model/project.ts';

/** What the project's `.editorconfig` says for files of one of these types. */
export function editorConfig(project: Project, types: string[]): FormatOptions {
  const isForThem = new RegExp(`^\\*+$|\\*\\.(\\{([^}]*,)?)?(${types.join('|')})\\b`);
  const settings: Record<string, string> = {};
  for (const dir of upwards(project.main.dir).reverse()) {
    let applies = false;
    for (const line of toLines(project.files.get(join(dir, '.editorconfig'))?.text ?? '')) {
      const section = /^\s*\[(.*)\]/.exec(line)?.[1];
      if (section !== undefined) applies = isForThem.test(section);
      const [, key, value] = /^\s*(\w+)\s*=\s*(\w+)/.exec(line.toLowerCase()) ?? [];
      if (applies && key && value) settings[key] = value;
    }
  }
  const options = {
    useTabs: settings.indent_style && settings.indent_style === 'tab',
    tabWidth: Number(settings.indent_size) || Number(settings.tab_width) || undefined,
    printWidth: Number(settings.max_line_length) || undefined,
    endOfLine: settings.end_of_line,
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
