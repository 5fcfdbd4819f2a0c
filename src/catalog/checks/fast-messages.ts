/** It has no step of its own: plan/messages puts it in front of commitlint. */
export const fastMessages = {
  name: 'fast-messages',
  summary: 'adds a script that makes the message check faster',
};
