import { parseFingerprintLine } from '../../formats/own-lines/fingerprint-line.ts';
import { fingerprint } from '../../formats/own-lines/fingerprint.ts';
import { removeJson, setJson } from '../../formats/config/json-edit.ts';
import {
  objectOr,
  parseJson,
  printJson,
  stringEntries,
  type JsonObject,
} from '../../formats/config/json.ts';
import { join, nameOf } from '../../formats/paths.ts';
import { fromLines, lineEnd, toLines } from '../../formats/text.ts';
import type { FileChange, Plan, Remarks } from '../../model/plan.ts';
import type { Project } from '../../model/project.ts';
import type { ScriptAnswer } from '../../model/script-facts.ts';
import type { Claims } from './claims.ts';
import { ownRecord, uneditedFiles } from './earlier-run.ts';
import { jsonStyle } from './json-style.ts';

export const isDependencySection = (key: string): boolean => key.endsWith('ependencies');

/** Package managers sort dependencies. Some teams sort scripts, with `pre` and `post` ones beside their own. */
function sortedKeys(manifest: JsonObject, section: string): string[] {
  const keys = Object.keys(objectOr(manifest[section]));
  if (isDependencySection(section)) return keys;
  const events = [...keys, 'install', 'pack', 'publish', 'version'];
  const names = keys.filter((name) => !events.includes(/^(?:pre|post)(.*)/.exec(name)?.[1] ?? ''));
  const isSorted =
    section === 'scripts' && names.length > 3 && String(names) === String(names.toSorted());
  return isSorted ? names : [];
}

/** The repo's files with the edits so far laid over them. It does no I/O. */
export class Draft {
  readonly project: Project;
  readonly style: ReturnType<typeof jsonStyle>;
  /** The fingerprints that an earlier run left, of what it added. */
  readonly recorded: ReadonlySet<string>;
  /** Generated earlier, and not edited since. */
  readonly unedited: ReadonlySet<string>;
  /** The fingerprints of the lines that this plan puts in hooks and ignore files. */
  readonly plannedLines = new Set<string>();
  readonly scriptAnswers: ScriptAnswer[] = [];
  private readonly notes = new Set<string>();
  private readonly details = new Set<string>();
  private readonly toDos = new Set<string>();
  private readonly gitConfig = new Map<string, string | null>();
  private readonly edits = new Map<string, { text: string | null; executable?: boolean }>();

  constructor(project: Project) {
    this.project = project;
    this.style = jsonStyle(project);
    this.recorded = new Set(ownRecord(project)?.fingerprints);
    this.unedited = uneditedFiles(project, this.recorded);
  }

  /** For what the reader would act on, in at most two short sentences. It is always printed. */
  note(text: string): void {
    this.notes.add(text);
  }

  /** For what only explains the plan. Only --dry-run and --json show it. */
  detail(text: string): void {
    this.details.add(text);
  }

  /** A note where the reader would act on it, and else a detail. */
  noteIf(matters: unknown, text: string): void {
    (matters ? this.notes : this.details).add(text);
  }

  /** For what will not work until the user acts. */
  toDo(text: string): void {
    this.toDos.add(text);
  }

  /** Says again what another plan had to say. */
  repeat({ notes, details, toDos }: Remarks): void {
    for (const text of notes) this.note(text);
    for (const text of details) this.detail(text);
    for (const text of toDos) this.toDo(text);
  }

  /** A null value unsets the key. */
  configureGit(key: string, value: string | null): void {
    this.gitConfig.set(key, value);
  }

  text(path: string): string | undefined {
    const edit = this.edits.get(path);
    return edit ? (edit.text ?? undefined) : this.project.files.get(path)?.text;
  }

  paths(): string[] {
    const all = new Set([...this.project.files.keys(), ...this.edits.keys()]);
    return [...all].filter((path) => this.text(path) !== undefined);
  }

  write(path: string, text: string, options: { executable?: boolean } = {}): void {
    this.edits.set(path, { text, ...options });
  }

  /** Keeps the file's line ends and byte-order mark. Without lines, the file goes. */
  writeLines(path: string, lines: string[]): void {
    const text = this.text(path) ?? '';
    if (fromLines(lines) === fromLines(toLines(text))) return;
    const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
    if (lines.length === 0) this.delete(path);
    else this.write(path, mark + fromLines(lines, lineEnd(text)));
  }

  delete(path: string): void {
    this.edits.set(path, { text: null });
  }

  isUsers(path: string): boolean {
    return this.project.files.has(path) && !this.unedited.has(path);
  }

  /** Writes a whole file, unless the user wrote or edited the one that is there. */
  generate(claims: Claims, path: string, content: string | object): boolean {
    if (this.isUsers(path)) return false;
    const text = typeof content === 'string' ? content : printJson(content, this.style);
    const mark = fingerprint(text);
    const existing = this.text(path);
    if (existing === undefined || fingerprint(existing) !== mark) this.write(path, text);
    claims.files.set(path, mark);
    return true;
  }

  manifestPath(dir = this.project.main.dir): string {
    return join(dir, 'package.json');
  }

  manifest(dir?: string): JsonObject {
    return objectOr(parseJson(this.text(this.manifestPath(dir)) ?? '{}'));
  }

  scripts(dir?: string): Record<string, string> {
    return Object.fromEntries(stringEntries(this.manifest(dir).scripts));
  }

  /** Sets a key in a package.json, or takes it out when there is no value. */
  editManifest(keys: string[], value?: unknown, dir?: string): void {
    const path = this.manifestPath(dir);
    const text = this.text(path) ?? '{}\n';
    const edited =
      value === undefined
        ? removeJson(text, keys)
        : setJson(text, keys, value, sortedKeys(this.manifest(dir), keys[0] ?? ''));
    if (edited !== text) this.write(path, edited);
  }

  /** Fingerprints first and manifests last, so that a killed run leaves nothing that a second one misreads. */
  changes(): FileChange[] {
    const rank = ({ path, after }: FileChange): number => {
      if (nameOf(path) === 'package.json') return 3;
      if (after === null) return 2;
      return toLines(after).some(parseFingerprintLine) ? 0 : 1;
    };
    return [...this.edits]
      .map(([path, { text, executable }]): FileChange => {
        const file = this.project.files.get(path);
        const encoding = file?.encoding ?? 'utf8';
        return { path, before: file?.text ?? null, after: text, encoding, executable };
      })
      .filter(({ before, after, encoding }) => before !== after || encoding === 'utf16')
      .sort((a, b) => rank(a) - rank(b));
  }

  toPlan(rest: Partial<Plan> = {}): Plan {
    return {
      root: this.project.root,
      dir: this.project.main.dir,
      gitDir: this.project.git.commonDir,
      gitInit: !this.project.git.exists,
      changes: this.changes(),
      hooksPath: this.project.git.localConfig['core.hookspath'],
      hasWorktreeHooksPath: this.project.git.hasWorktreeHooksPath,
      gitConfig: [...this.gitConfig].map(([key, value]) => ({ key, value })),
      notes: [...this.notes],
      details: [...this.details],
      toDos: [...this.toDos],
      scope: [],
      scripts: this.scriptAnswers,
      summary: [],
      nextSteps: [],
      ...rest,
    };
  }
}

/** Older managers' commands are hook lines by now, so a feature sees all that the user runs. */
export type MigratedDraft = Draft & { readonly isMigrated: true };
