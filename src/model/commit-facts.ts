// Who commits to a repo, and with which messages.

export interface Releaser {
  title: string;
  /** First lines, with the tool's placeholders. */
  messages: string[];
  /** Where its message is set. */
  setting: string;
  /** The names of the files that it writes in its own layout. */
  writes: string[];
}

export interface CommitFacts {
  /** The first lines of the latest messages that people wrote, merges left out. */
  headers: string[];
  releasers: Releaser[];
}
