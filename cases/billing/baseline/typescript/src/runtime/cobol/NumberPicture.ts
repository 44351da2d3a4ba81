import { Bytes } from '../core/Bytes.js';
import type { Decimal } from '../core/Decimal.js';
import { Fit } from '../core/Fit.js';
import { LeadingSymbol } from './LeadingSymbol.js';
import { Texts } from './Texts.js';

/** Lays numbers out for print by a picture such as $$,$$9.99CR, which has its repetitions written out. */
export class NumberPicture {
    private readonly symbols: string;
    /** CR, DB or nothing. */
    private readonly creditSign: string;
    private isBlankWhenZero = false;
    private readonly isStandard: boolean = false;
    private readonly currency: string = '$';
    private readonly point: string = '.';
    private readonly takesDigit: boolean[] = [];
    private digits = 0;
    private scale = 0;
    private readonly leadingSymbols: LeadingSymbol[] = [];
    /** From this place on even a zero is shown. */
    private firstShown = 0;
    private hasNine = false;
    private hasTrailingSign = false;
    private readonly padding: string;
    /** Of each digit, its place in the picture and its offset in the text. */
    private readonly digitPlaces: number[] = [];
    private readonly digitOffsets: number[] = [];
    /** Editing starts from these texts, in which all digits are zeros. */
    private positiveZeros = '';
    private negativeZeros = '';
    /** For each place, how many characters of the text come before it. */
    private readonly offsets: number[] = [];
    /** Of the characters that give way to the padding before the first digit, the offsets in the text. */
    private readonly suppressible: number[] = [];

    constructor(picture: string) {
        const hasCreditSign = picture.includes('CR') || picture.includes('DB');
        const length: number = hasCreditSign ? picture.length - 2 : picture.length;
        this.symbols = picture.substring(0, length);
        this.creditSign = picture.substring(length, picture.length);
        this.padding = this.symbols.includes('*') ? '*' : ' ';
        this.countDigits();
        this.findLandmarks();
        this.layOutZeros();
    }

    blankWhenZero(): NumberPicture {
        this.isBlankWhenZero = true;
        return this;
    }

    edit(given: Decimal): string {
        const value = this.isStandard
            ? Fit.decimal(given, this.digits - this.leadingSymbols.length, this.scale) : given;
        const cut = Fit.decimal(value, this.digits, this.scale);
        // In GnuCOBOL a trailing sign also sees the first digit that is cut off.
        const isZero = cut.sign() === 0
            && (this.isStandard || !this.hasTrailingSign || Fit.decimal(value, 1, this.scale + 1).sign() === 0);
        if (isZero && (this.isBlankWhenZero || !this.hasNine)) {
            return this.suppressed(this.isBlankWhenZero ? ' ' : this.padding);
        }
        const isNegative = value.sign() < 0 && !isZero;
        const text = Bytes.of(isNegative ? this.negativeZeros : this.positiveZeros);
        const count = this.putDigits(text, cut);
        const start: number = count === 0
            ? this.firstShown : Math.min(this.firstShown, this.digitPlaces[this.digits - count]);
        this.suppressBefore(text, start);
        for (const leading of this.leadingSymbols) {
            this.putLeadingSymbol(text, leading, start, isNegative);
        }
        return text.text(0, text.size);
    }

    private countDigits(): void {
        let isAfterPoint = false;
        let hasFixedDigit = false;
        for (let place = 1; place <= this.symbols.length; place++) {
            const symbol = this.symbols.charAt(place - 1);
            hasFixedDigit = hasFixedDigit || '9Z*'.includes(symbol);
            const isFloating = '+-$'.includes(symbol) && !hasFixedDigit && !this.isTrailingSign(place);
            this.takesDigit.push('9Z*'.includes(symbol) || isFloating);
            isAfterPoint = isAfterPoint || symbol === '.' || symbol === 'V' || (symbol === 'P' && this.digits === 0);
            if (this.takesDigit[place - 1]) {
                this.digits++;
            }
            if (isAfterPoint && (this.takesDigit[place - 1] || symbol === 'P')) {
                this.scale++;
            } else if (symbol === 'P') {
                this.scale--;
            }
        }
    }

    private findLandmarks(): void {
        this.firstShown = this.symbols.length + 1;
        this.hasNine = this.symbols.includes('9');
        this.hasTrailingSign = this.isTrailingSign(this.symbols.length);
        let offset = 0;
        for (let place = 1; place <= this.symbols.length; place++) {
            const symbol = this.symbols.charAt(place - 1);
            this.offsets.push(offset);
            if (this.takesDigit[place - 1]) {
                this.digitPlaces.push(place);
                this.digitOffsets.push(offset);
            }
            if (this.takesDigit[place - 1] || symbol === ',' || symbol === 'B') {
                this.suppressible.push(offset);
            }
            if (this.takesDigit[place - 1] && '+-$'.includes(symbol) && this.symbols.indexOf(symbol) + 1 === place) {
                this.leadingSymbols.push(new LeadingSymbol(this.symbols, place));
            } else if ('9.V'.includes(symbol)) {
                this.firstShown = Math.min(this.firstShown, place);
            }
            offset = symbol === 'V' || symbol === 'P' ? offset : offset + 1;
        }
        this.offsets.push(offset);
    }

    private layOutZeros(): void {
        this.positiveZeros = this.zeros(false) + ' '.repeat(this.creditSign.length);
        this.negativeZeros = this.zeros(true) + this.creditSign;
    }

    private zeros(isNegative: boolean): string {
        let text = '';
        for (let place = 1; place <= this.symbols.length; place++) {
            const symbol = this.symbols.charAt(place - 1);
            if (symbol !== 'V' && symbol !== 'P') {
                text += this.takesDigit[place - 1] ? '0' : this.shown(symbol, isNegative);
            }
        }
        return text;
    }

    private isTrailingSign(place: number): boolean {
        return place > 1 && place === this.symbols.length && '+-$'.includes(this.symbols.charAt(place - 1))
            && this.symbols.indexOf(this.symbols.charAt(place - 1)) + 1 === place;
    }

    /** Gives how many digits the value has without leading zeros. */
    private putDigits(text: Bytes, cut: Decimal): number {
        if (cut.sign() === 0) {
            return 0;
        } else if (!Fit.isShort(cut, this.digits)) {
            const figures = Fit.digitsOf(cut, this.digits, this.scale);
            const last = this.digits;
            for (let taken = 1; taken <= last; taken++) {
                text.set(this.digitOffsets[taken - 1], figures.charCodeAt(taken - 1));
            }
            return cut.precision();
        }
        let rest = Fit.intDigitsOf(cut);
        let count = 0;
        while (rest > 0) {
            text.set(this.digitOffsets[this.digits - count - 1], '0'.charCodeAt(0) + rest % 10);
            rest = (rest / 10) | 0;
            count++;
        }
        return count;
    }

    private suppressBefore(text: Bytes, start: number): void {
        const limit = this.offsets[start - 1];
        let next = 1;
        while (next <= this.suppressible.length && this.suppressible[next - 1] < limit) {
            text.set(this.suppressible[next - 1], this.padding.charCodeAt(0));
            next++;
        }
    }

    private putLeadingSymbol(text: Bytes, leading: LeadingSymbol, start: number, isNegative: boolean): void {
        const place = leading.place;
        if (place > 1 && place >= start) {
            return;
        }
        let spot = leading.floats ? Math.max(place, start - 1) : place;
        while (this.symbols.charAt(spot - 1) === '0' || this.symbols.charAt(spot - 1) === '/') {
            spot--;
        }
        // GnuCOBOL prints a sign before the currency as it stands in the picture.
        const isAsWritten = leading.precedesCurrency && place + 1 < start && !this.isStandard;
        text.set(spot - 1,
            (isAsWritten ? this.symbols.charAt(place - 1) : this.shown(this.symbols.charAt(place - 1), isNegative))
            .charCodeAt(0));
    }

    private shown(symbol: string, isNegative: boolean): string {
        switch (symbol) {
            case '+':
                return isNegative ? '-' : '+';
            case '-':
                return isNegative ? '-' : ' ';
            case '$':
                return this.currency;
            case 'B':
                return ' ';
            case '.':
                return this.point;
            case ',':
                return this.point === '.' ? ',' : '.';
            default:
                return symbol;
        }
    }

    /** A zero without any digit. */
    private suppressed(blank: string): string {
        let text = '';
        for (let place = 1; place <= this.symbols.length; place++) {
            const symbol = this.symbols.charAt(place - 1);
            if (symbol !== 'V' && symbol !== 'P') {
                text += symbol === '.' && blank === '*' ? this.point : blank;
            }
        }
        return text + Texts.filled(blank, this.creditSign.length);
    }
}
