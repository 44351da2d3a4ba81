/** The command line asks for something that cannot be meant. It ends the run with status 2. */
export class UsageError extends Error {}
