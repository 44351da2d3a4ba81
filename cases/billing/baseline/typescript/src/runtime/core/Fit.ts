import { BigInts } from './BigInts.js';
import { Decimal } from './Decimal.js';

/** Cuts values to the size of a variable. Numbers keep their sign here; an unsigned variable takes the absolute value. */
export class Fit {
    static readonly DIGITS_IN_INT: number = 9;
    static readonly DIGITS_IN_LONG: number = 18;
    /** Ten to the power of digitsInInt. Longs are taken apart with it, as they are slow in some targets. */
    static readonly BILLION: number = 1_000_000_000;
    private static readonly POWERS_OF_TEN: bigint[] = [1n, 10n, 100n, 1000n, 10_000n, 100_000n, 1_000_000n,
        10_000_000n, 100_000_000n, 1_000_000_000n, 10_000_000_000n, 100_000_000_000n, 1_000_000_000_000n,
        10_000_000_000_000n, 100_000_000_000_000n, 1_000_000_000_000_000n, 10_000_000_000_000_000n,
        100_000_000_000_000_000n, 1_000_000_000_000_000_000n];

    static text(value: string, length: number): string {
        if (value.length === length) {
            return value;
        }
        return value.length > length ? value.substring(0, length) : value + ' '.repeat(length - value.length);
    }

    static toLong(value: bigint, digits: number): bigint {
        return value % Fit.POWERS_OF_TEN[digits];
    }

    static decimal(value: Decimal, digits: number, scale: number): Decimal {
        const cut = value.truncateTo(scale);
        return cut.precision() <= digits ? cut : Fit.lowDigits(cut, digits, scale);
    }

    /** Whether the value, which has been cut to its scale, has no more than so many digits, and they fit in an int. */
    static isShort(cut: Decimal, digits: number): boolean {
        return cut.precision() <= Math.min(digits, Fit.DIGITS_IN_INT);
    }

    /** The digits of a short value, without the sign and the point. */
    static intDigitsOf(cut: Decimal): number {
        return Math.abs(cut.shiftPoint(cut.scale).toInt());
    }

    /** The digits that fit, without the sign and the point. At most digitsInLong are asked for. */
    static longDigitsOf(value: Decimal, digits: number, scale: number): bigint {
        return BigInts.abs(Fit.decimal(value, digits, scale).shiftPoint(scale).toBigInt());
    }

    /** Exactly that many digits of the value, without its sign and point. */
    static digitsOf(value: Decimal, digits: number, scale: number): string {
        const all: string = digits <= Fit.DIGITS_IN_LONG
            ? String(Fit.longDigitsOf(value, digits, scale)) : String(BigInts.abs(value.truncateTo(scale).unscaled()));
        if (all.length >= digits) {
            return all.substring(all.length - digits, all.length);
        }
        return '0'.repeat(digits - all.length) + all;
    }

    private static lowDigits(value: Decimal, digits: number, scale: number): Decimal {
        const limit = Decimal.ONE.shiftPoint(digits - scale);
        return value.minus(value.divideTruncated(limit, 0).times(limit)).truncateTo(scale);
    }
}
