const POWERS_OF_TEN = Array.from({ length: 80 }, (_, exponent) => 10n ** BigInt(exponent));

function powerOfTen(exponent: number): bigint {
    return POWERS_OF_TEN[exponent] ?? 10n ** BigInt(exponent);
}

/** An exact decimal number of any size: `unscaled` divided by ten to the power of `scale`. */
export class Decimal {
    static readonly ZERO = new Decimal(0n, 0);
    static readonly ONE = new Decimal(1n, 0);

    private constructor(
        readonly unscaled: bigint,
        readonly scale: number,
    ) {}

    static of(whole: number | bigint): Decimal {
        return new Decimal(BigInt(whole), 0);
    }

    static parse(text: string): Decimal {
        const [whole, fraction = ''] = text.split('.');
        return new Decimal(BigInt(whole + fraction), fraction.length);
    }

    /** The exact value of a floating-point number, with all its digits. */
    static exactly(value: number): Decimal {
        let halvings = 0;
        let doubled = value;
        for (; Number.isFinite(doubled) && !Number.isInteger(doubled); halvings++) {
            doubled *= 2;
        }
        return new Decimal(BigInt(doubled) * 5n ** BigInt(halvings), halvings);
    }

    sign(): number {
        return this.unscaled < 0n ? -1 : this.unscaled > 0n ? 1 : 0;
    }

    negated(): Decimal {
        return new Decimal(-this.unscaled, this.scale);
    }

    abs(): Decimal {
        return this.unscaled < 0n ? this.negated() : this;
    }

    plus(other: Decimal): Decimal {
        const scale = Math.max(this.scale, other.scale);
        return new Decimal(this.digitsAt(scale) + other.digitsAt(scale), scale);
    }

    minus(other: Decimal): Decimal {
        return this.plus(other.negated());
    }

    times(other: Decimal): Decimal {
        return new Decimal(this.unscaled * other.unscaled, this.scale + other.scale);
    }

    pow(exponent: number): Decimal {
        return new Decimal(this.unscaled ** BigInt(exponent), this.scale * exponent);
    }

    /** Multiplies by ten to the given power. */
    shiftPoint(places: number): Decimal {
        return places <= this.scale ? new Decimal(this.unscaled, this.scale - places) : Decimal.of(this.digitsAt(places));
    }

    truncateTo(scale: number): Decimal {
        return new Decimal(scale >= this.scale ? this.digitsAt(scale) : this.unscaled / powerOfTen(this.scale - scale), scale);
    }

    /** A half goes away from zero. */
    roundTo(scale: number): Decimal {
        const half = new Decimal(BigInt(5 * this.sign()), scale + 1);
        return (scale >= this.scale ? this : this.plus(half)).truncateTo(scale);
    }

    divideTruncated(divisor: Decimal, scale: number): Decimal {
        const shift = scale + divisor.scale - this.scale;
        const dividend = this.unscaled * powerOfTen(Math.max(shift, 0));
        return new Decimal(dividend / (divisor.unscaled * powerOfTen(Math.max(-shift, 0))), scale);
    }

    divideRounded(divisor: Decimal, scale: number): Decimal {
        return this.divideTruncated(divisor, scale + 1).roundTo(scale);
    }

    compareTo(other: Decimal): number {
        return this.minus(other).sign();
    }

    equals(other: Decimal): boolean {
        return this.compareTo(other) === 0;
    }

    toBigInt(): bigint {
        return this.truncateTo(0).unscaled;
    }

    toNumber(): number {
        return Number(this.toString());
    }

    toString(): string {
        const scale = Math.max(this.scale, 0);
        const digits = String(this.abs().digitsAt(scale)).padStart(scale + 1, '0');
        const fraction = scale === 0 ? '' : `.${digits.slice(-scale)}`;
        return `${this.unscaled < 0n ? '-' : ''}${digits.slice(0, digits.length - scale)}${fraction}`;
    }

    private digitsAt(largerScale: number): bigint {
        return largerScale === this.scale ? this.unscaled : this.unscaled * powerOfTen(largerScale - this.scale);
    }
}
