/** The root of the exceptions that migrated code throws. */
export class Failure extends Error {
    reason(): string {
        return this.message;
    }
}
