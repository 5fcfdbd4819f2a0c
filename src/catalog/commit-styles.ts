export interface CommitType {
  en: string;
  zh: string;
  emoji: string;
}

export interface CommitStyle {
  title: string;
  types: Record<string, CommitType | undefined>;
  /** How a message starts, for someone whose message was rejected. */
  opening: string;
  message(type: string, subject: string): string;
  /** For commitlint's parser, given a pattern that matches any type. */
  header(type: string): { headerPattern: string; headerCorrespondence: string[] };
  /** For `grep -E`: a start of a message that is certainly valid. */
  plainPrefix(type: string): string;
  /** The commit prompts can write it. */
  hasPrompt: boolean;
}

export const COMMIT_STYLE: Record<'conventional' | 'bracket', CommitStyle> = {
  conventional: {
    title: 'Conventional Commits',
    types: {
      feat: { en: 'A new feature', zh: '新功能', emoji: ':sparkles:' },
      fix: { en: 'A bug fix', zh: '修复缺陷', emoji: ':bug:' },
      docs: { en: 'Documentation', zh: '文档', emoji: ':memo:' },
      style: { en: 'Formatting only', zh: '仅调整格式', emoji: ':lipstick:' },
      refactor: { en: 'Same behaviour, better code', zh: '重构，行为不变', emoji: ':recycle:' },
      perf: { en: 'A speed-up', zh: '提升性能', emoji: ':zap:' },
      test: { en: 'Tests', zh: '测试', emoji: ':white_check_mark:' },
      build: { en: 'The build or dependencies', zh: '构建或依赖', emoji: ':package:' },
      ci: { en: 'Continuous integration', zh: '持续集成', emoji: ':ferris_wheel:' },
      chore: { en: 'Upkeep', zh: '日常维护', emoji: ':hammer:' },
      revert: { en: 'Undoes a commit', zh: '撤销提交', emoji: ':rewind:' },
    },
    opening: 'a type, a colon (:) and a space',
    message: (type, subject) => `${type}: ${subject.toLowerCase()}`,
    header: (type) => ({
      headerPattern: `^(${type})(?:\\((.*)\\))?!?: (.*)$`,
      headerCorrespondence: ['type', 'scope', 'subject'],
    }),
    plainPrefix: (type) => `(${type})(\\([a-z0-9-]+\\))?:`,
    hasPrompt: true,
  },
  bracket: {
    title: 'the "[Type] Subject" style',
    types: Object.fromEntries(
      'Feature Fix Docs Style Refactor Perf Test Build CI Chore Revert'
        .split(' ')
        .map((type) => [type, undefined]),
    ),
    opening: 'a type in square brackets and a space',
    message: (type, subject) => `[${type}] ${subject}`,
    header: (type) => ({
      headerPattern: `^\\[(${type})\\] (.*)$`,
      headerCorrespondence: ['type', 'subject'],
    }),
    plainPrefix: (type) => `\\[(${type})\\]`,
    hasPrompt: false,
  },
};
