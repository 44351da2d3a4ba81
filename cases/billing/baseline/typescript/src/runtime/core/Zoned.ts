import { BigInts } from './BigInts.js';
import { Decimal } from './Decimal.js';
import { Fit } from './Fit.js';
import { Sign } from './Sign.js';
import type { Storage } from './Storage.js';

/** Numbers stored as one digit a byte. A minus that is not separate turns the digit 0..9 into p..y. */
export class Zoned {
    private static readonly MINUS_ZONE: number = 64;
    private static readonly DIGITS_IN_INT: number = 9;
    private static readonly DIGITS_IN_LONG: number = 18;

    static readInt(storage: Storage, at: number, digits: number, sign: Sign): number {
        const value = Zoned.valueOfDigits(storage, Zoned.firstDigit(at, sign), digits);
        return Zoned.isNegative(storage, at, digits, sign) ? -value : value;
    }

    /** In two halves, as a long is slow in some targets. */
    static readLong(storage: Storage, at: number, digits: number, sign: Sign): bigint {
        if (digits <= Zoned.DIGITS_IN_INT) {
            return BigInt(Zoned.readInt(storage, at, digits, sign));
        }
        const lowStart = Zoned.firstDigit(at, sign) + digits - Zoned.DIGITS_IN_INT;
        const high = Zoned.valueOfDigits(storage, Zoned.firstDigit(at, sign), digits - Zoned.DIGITS_IN_INT);
        const value = BigInt(high) * 1_000_000_000n
            + BigInt(Zoned.valueOfDigits(storage, lowStart, Zoned.DIGITS_IN_INT));
        return Zoned.isNegative(storage, at, digits, sign) ? -value : value;
    }

    static readDecimal(storage: Storage, at: number, digits: number, scale: number, sign: Sign): Decimal {
        if (digits <= Zoned.DIGITS_IN_LONG) {
            return Decimal.of(Zoned.readLong(storage, at, digits, sign)).shiftPoint(-scale);
        }
        const first = Zoned.firstDigit(at, sign);
        let value = Decimal.ZERO;
        for (let index = first; index < first + digits; index++) {
            value = value.times(Decimal.of(10)).plus(Decimal.of(storage.byteAt(index) % 16));
        }
        return (Zoned.isNegative(storage, at, digits, sign) ? value.negated() : value).shiftPoint(-scale);
    }

    static writeLong(storage: Storage, at: number, digits: number, sign: Sign, value: bigint): void {
        let rest = BigInts.abs(value);
        const last = Zoned.firstDigit(at, sign) + digits - 1;
        for (let done = 0; done < digits; done++) {
            storage.putByte(last - done, '0'.charCodeAt(0) + Number(rest % 10n));
            rest = rest / 10n;
        }
        Zoned.writeSign(storage, at, digits, sign, value < 0n);
    }

    /** A negative value keeps its sign even when all the digits that fit are zero. */
    static writeDecimal(storage: Storage, at: number, digits: number, scale: number, sign: Sign, value: Decimal): void {
        storage.writeText(Zoned.firstDigit(at, sign), digits, Fit.digitsOf(value, digits, scale));
        Zoned.writeSign(storage, at, digits, sign, value.sign() < 0);
    }

    static isNegative(storage: Storage, at: number, digits: number, sign: Sign): boolean {
        const code = storage.byteAt(Zoned.signPlace(at, digits, sign));
        if (Zoned.isSeparate(sign)) {
            return code === '-'.charCodeAt(0);
        }
        return sign !== Sign.None && code >= 'p'.charCodeAt(0) && code <= 'y'.charCodeAt(0);
    }

    static writeSign(storage: Storage, at: number, digits: number, sign: Sign, negative: boolean): void {
        const place = Zoned.signPlace(at, digits, sign);
        if (Zoned.isSeparate(sign)) {
            storage.putByte(place, negative ? '-'.charCodeAt(0) : '+'.charCodeAt(0));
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

    private static valueOfDigits(storage: Storage, first: number, count: number): number {
        let value = 0;
        for (let index = first; index < first + count; index++) {
            value = value * 10 + storage.byteAt(index) % 16;
        }
        return value;
    }

    private static signPlace(at: number, digits: number, sign: Sign): number {
        if (sign === Sign.Leading || sign === Sign.LeadingSeparate) {
            return at;
        }
        return sign === Sign.TrailingSeparate ? at + digits : at + digits - 1;
    }
}
