package bell8.focal.syntax;

/** What the parser expects to find at a place. */
enum Context {
  ENTRY,
  COMMAND,
  TYPE_LIST,
  ASK_LIST,
  FIRST_BRANCH,
  SECOND_BRANCH,
  THIRD_BRANCH;

  static final int COUNT = values().length;
}
