import { BigInts } from './BigInts.js';
import type { Bytes } from './Bytes.js';
import { Decimal } from './Decimal.js';
import { Fit } from './Fit.js';
import type { Storage } from './Storage.js';

/** Numbers stored as two digits a byte, with the sign in the last half byte. */
export class Packed {
    private static readonly PLUS: number = 12;
    private static readonly MINUS: number = 13;
    private static readonly NO_SIGN: number = 15;

    static readInt(storage: Storage, at: number, digits: number): number {
        if (!storage.isInside(at, ((digits / 2) | 0) + 1)) {
            return Packed.readInt(storage.copyOfPart(at, ((digits / 2) | 0) + 1), 0, digits);
        }
        const bytes = storage.bytes;
        const start = storage.offset + at;
        const last = bytes.get(start + ((digits / 2) | 0));
        const value = Packed.valueOfPairs(bytes, start, (digits / 2) | 0, digits % 2 === 0) * 10 + ((last / 16) | 0);
        return (last & 15) === Packed.MINUS ? -value : value;
    }

    static readLong(storage: Storage, at: number, digits: number): bigint {
        if (digits <= Fit.DIGITS_IN_INT) {
            return BigInt(Packed.readInt(storage, at, digits));
        }
        const high = BigInt(Packed.highPart(storage, at, digits)) * BigInt(Fit.BILLION);
        return Packed.isNegative(storage, at, digits)
            ? BigInt(Packed.lowPart(storage, at, digits)) - high : BigInt(Packed.lowPart(storage, at, digits)) + high;
    }

    static readDecimal(storage: Storage, at: number, digits: number, scale: number): Decimal {
        if (digits <= Fit.DIGITS_IN_INT) {
            return Decimal.of(Packed.readInt(storage, at, digits)).shiftPoint(-scale);
        } else if (digits > Fit.DIGITS_IN_LONG) {
            return Packed.readHuge(storage, at, digits).shiftPoint(-scale);
        } else if (Packed.highPart(storage, at, digits) === 0) {
            return Decimal.of(Packed.lowPart(storage, at, digits)).shiftPoint(-scale);
        }
        return Decimal.of(Packed.readLong(storage, at, digits)).shiftPoint(-scale);
    }

    /** The digits before the last nine, without the sign. */
    private static highPart(storage: Storage, at: number, digits: number): number {
        const pairs = Packed.highPairsOf(digits);
        if (!storage.isInside(at, pairs)) {
            return Packed.highPart(storage.copyOfPart(at, pairs), 0, digits);
        }
        return Packed.valueOfPairs(storage.bytes, storage.offset + at, pairs, digits % 2 === 0);
    }

    /** The last nine digits, with the sign. */
    private static lowPart(storage: Storage, at: number, digits: number): number {
        return Packed.readInt(storage, at + Packed.highPairsOf(digits), Fit.DIGITS_IN_INT);
    }

    private static highPairsOf(digits: number): number {
        return Math.max(((digits / 2) | 0) - ((Fit.DIGITS_IN_INT / 2) | 0), 0);
    }

    private static readHuge(storage: Storage, at: number, digits: number): Decimal {
        const signIndex = Packed.signNibble(digits);
        let value = Decimal.ZERO;
        for (let index = signIndex - digits; index < signIndex; index++) {
            value = value.times(Decimal.of(10)).plus(Decimal.of(Packed.nibble(storage, at, index)));
        }
        return Packed.isNegative(storage, at, digits) ? value.negated() : value;
    }

    static writeLong(storage: Storage, at: number, digits: number, signed: boolean, value: bigint): void {
        Packed.putLong(storage, at, digits, BigInts.abs(Fit.toLong(value, digits)),
            Packed.signCode(signed, value < 0n));
    }

    /** A negative value keeps its sign even when all the digits that fit are zero. */
    static writeDecimal(storage: Storage, at: number, digits: number, scale: number, signed: boolean,
        value: Decimal): void {
        const sign = Packed.signCode(signed, value.sign() < 0);
        const cut = value.truncateTo(scale);
        if (Fit.isShort(cut, digits)) {
            Packed.putInt(storage.bytes, storage.offset + at, digits, Fit.intDigitsOf(cut), sign);
        } else if (digits <= Fit.DIGITS_IN_LONG) {
            Packed.putLong(storage, at, digits, Fit.longDigitsOf(value, digits, scale), sign);
        } else {
            Packed.putFigures(storage, at, Fit.digitsOf(value, digits, scale), sign);
        }
    }

    static isNegative(storage: Storage, at: number, digits: number): boolean {
        return (storage.byteAt(at + ((digits / 2) | 0)) & 15) === Packed.MINUS;
    }

    private static signCode(signed: boolean, negative: boolean): number {
        if (!signed) {
            return Packed.NO_SIGN;
        }
        return negative ? Packed.MINUS : Packed.PLUS;
    }

    private static signNibble(digits: number): number {
        return ((digits / 2) | 0) * 2 + 1;
    }

    /** An even number of digits leaves the first half byte unused. */
    private static valueOfPairs(bytes: Bytes, start: number, count: number, isPadded: boolean): number {
        let value = 0;
        let mask = isPadded ? 15 : 255;
        for (let offset = start; offset < start + count; offset++) {
            const pair = bytes.get(offset) & mask;
            value = value * 100 + ((pair / 16) | 0) * 10 + (pair & 15);
            mask = 255;
        }
        return value;
    }

    private static putInt(bytes: Bytes, start: number, digits: number, magnitude: number, sign: number): void {
        bytes.set(start + ((digits / 2) | 0), magnitude % 10 * 16 + sign);
        Packed.putPairs(bytes, start, (digits / 2) | 0, (magnitude / 10) | 0);
    }

    private static putLong(storage: Storage, at: number, digits: number, magnitude: bigint, sign: number): void {
        const start = storage.offset + at;
        const pairs = Packed.highPairsOf(digits);
        Packed.putInt(storage.bytes, start + pairs, Math.min(digits, Fit.DIGITS_IN_INT),
            Number(magnitude % BigInt(Fit.BILLION)), sign);
        Packed.putPairs(storage.bytes, start, pairs, Number(magnitude / BigInt(Fit.BILLION)));
    }

    private static putPairs(bytes: Bytes, start: number, count: number, magnitude: number): void {
        let rest = magnitude;
        for (let done = 1; done <= count; done++) {
            const pair = rest % 100;
            bytes.set(start + count - done, ((pair / 10) | 0) * 16 + pair % 10);
            rest = (rest / 100) | 0;
        }
    }

    private static putFigures(storage: Storage, at: number, figures: string, sign: number): void {
        const text: string = figures.length % 2 === 0 ? '0' + figures : figures;
        const pairs = (text.length / 2) | 0;
        for (let index = 0; index < pairs; index++) {
            storage.putByte(at + index, Packed.digitAt(text, 2 * index + 1) * 16 + Packed.digitAt(text, 2 * index + 2));
        }
        storage.putByte(at + pairs, Packed.digitAt(text, text.length) * 16 + sign);
    }

    private static nibble(storage: Storage, at: number, index: number): number {
        const pair = storage.byteAt(at + ((index / 2) | 0));
        return index % 2 === 0 ? (pair / 16) | 0 : pair % 16;
    }

    private static digitAt(text: string, place: number): number {
        return text.charCodeAt(place - 1) - '0'.charCodeAt(0);
    }
}
