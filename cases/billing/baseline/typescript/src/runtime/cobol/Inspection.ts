import { Bytes } from '../core/Bytes.js';

/** Counts and replaces in a text. What one step has matched, no later step matches again. */
export class Inspection {
    private readonly original: string;
    /** Null until something is replaced. */
    private changed: Bytes | null = null;
    private readonly matched: Bytes;
    private first = 1;
    private last: number;

    constructor(text: string) {
        this.original = text;
        this.matched = Bytes.ofSize(text.length);
        this.last = text.length;
    }

    text(): string {
        return this.changed === null ? this.original : this.changed!.text(0, this.original.length);
    }

    replaceLeading(pattern: string, replacement: string): Inspection {
        this.takeRun(pattern, this.first, pattern.length, replacement);
        return this;
    }

    /** Turns each of the characters into the replacement at the same place. */
    convert(characters: string, replacements: string): Inspection {
        const codes = this.changeable();
        const last = this.last;
        for (let place = this.first; place <= last; place++) {
            const known: number = this.matched.get(place - 1) === 0
                ? characters.indexOf(this.original.charAt(place - 1)) + 1 : 0;
            if (known > 0) {
                codes.set(place - 1, replacements.charCodeAt(known - 1));
            }
            this.matched.set(place - 1, 1);
        }
        this.endStep();
        return this;
    }

    private takeRun(pattern: string, start: number, stride: number, replacement: string): number {
        let count = 0;
        let place = start;
        while (this.standsAt(pattern, place) && this.take(place, pattern.length, replacement)) {
            count++;
            place += stride;
        }
        this.endStep();
        return count;
    }

    private standsAt(pattern: string, place: number): boolean {
        if (place < this.first || place + pattern.length - 1 > this.last) {
            return false;
        }
        return pattern.length === 1
            ? this.original.charAt(place - 1) === pattern.charAt(0) : this.original.startsWith(pattern, place - 1);
    }

    /** False where an earlier match is in the way. */
    private take(place: number, length: number, replacement: string): boolean {
        for (let offset = place - 1; offset <= place + length - 2; offset++) {
            if (this.matched.get(offset) !== 0) {
                return false;
            }
        }
        for (let offset = place - 1; offset <= place + length - 2; offset++) {
            this.matched.set(offset, 1);
        }
        for (let index = 1; index <= replacement.length; index++) {
            const codes = this.changeable();
            codes.set(place + index - 2, replacement.charCodeAt(index - 1));
        }
        return true;
    }

    private changeable(): Bytes {
        if (this.changed === null) {
            this.changed = Bytes.of(this.original);
        }
        return this.changed!;
    }

    private endStep(): void {
        this.first = 1;
        this.last = this.original.length;
    }
}
