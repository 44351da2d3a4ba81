/** Text of a fixed length, in which trailing spaces mean nothing. */
export class Texts {
    static isBlank(text: string): boolean {
        return Texts.consistsOf(text, ' ');
    }

    static isHighValues(text: string): boolean {
        return Texts.consistsOf(text, '\u00ff');
    }

    static isDigits(text: string): boolean {
        return Texts.consistsOf(text, '0123456789');
    }

    static consistsOf(text: string, characters: string): boolean {
        for (let place = 1; place <= text.length; place++) {
            if (!characters.includes(text.charAt(place - 1))) {
                return false;
            }
        }
        return true;
    }

    static keepOnly(text: string, characters: string): string {
        let kept = '';
        for (let place = 1; place <= text.length; place++) {
            if (characters.includes(text.charAt(place - 1))) {
                kept += text.charAt(place - 1);
            }
        }
        return kept;
    }

    /** The pattern, repeated and cut to the length. */
    static filled(pattern: string, length: number): string {
        return pattern.repeat(((length / pattern.length) | 0) + 1).substring(0, length);
    }

    /** Cuts the text on the left, or pads it there with spaces. */
    static alignRight(text: string, length: number): string {
        return text.length >= length
            ? text.substring(text.length - length, text.length) : ' '.repeat(length - text.length) + text;
    }

    static trimEnd(text: string): string {
        let length = text.length;
        while (length > 0 && text.charAt(length - 1) === ' ') {
            length--;
        }
        return text.substring(0, length);
    }

    /** All of the text when the delimiter is not in it. */
    static before(text: string, delimiter: string): string {
        const place = text.indexOf(delimiter) + 1;
        return place === 0 ? text : text.substring(0, place - 1);
    }

    /** The text with its start replaced. Its length stays. */
    static overwrite(text: string, start: string): string {
        return start.length >= text.length
            ? start.substring(0, text.length) : start + text.substring(start.length, text.length);
    }
}
