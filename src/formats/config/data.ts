import { messageOf } from '../../errors.ts';
import { parseJson } from './json.ts';
import { normalize, stripBom } from '../text.ts';

export interface ConfigData {
  value?: unknown;
  /** Parts of it are computed, and missing from `value`. */
  partial?: boolean;
  /** Among those parts are keys, and not only values. */
  hidesKeys?: boolean;
  /** Why it cannot be loaded. */
  error?: string;
}

export const isScriptConfig = (name: string): boolean => /\.[cm]?[jt]s$/.test(name);

/** Reads a config of any usual format. The parsers load only when their format turns up. */
export async function readConfigData(
  name: string,
  text: string,
  inModulePackage = false,
): Promise<ConfigData> {
  try {
    if (/\.[cm]?ts$/.test(name)) return { partial: true, hidesKeys: true };
    if (name.endsWith('.json')) return { value: parseJson(text) };
    if (isScriptConfig(name)) {
      const { readJsData } = await import('./js-data.ts');
      const isModule = name.endsWith('.js') ? inModulePackage || undefined : name.endsWith('.mjs');
      return readJsData(stripBom(text), isModule);
    }
    const { parse } = await import('yaml');
    return { value: parse(normalize(text), { logLevel: 'error' }) };
  } catch (error) {
    return { error: messageOf(error).split('\n')[0]?.replace(/:$/, '') };
  }
}
