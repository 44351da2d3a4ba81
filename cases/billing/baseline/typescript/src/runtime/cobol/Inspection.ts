import { Bytes } from '../core/Bytes.js';
import { Storage } from '../core/Storage.js';

/** Counts and replaces in a text. What one step has matched, no later step matches again. */
export class Inspection {
    private readonly original: string;
    private readonly changed: Storage;
    private readonly matched: Bytes;
    private first = 1;
    private last: number;

    constructor(text: string) {
        this.original = text;
        this.changed = Storage.holding(text);
        this.matched = Bytes.ofSize(text.length);
        this.last = text.length;
    }

    text(): string {
        return this.changed.text();
    }

    replaceLeading(pattern: string, replacement: string): Inspection {
        return this.put(this.takeRun(pattern, this.first, pattern.length), replacement);
    }

    /** Turns each of the characters into the replacement at the same place. */
    convert(characters: string, replacements: string): Inspection {
        for (const place of this.takeCharacters()) {
            const known = characters.indexOf(this.original.charAt(place - 1)) + 1;
            if (known > 0) {
                this.changed.putByte(place - 1, replacements.charAt(known - 1).charCodeAt(0));
            }
        }
        return this;
    }

    private takeCharacters(): number[] {
        const places: number[] = [];
        const last = this.last;
        for (let place = this.first; place <= last; place++) {
            if (this.take(this.original.charAt(place - 1), place)) {
                places.push(place);
            }
        }
        return this.endStep(places);
    }

    private takeRun(pattern: string, start: number, stride: number): number[] {
        const places: number[] = [];
        let place = start;
        while (this.take(pattern, place)) {
            places.push(place);
            place += stride;
        }
        return this.endStep(places);
    }

    private take(pattern: string, place: number): boolean {
        if (place < this.first || place + pattern.length - 1 > this.last
            || !this.original.startsWith(pattern, place - 1)) {
            return false;
        }
        for (let offset = place - 1; offset <= place + pattern.length - 2; offset++) {
            if (this.matched.get(offset) !== 0) {
                return false;
            }
        }
        this.matched.fill(place - 1, pattern.length, 1);
        return true;
    }

    private endStep(places: number[]): number[] {
        this.first = 1;
        this.last = this.original.length;
        return places;
    }

    private put(places: number[], replacement: string): Inspection {
        for (const place of places) {
            this.changed.writeText(place - 1, replacement.length, replacement);
        }
        return this;
    }
}
