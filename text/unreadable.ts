/** Text that cannot be read. Its message is the rule that the text breaks. */
export class Unreadable extends Error {}
