package dev.kleene.bench;

/** What is done with a pattern. */
enum Task {
  /** Find every match. */
  SEARCH,
  /** Match the whole subject. */
  VALIDATE,
  /** Find every match and its groups. */
  GROUPS,
  /** Replace every match. */
  REPLACE,
  /** Compile and search a short text, so that work put off until the first use counts. */
  COMPILE
}
