import { BigInts } from './BigInts.js';
import type { Bytes } from './Bytes.js';
import { Decimal } from './Decimal.js';
import { Fit } from './Fit.js';
import { Sign } from './Sign.js';
import type { Storage } from './Storage.js';

/**
 * Numbers stored as one digit a byte. A minus that is not separate turns the digit 0..9 into p..y.
 * As in GnuCOBOL, reading a number replaces a byte that is no proper sign: 12A becomes 120.
 * An overpunched sign is a mainframe's, and is never replaced: 12A is 121, and 12J is -121.
 */
export class Zoned {
    private static readonly MINUS_ZONE: number = 64;
    private static readonly PUNCHED_DIGITS: string = '{ABCDEFGHI}JKLMNOPQR';
    private static readonly LOW_VALUE: number = 0;
    private static readonly HIGH_VALUE: number = 255;

    static readInt(storage: Storage, at: number, digits: number, sign: Sign): number {
        const negative = Zoned.readSign(storage, at, digits, sign);
        const value = Zoned.valueOfDigits(storage, Zoned.firstDigit(at, sign), digits, sign);
        return negative ? -value : value;
    }

    /** In two halves, as a long is slow in some targets. */
    static readLong(storage: Storage, at: number, digits: number, sign: Sign): bigint {
        if (digits <= Fit.DIGITS_IN_INT) {
            return BigInt(Zoned.readInt(storage, at, digits, sign));
        }
        const negative = Zoned.readSign(storage, at, digits, sign);
        const lowStart = Zoned.firstDigit(at, sign) + digits - Fit.DIGITS_IN_INT;
        const high = Zoned.valueOfDigits(storage, Zoned.firstDigit(at, sign), digits - Fit.DIGITS_IN_INT, sign);
        const value = BigInt(high) * BigInt(Fit.BILLION)
            + BigInt(Zoned.valueOfDigits(storage, lowStart, Fit.DIGITS_IN_INT, sign));
        return negative ? -value : value;
    }

    static readDecimal(storage: Storage, at: number, digits: number, scale: number, sign: Sign): Decimal {
        if (digits <= Fit.DIGITS_IN_INT) {
            return Decimal.of(Zoned.readInt(storage, at, digits, sign)).shiftPoint(-scale);
        } else if (digits > Fit.DIGITS_IN_LONG) {
            return Zoned.readHuge(storage, at, digits, sign).shiftPoint(-scale);
        }
        return Decimal.of(Zoned.readLong(storage, at, digits, sign)).shiftPoint(-scale);
    }

    private static readHuge(storage: Storage, at: number, digits: number, sign: Sign): Decimal {
        const negative = Zoned.readSign(storage, at, digits, sign);
        const first = Zoned.firstDigit(at, sign);
        let value = Decimal.ZERO;
        for (let index = first; index < first + digits; index++) {
            value = value.times(Decimal.of(10)).plus(Decimal.of(Zoned.valueOfDigits(storage, index, 1, sign)));
        }
        return negative ? value.negated() : value;
    }

    static writeLong(storage: Storage, at: number, digits: number, sign: Sign, value: bigint): void {
        Zoned.putLong(storage, Zoned.firstDigit(at, sign), digits, BigInts.abs(value));
        Zoned.writeSign(storage, at, digits, sign, value < 0n);
    }

    /** A negative value keeps its sign even when all the digits that fit are zero. */
    static writeDecimal(storage: Storage, at: number, digits: number, scale: number, sign: Sign, value: Decimal): void {
        const first = Zoned.firstDigit(at, sign);
        const cut = value.truncateTo(scale);
        if (Fit.isShort(cut, digits)) {
            Zoned.putInt(storage.bytes, storage.offset + first, digits, Fit.intDigitsOf(cut));
        } else if (digits <= Fit.DIGITS_IN_LONG) {
            Zoned.putLong(storage, first, digits, Fit.longDigitsOf(value, digits, scale));
        } else {
            storage.writeText(first, digits, Fit.digitsOf(value, digits, scale));
        }
        Zoned.writeSign(storage, at, digits, sign, value.sign() < 0);
    }

    static writeSign(storage: Storage, at: number, digits: number, sign: Sign, negative: boolean): void {
        const place = Zoned.signPlace(at, digits, sign);
        if (Zoned.isSeparate(sign)) {
            storage.putByte(place, negative ? '-'.charCodeAt(0) : '+'.charCodeAt(0));
        } else if (Zoned.isOverpunch(sign)) {
            const digit = storage.byteAt(place) - '0'.charCodeAt(0);
            if (digit >= 0 && digit <= 9) {
                storage.putByte(place, Zoned.PUNCHED_DIGITS.charCodeAt(digit + (negative ? 11 : 1) - 1));
            }
        } else if (negative && sign !== Sign.None) {
            storage.putByte(place, storage.byteAt(place) + Zoned.MINUS_ZONE);
        }
    }

    static isSeparate(sign: Sign): boolean {
        return sign === Sign.TrailingSeparate || sign === Sign.LeadingSeparate;
    }

    static firstDigit(at: number, sign: Sign): number {
        return sign === Sign.LeadingSeparate ? at + 1 : at;
    }

    /** Whether the number is negative. One that starts with a low or high value is left as it is. */
    private static readSign(storage: Storage, at: number, digits: number, sign: Sign): boolean {
        if (sign === Sign.None) {
            return false;
        }
        const place = Zoned.signPlace(at, digits, sign);
        const code = storage.byteAt(place);
        if (Zoned.isPlus(code, sign)) {
            return false;
        } else if (Zoned.isMinus(code, sign)) {
            return true;
        }
        const first = storage.byteAt(Zoned.firstDigit(at, sign));
        if (first !== Zoned.LOW_VALUE && first !== Zoned.HIGH_VALUE) {
            Zoned.mendSign(storage, place, sign);
        }
        return false;
    }

    private static mendSign(storage: Storage, place: number, sign: Sign): void {
        const code = storage.byteAt(place);
        const isInRecord = storage.offset + place >= 0 && storage.offset + place < storage.bytes.size;
        if (Zoned.isPlus(code, sign) || Zoned.isMinus(code, sign) || Zoned.isOverpunch(sign) || !isInRecord) {
            return;
        } else if (Zoned.isSeparate(sign)) {
            storage.putByte(place, '+'.charCodeAt(0));
        } else if (code !== ' '.charCodeAt(0)) {
            storage.putByte(place, '0'.charCodeAt(0));
        }
    }

    private static isPlus(code: number, sign: Sign): boolean {
        return Zoned.isSeparate(sign)
            ? code === '+'.charCodeAt(0) : code >= '0'.charCodeAt(0) && code <= '9'.charCodeAt(0);
    }

    private static isMinus(code: number, sign: Sign): boolean {
        if (Zoned.isOverpunch(sign)) {
            return code === '}'.charCodeAt(0) || (code >= 'J'.charCodeAt(0) && code <= 'R'.charCodeAt(0));
        }
        return Zoned.isSeparate(sign)
            ? code === '-'.charCodeAt(0) : code >= 'p'.charCodeAt(0) && code <= 'y'.charCodeAt(0);
    }

    private static isOverpunch(sign: Sign): boolean {
        return sign === Sign.TrailingOverpunch || sign === Sign.LeadingOverpunch;
    }

    private static unpunched(code: number): number {
        const place = Zoned.PUNCHED_DIGITS.indexOf(String.fromCharCode(code)) + 1;
        return place === 0 ? code : '0'.charCodeAt(0) + (place - 1) % 10;
    }

    private static valueOfDigits(storage: Storage, first: number, count: number, sign: Sign): number {
        if (!storage.isInside(first, count)) {
            return Zoned.valueOfDigits(storage.copyOfPart(first, count), 0, count, sign);
        }
        const bytes = storage.bytes;
        const start = storage.offset + first;
        let value = 0;
        for (let offset = start; offset < start + count; offset++) {
            const code = bytes.get(offset);
            value = value * 10
                + ((code > '9'.charCodeAt(0) && Zoned.isOverpunch(sign) ? Zoned.unpunched(code) : code) & 15);
        }
        return value;
    }

    private static putInt(bytes: Bytes, start: number, count: number, magnitude: number): void {
        let rest = magnitude;
        for (let done = 1; done <= count; done++) {
            bytes.set(start + count - done, '0'.charCodeAt(0) + rest % 10);
            rest = (rest / 10) | 0;
        }
    }

    private static putLong(storage: Storage, first: number, count: number, magnitude: bigint): void {
        const highCount = Math.max(count - Fit.DIGITS_IN_INT, 0);
        Zoned.putInt(storage.bytes, storage.offset + first + highCount, count - highCount,
            Number(magnitude % BigInt(Fit.BILLION)));
        if (highCount > 0) {
            Zoned.putLong(storage, first, highCount, magnitude / BigInt(Fit.BILLION));
        }
    }

    private static signPlace(at: number, digits: number, sign: Sign): number {
        if (sign === Sign.Leading || sign === Sign.LeadingOverpunch || sign === Sign.LeadingSeparate) {
            return at;
        }
        return sign === Sign.TrailingSeparate ? at + digits : at + digits - 1;
    }
}
