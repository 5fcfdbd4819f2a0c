import { refusal } from '../../errors.ts';
import { isObject } from '../../formats/config/json.ts';
import { didYouMean } from '../../formats/suggest.ts';
import { readPreset } from '../../inspect/preset.ts';
import { checkedValue } from './option-values.ts';
import { PRESET_OPTIONS, type Options } from './options.ts';

const EXPECTED = {
  flag: 'true or false',
  switch: 'true or false',
  value: 'a string',
  list: 'a list of strings',
};

export function presetOptions(source: string, cwd: string): Options {
  const { file, value: preset } = readPreset(source, cwd);
  if (!isObject(preset))
    throw refusal('invalid-preset', `The preset ${file} must hold a JSON object.`);
  const keys = PRESET_OPTIONS.map(({ key }) => key);
  const options: Record<string, unknown> = {};

  for (const [key, value] of Object.entries(preset)) {
    if (key === '$schema') continue;
    const option = PRESET_OPTIONS.find((known) => known.key === key);
    if (!option) {
      throw refusal(
        'invalid-preset',
        `The preset ${file} has an unknown key "${key}".${didYouMean(key, keys)} The keys are ${keys.join(', ')}.`,
      );
    }
    const where = `"${key}" in ${file}`;
    const isList = Array.isArray(value) && value.every((item) => typeof item === 'string');
    const fits = {
      flag: typeof value === 'boolean',
      switch: typeof value === 'boolean',
      value: typeof value === 'string',
      list: isList,
    };
    if (!fits[option.type]) {
      throw refusal(
        'invalid-preset',
        `${where} must be ${EXPECTED[option.type]}, not ${JSON.stringify(value)}.`,
      );
    }
    options[key] =
      typeof value === 'boolean'
        ? value
        : checkedValue(option, [value].flat() as string[], where, 'invalid-preset');
  }
  return options;
}
