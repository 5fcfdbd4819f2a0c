/** It has no step of its own: plan/messages puts it in front of commitlint. */
export const fastMessages = {
  name: 'fast-messages',
  summary: 'passes a plain one-line message without starting commitlint',
};
