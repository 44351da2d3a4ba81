import { BigInts } from './BigInts.js';
import { Decimal } from './Decimal.js';

/** Cuts values to the size of a variable. Numbers keep their sign here; an unsigned variable takes the absolute value. */
export class Fit {
    private static readonly POWERS_OF_TEN: bigint[] = [1n, 10n, 100n, 1000n, 10_000n, 100_000n, 1_000_000n,
        10_000_000n, 100_000_000n, 1_000_000_000n, 10_000_000_000n, 100_000_000_000n, 1_000_000_000_000n,
        10_000_000_000_000n, 100_000_000_000_000n, 1_000_000_000_000_000n, 10_000_000_000_000_000n,
        100_000_000_000_000_000n, 1_000_000_000_000_000_000n];

    static text(value: string, length: number): string {
        return value.length >= length ? value.substring(0, length) : value + ' '.repeat(length - value.length);
    }

    static toLong(value: bigint, digits: number): bigint {
        return value % Fit.POWERS_OF_TEN[digits];
    }

    static decimal(value: Decimal, digits: number, scale: number): Decimal {
        const cut = value.truncateTo(scale);
        const limit = Decimal.ONE.shiftPoint(digits - scale);
        if (cut.abs().compareTo(limit) < 0) {
            return cut;
        }
        return cut.minus(cut.divideTruncated(limit, 0).times(limit)).truncateTo(scale);
    }

    /** Exactly that many digits of the value, without its sign and point. */
    static digitsOf(value: Decimal, digits: number, scale: number): string {
        const all = String(BigInts.abs(value.truncateTo(scale).unscaled));
        if (all.length >= digits) {
            return all.substring(all.length - digits, all.length);
        }
        return '0'.repeat(digits - all.length) + all;
    }
}
