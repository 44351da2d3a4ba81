const POWERS_OF_TEN = Array.from({ length: 80 }, (_, exponent) => 10n ** BigInt(exponent));
/** Those that a number holds exactly. */
const SMALL_POWERS_OF_TEN = POWERS_OF_TEN.slice(0, 23).map(Number);
const LARGEST_SMALL = BigInt(Number.MAX_SAFE_INTEGER);

/** A whole number. It is a bigint only where it is no safe integer, as a number is many times quicker. */
type Whole = number | bigint;

function narrowed(value: bigint): Whole {
    return value <= LARGEST_SMALL && value >= -LARGEST_SMALL ? Number(value) : value;
}

function isSafe(value: number): boolean {
    return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

function sum(left: Whole, right: Whole): Whole {
    if (typeof left === 'number' && typeof right === 'number' && isSafe(left + right)) {
        return left + right;
    }
    return narrowed(BigInt(left) + BigInt(right));
}

// Adding zero, here and below, turns a negative zero into a plain one.
function product(left: Whole, right: Whole): Whole {
    if (typeof left === 'number' && typeof right === 'number' && isSafe(left * right)) {
        return left * right + 0;
    }
    return narrowed(BigInt(left) * BigInt(right));
}

/** Towards zero. The quotient of safe integers is never rounded up to the next whole number. */
function quotient(dividend: Whole, divisor: Whole): Whole {
    if (typeof dividend === 'number' && typeof divisor === 'number' && divisor !== 0) {
        return Math.trunc(dividend / divisor) + 0;
    }
    return narrowed(BigInt(dividend) / BigInt(divisor));
}

function powerOfTen(exponent: number): Whole {
    if (exponent < SMALL_POWERS_OF_TEN.length) {
        return SMALL_POWERS_OF_TEN[exponent];
    }
    return POWERS_OF_TEN[exponent] ?? 10n ** BigInt(exponent);
}

/** An exact decimal number of any size: its digits, divided by ten to the power of `scale`. */
export class Decimal {
    static readonly ZERO = new Decimal(0, 0);
    static readonly ONE = new Decimal(1, 0);

    private constructor(
        private readonly digits: Whole,
        readonly scale: number,
    ) {}

    static of(whole: number | bigint): Decimal {
        return new Decimal(typeof whole === 'number' && Number.isSafeInteger(whole) ? whole + 0 : narrowed(BigInt(whole)), 0);
    }

    static parse(text: string): Decimal {
        const point = text.indexOf('.');
        const digits = point < 0 ? text : text.slice(0, point) + text.slice(point + 1);
        const small = Number(digits);
        return new Decimal(isSafe(small) ? small + 0 : BigInt(digits), point < 0 ? 0 : digits.length - point);
    }

    /** The exact value of a floating-point number, with all its digits. */
    static exactly(value: number): Decimal {
        let halvings = 0;
        let doubled = value;
        for (; Number.isFinite(doubled) && !Number.isInteger(doubled); halvings++) {
            doubled *= 2;
        }
        return new Decimal(narrowed(BigInt(doubled) * 5n ** BigInt(halvings)), halvings);
    }

    /** The digits without the point. */
    unscaled(): bigint {
        return BigInt(this.digits);
    }

    /** The number of digits, without leading zeros: one for zero. */
    precision(): number {
        const { digits } = this;
        if (typeof digits === 'bigint') {
            return String(digits < 0n ? -digits : digits).length;
        }
        let count = 1;
        while (Math.abs(digits) >= SMALL_POWERS_OF_TEN[count]) {
            count++;
        }
        return count;
    }

    sign(): number {
        return this.digits < 0 ? -1 : this.digits > 0 ? 1 : 0;
    }

    negated(): Decimal {
        return new Decimal(product(this.digits, -1), this.scale);
    }

    abs(): Decimal {
        return this.digits < 0 ? this.negated() : this;
    }

    plus(other: Decimal): Decimal {
        const scale = Math.max(this.scale, other.scale);
        return new Decimal(sum(this.digitsAt(scale), other.digitsAt(scale)), scale);
    }

    minus(other: Decimal): Decimal {
        return this.plus(other.negated());
    }

    times(other: Decimal): Decimal {
        return new Decimal(product(this.digits, other.digits), this.scale + other.scale);
    }

    pow(exponent: number): Decimal {
        return new Decimal(narrowed(this.unscaled() ** BigInt(exponent)), this.scale * exponent);
    }

    /** Multiplies by ten to the given power. */
    shiftPoint(places: number): Decimal {
        return places <= this.scale ? new Decimal(this.digits, this.scale - places) : new Decimal(this.digitsAt(places), 0);
    }

    truncateTo(scale: number): Decimal {
        return scale === this.scale ? this : new Decimal(this.digitsAt(scale), scale);
    }

    /** A half goes away from zero. */
    roundTo(scale: number): Decimal {
        if (scale >= this.scale) {
            return this.truncateTo(scale);
        }
        return new Decimal(quotient(sum(this.digitsAt(scale + 1), 5 * this.sign()), 10), scale);
    }

    divideTruncated(divisor: Decimal, scale: number): Decimal {
        return new Decimal(quotient(this.digitsAt(scale + divisor.scale), divisor.digits), scale);
    }

    divideRounded(divisor: Decimal, scale: number): Decimal {
        return this.divideTruncated(divisor, scale + 1).roundTo(scale);
    }

    compareTo(other: Decimal): number {
        const scale = Math.max(this.scale, other.scale);
        const left = this.digitsAt(scale);
        const right = other.digitsAt(scale);
        return left < right ? -1 : left > right ? 1 : 0;
    }

    equals(other: Decimal): boolean {
        return this.compareTo(other) === 0;
    }

    toInt(): number {
        return Number(this.digitsAt(0));
    }

    toBigInt(): bigint {
        return BigInt(this.digitsAt(0));
    }

    toNumber(): number {
        return Number(this.toString());
    }

    toString(): string {
        const scale = Math.max(this.scale, 0);
        const digits = String(this.abs().digitsAt(scale)).padStart(scale + 1, '0');
        const fraction = scale === 0 ? '' : `.${digits.slice(-scale)}`;
        return `${this.digits < 0 ? '-' : ''}${digits.slice(0, digits.length - scale)}${fraction}`;
    }

    /** Zeros are added, or digits dropped, at the end. */
    private digitsAt(scale: number): Whole {
        if (scale === this.scale) {
            return this.digits;
        }
        const power = powerOfTen(Math.abs(scale - this.scale));
        return scale > this.scale ? product(this.digits, power) : quotient(this.digits, power);
    }
}
