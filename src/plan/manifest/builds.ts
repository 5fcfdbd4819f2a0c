// Declines a tool's needless build script where an install would otherwise fail over it.
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import type { BuildPolicy } from '../../catalog/package-managers/package-manager.ts';
import { TOOLS } from '../../catalog/tools.ts';
import { join } from '../../formats/paths.ts';
import { normalize } from '../../formats/text.ts';
import { newestOf } from '../../formats/versions.ts';
import { removeYamlEntry, setYamlEntry, yamlEntry } from '../../formats/config/yaml-edit.ts';
import type { Draft } from '../draft/index.ts';

const policyOf = ({ project }: Draft): BuildPolicy | undefined =>
  PACKAGE_MANAGERS[project.packageManager.name].buildPolicy;

export function buildPolicyPath(draft: Draft): string | undefined {
  const policy = policyOf(draft);
  return policy && join(draft.project.main.dir, policy.file);
}

function policyFor(
  draft: Draft,
  name: string,
): (BuildPolicy & { path: string; text: string }) | undefined {
  const [policy, path] = [policyOf(draft), buildPolicyPath(draft)];
  if (!policy || !path || !TOOLS[name]?.hasNeedlessBuild) return undefined;
  return { ...policy, path, text: draft.text(path) ?? '' };
}

export function hasUndecidedBuild(draft: Draft, name: string): boolean {
  const policy = policyFor(draft, name);
  if (!policy) return false;
  const { pinned, local, forLockfile } = draft.project.packageManager.version;
  const settings = `${normalize(policy.text)}\n${draft.text(draft.manifestPath())}`;
  return (
    policy.applies(
      name,
      pinned ?? local ?? (forLockfile && newestOf(forLockfile.usual)),
      settings,
    ) && !/^(true|false)$/.test(yamlEntry(policy.text, policy.key, name) ?? '')
  );
}

export function declineBuild(draft: Draft, name: string): void {
  const policy = policyFor(draft, name);
  if (!policy || !hasUndecidedBuild(draft, name)) return;
  draft.write(policy.path, setYamlEntry(policy.text, policy.key, name, 'false'));
  draft.detail(
    `${policy.path} declines the build script of ${name}. The hooks do not need it, and an install fails while it is undecided.`,
  );
}

export function removeBuildEntry(draft: Draft, name: string): void {
  const [policy, path] = [policyOf(draft), buildPolicyPath(draft)];
  const text = (path && draft.text(path)) ?? '';
  if (!policy || !path || !yamlEntry(text, policy.key, name)) return;
  const rest = removeYamlEntry(text, policy.key, name);
  if (rest === '') draft.delete(path);
  else draft.write(path, rest);
}

/** Undoes `declineBuild`. */
export function forgetBuild(draft: Draft, name: string): void {
  const policy = policyFor(draft, name);
  if (policy && yamlEntry(policy.text, policy.key, name) === 'false') removeBuildEntry(draft, name);
}
