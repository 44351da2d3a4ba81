import { BigInts } from '../core/BigInts.js';
import { Decimal } from '../core/Decimal.js';
import { Fit } from '../core/Fit.js';
import { Texts } from './Texts.js';

/** Converts between numbers and their digits. */
export class Digits {
    /** Exactly that many digits, with leading zeros and without a sign. */
    static of(value: bigint, count: number): string {
        const all = String(BigInts.abs(value));
        return Texts.alignRight('0'.repeat(count) + all, count);
    }

    static withPoint(value: Decimal, count: number, scale: number, point: string): string {
        return Digits.insertPoint(Fit.digitsOf(value, count, scale), scale, point);
    }

    static withSignAndPoint(value: Decimal, count: number, scale: number, point: string): string {
        return Digits.signOf(value) + Digits.withPoint(value, count, scale, point);
    }

    static signOf(value: Decimal): string {
        return value.sign() < 0 ? '-' : '+';
    }

    static insertPoint(digits: string, scale: number, point: string): string {
        if (scale <= 0) {
            return digits;
        }
        const wholeDigits = digits.length - scale;
        const decimals = digits.substring(wholeDigits, digits.length);
        return digits.substring(0, wholeDigits) + point
            + (decimals.includes(' ') ? Digits.zerosForSpaces(decimals) : decimals);
    }

    private static zerosForSpaces(text: string): string {
        let digits = '';
        for (let place = 1; place <= text.length; place++) {
            digits += text.charAt(place - 1) === ' ' ? '0' : text.charAt(place - 1);
        }
        return digits;
    }

    /**
     * Reads a sign, digits and a point, and skips spaces and separators. Any other character makes the number zero,
     * unless it lies beyond the given counts of digits before and after the point.
     */
    static parse(text: string, wholeDigits: number, scale: number, point: string): Decimal {
        let place = 1;
        while (place <= text.length && Digits.isSpace(text.charAt(place - 1))) {
            place++;
        }
        const isNegative = text.startsWith('-', place - 1);
        if (isNegative || text.startsWith('+', place - 1)) {
            place++;
        }
        let given = Texts.keepOnly(Texts.before(text.substring(place - 1, text.length), point), '0123456789').length;
        while (given > wholeDigits && place <= text.length) {
            if (Digits.isDigit(text.charAt(place - 1))) {
                given--;
            }
            place++;
        }
        const digits = Digits.readDigits(text.substring(place - 1, text.length), given + scale, point);
        const value = Decimal.parse('0' + digits).shiftPoint(given - digits.length);
        return isNegative ? value.negated() : value;
    }

    /** As parse, for a whole number of at most nine digits. */
    static parseInt(text: string, count: number, point: string): number {
        return Digits.parse(text, count, 0, point).toInt();
    }

    private static readDigits(text: string, most: number, point: string): string {
        const separator: string = point === '.' ? ',' : '.';
        let digits = '';
        let hasPoint = false;
        let place = 1;
        while (place <= text.length && digits.length < most) {
            const character = text.charAt(place - 1);
            if (Digits.isDigit(character)) {
                digits += character;
            } else if (character === point && !hasPoint) {
                hasPoint = true;
            } else if (character !== separator && !Digits.isSpace(character)) {
                return '';
            }
            place++;
        }
        return digits;
    }

    static isDigit(character: string): boolean {
        return character >= '0' && character <= '9';
    }

    private static isSpace(character: string): boolean {
        return character === ' ' || (character >= '\t' && character <= '\r');
    }
}
