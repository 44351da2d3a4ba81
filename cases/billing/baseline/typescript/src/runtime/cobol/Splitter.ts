/** Takes a text apart into fields, one at a time. */
export class Splitter {
    field = '';
    /** What ended the field: nothing at the end of the text. */
    delimiter = '';
    fieldCount = 0;
    /** Where the next field starts; the first place is 1. */
    position = 1;
    private readonly text: string;
    private readonly startsOutside: boolean = false;
    private readonly delimiters: string[] = [];
    private readonly takesRuns: boolean[] = [];

    constructor(text: string) {
        this.text = text;
    }

    delimitedBy(candidate: string): Splitter {
        this.delimiters.push(candidate);
        this.takesRuns.push(false);
        return this;
    }

    /** False when the text is used up. */
    next(): boolean {
        if (!this.hasMore()) {
            return false;
        }
        for (let place = this.position; place <= this.text.length; place++) {
            const last = this.delimiters.length;
            for (let choice = 1; choice <= last; choice++) {
                if (this.text.startsWith(this.delimiters[choice - 1], place - 1)) {
                    this.endField(place, this.delimiters[choice - 1], this.takesRuns[choice - 1]);
                    return true;
                }
            }
        }
        this.endField(this.text.length + 1, '', false);
        return true;
    }

    private hasMore(): boolean {
        return !this.startsOutside && this.position <= this.text.length;
    }

    private endField(place: number, found: string, takesRun: boolean): void {
        this.field = this.text.substring(this.position - 1, place - 1);
        this.delimiter = found;
        this.fieldCount++;
        this.position = place + found.length;
        while (takesRun && this.text.startsWith(found, this.position - 1)) {
            this.position += found.length;
        }
    }
}
