// The JSON Schema of a preset. The build writes it to preset.schema.json.
import { printJson } from '../../formats/config/json.ts';
import { PRESET_OPTIONS, type Flag } from './options.ts';

function schemaOf({ type, values, help }: Flag): object {
  const description = `${help}.`;
  const word = values ? { enum: values } : { type: 'string', minLength: 1 };
  if (type === 'list') return { description, type: 'array', items: word };
  return { description, ...(type === 'value' ? word : { type: 'boolean' }) };
}

const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'create-hook-setup preset',
  description:
    "A team's choices. Each key stands for the flag of the same name, and a flag wins over it.",
  type: 'object',
  additionalProperties: false,
  properties: {
    $schema: { type: 'string' },
    ...Object.fromEntries(PRESET_OPTIONS.map((option) => [option.key, schemaOf(option)])),
  },
};

export const schemaText = printJson(schema, {
  indent: '  ',
  indentWidth: 2,
  lineWidth: 100,
  eol: '\n',
});
