import { BigInts } from './BigInts.js';
import { Decimal } from './Decimal.js';
import { Fit } from './Fit.js';
import type { Storage } from './Storage.js';

/** Numbers stored as two digits a byte, with the sign in the last half byte. */
export class Packed {
    private static readonly PLUS: number = 12;
    private static readonly MINUS: number = 13;
    private static readonly NO_SIGN: number = 15;
    private static readonly DIGITS_IN_INT: number = 9;
    private static readonly DIGITS_IN_LONG: number = 18;

    static readInt(storage: Storage, at: number, digits: number): number {
        const value = Packed.valueOfNibbles(storage, at, Packed.signNibble(digits) - digits, digits);
        return Packed.isNegative(storage, at, digits) ? -value : value;
    }

    /** In two halves, as a long is slow in some targets. */
    static readLong(storage: Storage, at: number, digits: number): bigint {
        if (digits <= Packed.DIGITS_IN_INT) {
            return BigInt(Packed.readInt(storage, at, digits));
        }
        const high = Packed.valueOfNibbles(storage, at, Packed.signNibble(digits) - digits,
            digits - Packed.DIGITS_IN_INT);
        const value = BigInt(high) * 1_000_000_000n
            + BigInt(
                Packed.valueOfNibbles(storage, at, Packed.signNibble(digits) - Packed.DIGITS_IN_INT,
                    Packed.DIGITS_IN_INT));
        return Packed.isNegative(storage, at, digits) ? -value : value;
    }

    static readDecimal(storage: Storage, at: number, digits: number, scale: number): Decimal {
        if (digits <= Packed.DIGITS_IN_LONG) {
            return Decimal.of(Packed.readLong(storage, at, digits)).shiftPoint(-scale);
        }
        const signIndex = Packed.signNibble(digits);
        let value = Decimal.ZERO;
        for (let index = signIndex - digits; index < signIndex; index++) {
            value = value.times(Decimal.of(10)).plus(Decimal.of(Packed.nibble(storage, at, index)));
        }
        return (Packed.isNegative(storage, at, digits) ? value.negated() : value).shiftPoint(-scale);
    }

    static writeLong(storage: Storage, at: number, digits: number, signed: boolean, value: bigint): void {
        let rest = BigInts.abs(Fit.toLong(value, digits));
        const last = at + Math.trunc(digits / 2);
        storage.putByte(last, Number(rest % 10n) * 16 + Packed.signCode(signed, value < 0n));
        rest = rest / 10n;
        for (let done = 1; done <= Math.trunc(digits / 2); done++) {
            const pair = Number(rest % 100n);
            storage.putByte(last - done, Math.trunc(pair / 10) * 16 + pair % 10);
            rest = rest / 100n;
        }
    }

    /** A negative value keeps its sign even when all the digits that fit are zero. */
    static writeDecimal(storage: Storage, at: number, digits: number, scale: number, signed: boolean,
        value: Decimal): void {
        const text = '0'.repeat(Packed.signNibble(digits) - digits) + Fit.digitsOf(value, digits, scale);
        const pairs = Math.trunc(digits / 2);
        for (let index = 0; index < pairs; index++) {
            storage.putByte(at + index, Packed.digitAt(text, 2 * index + 1) * 16 + Packed.digitAt(text, 2 * index + 2));
        }
        storage.putByte(at + pairs, Packed.digitAt(text, text.length) * 16 + Packed.signCode(signed, value.sign() < 0));
    }

    static isNegative(storage: Storage, at: number, digits: number): boolean {
        return Packed.nibble(storage, at, Packed.signNibble(digits)) === Packed.MINUS;
    }

    private static signCode(signed: boolean, negative: boolean): number {
        if (!signed) {
            return Packed.NO_SIGN;
        }
        return negative ? Packed.MINUS : Packed.PLUS;
    }

    private static signNibble(digits: number): number {
        return Math.trunc(digits / 2) * 2 + 1;
    }

    private static valueOfNibbles(storage: Storage, at: number, first: number, count: number): number {
        let value = 0;
        for (let index = first; index < first + count; index++) {
            value = value * 10 + Packed.nibble(storage, at, index);
        }
        return value;
    }

    private static nibble(storage: Storage, at: number, index: number): number {
        const pair = storage.byteAt(at + Math.trunc(index / 2));
        return index % 2 === 0 ? Math.trunc(pair / 16) : pair % 16;
    }

    private static digitAt(text: string, place: number): number {
        return text.charAt(place - 1).charCodeAt(0) - '0'.charCodeAt(0);
    }
}
