import type { Host } from '../core/Host.js';

/** The standard streams. */
export class Console {
    private readonly host: Host;

    constructor(host: Host) {
        this.host = host;
    }

    printLine(text: string): void {
        this.host.write(text + '\n');
    }

    /** A single space at the end of the input. */
    readLine(): string {
        const line: string | null = this.host.readLine();
        if (line === null) {
            return ' ';
        }
        return line!;
    }

    readLineUpTo(length: number): string {
        const line = this.readLine();
        return line.substring(0, Math.min(length, line.length));
    }
}
