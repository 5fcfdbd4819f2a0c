import template from '../../../templates/checks/android-lint.sh?raw';
import { parentOf } from '../../formats/paths.ts';
import { quote } from '../../formats/shell/quote.ts';
import { fill } from '../../formats/text.ts';
import { shellCheck, type Check } from './check.ts';

export const androidLint: Check = {
  name: 'android-lint',
  summary: 'runs Android Lint when the push touches Android files',
  hooks: ['pre-push'],
  readsStdin: true,
  unfit: ({ native }) =>
    native.android && native.gradleWrapper
      ? undefined
      : 'it needs an Android project with a Gradle wrapper',
  setup(project) {
    const GRADLE_DIR = quote(`./${parentOf(project.native.gradleWrapper ?? '')}`);
    return shellCheck(project, 'android-lint', fill(template, { GRADLE_DIR }), '"$1"');
  },
};
