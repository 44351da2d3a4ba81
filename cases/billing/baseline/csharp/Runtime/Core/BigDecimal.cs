namespace Migrated.Runtime.Core;

using System;
using System.Globalization;
using System.Numerics;

/// <summary>An exact decimal number of any size. The built-in decimal rounds after 28 digits, which is too few.</summary>
public readonly struct BigDecimal : IEquatable<BigDecimal>, IComparable<BigDecimal>
{
    /// <summary>Digits below this are kept in a long, which is many times quicker. The sum of two still fits.</summary>
    private const long SmallLimit = 1_000_000_000_000_000_000;

    private static readonly long[] SmallPowersOfTen = PowersOfTenUpTo(18, 1L);
    private static readonly BigInteger[] PowersOfTen = PowersOfTenUpTo(80, BigInteger.One);

    private readonly long _small;
    private readonly Large? _large;

    public BigDecimal(BigInteger unscaled, int scale = 0)
    {
        if (unscaled > -SmallLimit && unscaled < SmallLimit)
        {
            _small = (long)unscaled;
        }
        else
        {
            _large = new Large(unscaled);
        }
        Scale = scale;
    }

    public BigDecimal(long unscaled, int scale = 0)
    {
        if (IsSmall(unscaled))
        {
            _small = unscaled;
        }
        else
        {
            _large = new Large(unscaled);
        }
        Scale = scale;
    }

    public BigDecimal(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        var digits = new decimal(bits[0], bits[1], bits[2], decimal.IsNegative(value), 0);
        bool fitsLong = bits[2] == 0 && bits[1] >= 0;
        this = fitsLong ? new BigDecimal((long)digits, value.Scale) : new BigDecimal(new BigInteger(digits), value.Scale);
    }

    private BigDecimal(long small, Large? large, int scale)
    {
        _small = small;
        _large = large;
        Scale = scale;
    }

    /// <summary>The digits without the point.</summary>
    public BigInteger Unscaled => _large?.Digits ?? _small;

    public int Scale { get; }

    public int Sign => _large?.Digits.Sign ?? Math.Sign(_small);

    /// <summary>The number of digits, without leading zeros: one for zero.</summary>
    public int Precision
    {
        get
        {
            if (_large != null)
            {
                return BigInteger.Abs(_large.Digits).ToString(CultureInfo.InvariantCulture).Length;
            }
            // 1233 / 4096 is the logarithm of two, near enough to miss by one digit at most.
            long magnitude = Math.Abs(_small) | 1;
            int estimate = (BitOperations.Log2((ulong)magnitude) + 1) * 1233 / 4096;
            return magnitude < SmallPowersOfTen[estimate] ? estimate : estimate + 1;
        }
    }

    public static implicit operator BigDecimal(int value) => new(value);

    public static implicit operator BigDecimal(long value) => new(value);

    public static implicit operator BigDecimal(BigInteger value) => new(value);

    public static implicit operator BigDecimal(decimal value) => new(value);

    /// <summary>The exact value of the double, with all its digits.</summary>
    public static explicit operator BigDecimal(double value)
    {
        if (!double.IsFinite(value))
        {
            throw new OverflowException($"{value} has no decimal value");
        }
        int halvings = 0;
        for (; value != Math.Floor(value); halvings++)
        {
            value *= 2;
        }
        return new BigDecimal(new BigInteger(value) * BigInteger.Pow(5, halvings), halvings);
    }

    public static explicit operator BigInteger(BigDecimal value) => value.TruncateTo(0).Unscaled;

    public static explicit operator int(BigDecimal value) => checked((int)(long)value);

    public static explicit operator long(BigDecimal value) => value.HasSmallDigitsAt(0, out long whole) ? whole : (long)(BigInteger)value;

    public static explicit operator double(BigDecimal value) => double.Parse(value.ToString(), CultureInfo.InvariantCulture);

    public static BigDecimal operator -(BigDecimal value) =>
        value._large == null ? new(-value._small, null, value.Scale) : new(-value.Unscaled, value.Scale);

    public static BigDecimal operator +(BigDecimal left, BigDecimal right)
    {
        int scale = Math.Max(left.Scale, right.Scale);
        return left.HasSmallDigitsAt(scale, out long first) && right.HasSmallDigitsAt(scale, out long second)
            ? new BigDecimal(first + second, scale)
            : new BigDecimal(left.DigitsAt(scale) + right.DigitsAt(scale), scale);
    }

    public static BigDecimal operator -(BigDecimal left, BigDecimal right) => left + -right;

    public static BigDecimal operator *(BigDecimal left, BigDecimal right) =>
        left._large == null && right._large == null && HasSmallProduct(left._small, right._small, out long product)
            ? new(product, null, left.Scale + right.Scale)
            : new(left.Unscaled * right.Unscaled, left.Scale + right.Scale);

    public static bool operator ==(BigDecimal left, BigDecimal right) => left.CompareTo(right) == 0;

    public static bool operator !=(BigDecimal left, BigDecimal right) => left.CompareTo(right) != 0;

    public static bool operator <(BigDecimal left, BigDecimal right) => left.CompareTo(right) < 0;

    public static bool operator <=(BigDecimal left, BigDecimal right) => left.CompareTo(right) <= 0;

    public static bool operator >(BigDecimal left, BigDecimal right) => left.CompareTo(right) > 0;

    public static bool operator >=(BigDecimal left, BigDecimal right) => left.CompareTo(right) >= 0;

    public static BigDecimal Parse(string text)
    {
        int point = text.IndexOf('.');
        BigInteger digits = BigInteger.Parse(text.Replace(".", ""), CultureInfo.InvariantCulture);
        return new BigDecimal(digits, point < 0 ? 0 : text.Length - point - 1);
    }

    public BigDecimal Abs() => Sign < 0 ? -this : this;

    public BigDecimal Pow(int exponent) => new(BigInteger.Pow(Unscaled, exponent), Scale * exponent);

    /// <summary>Multiplies by ten to the given power.</summary>
    public BigDecimal ShiftPoint(int places)
    {
        BigDecimal padded = places <= Scale ? this : Rescaled(places);
        return new BigDecimal(padded._small, padded._large, padded.Scale - places);
    }

    public BigDecimal TruncateTo(int scale) => scale == Scale ? this : Rescaled(scale);

    /// <summary>A half goes away from zero.</summary>
    public BigDecimal RoundTo(int scale)
    {
        if (scale >= Scale)
        {
            return TruncateTo(scale);
        }
        return HasSmallDigitsAt(scale + 1, out long digits)
            ? new BigDecimal((digits + 5 * Sign) / 10, scale)
            : new BigDecimal((DigitsAt(scale + 1) + 5 * Sign) / 10, scale);
    }

    public BigDecimal DivideTruncated(BigDecimal divisor, int scale) =>
        divisor._large == null && HasSmallDigitsAt(scale + divisor.Scale, out long digits)
            ? new BigDecimal(digits / divisor._small, scale)
            : new BigDecimal(DigitsAt(scale + divisor.Scale) / divisor.Unscaled, scale);

    public BigDecimal DivideRounded(BigDecimal divisor, int scale) => DivideTruncated(divisor, scale + 1).RoundTo(scale);

    public int CompareTo(BigDecimal other)
    {
        int scale = Math.Max(Scale, other.Scale);
        return HasSmallDigitsAt(scale, out long own) && other.HasSmallDigitsAt(scale, out long others)
            ? own.CompareTo(others)
            : DigitsAt(scale).CompareTo(other.DigitsAt(scale));
    }

    public bool Equals(BigDecimal other) => this == other;

    public override bool Equals(object? obj) => obj is BigDecimal other && this == other;

    public override int GetHashCode() => ((BigInteger)this).GetHashCode();

    public override string ToString()
    {
        int scale = Math.Max(Scale, 0);
        string digits = BigInteger.Abs(DigitsAt(scale)).ToString(CultureInfo.InvariantCulture).PadLeft(scale + 1, '0');
        return (Sign < 0 ? "-" : "") + (scale == 0 ? digits : digits.Insert(digits.Length - scale, "."));
    }

    private static T[] PowersOfTenUpTo<T>(int last, T one)
        where T : INumber<T>
    {
        var powers = new T[last + 1];
        powers[0] = one;
        for (int exponent = 1; exponent <= last; exponent++)
        {
            powers[exponent] = powers[exponent - 1] * T.CreateChecked(10);
        }
        return powers;
    }

    private static BigInteger PowerOfTen(int exponent) =>
        exponent < PowersOfTen.Length ? PowersOfTen[exponent] : BigInteger.Pow(10, exponent);

    private static bool IsSmall(long digits) => digits > -SmallLimit && digits < SmallLimit;

    private static bool HasSmallProduct(long left, long right, out long product) =>
        Math.BigMul(left, right, out product) == product >> 63 && IsSmall(product);

    private BigDecimal Rescaled(int scale) =>
        HasSmallDigitsAt(scale, out long digits) ? new(digits, null, scale) : new(DigitsAt(scale), scale);

    /// <summary>Zeros are added, or digits dropped, at the end.</summary>
    private BigInteger DigitsAt(int scale) =>
        scale >= Scale ? Unscaled * PowerOfTen(scale - Scale) : Unscaled / PowerOfTen(Scale - scale);

    /// <summary>The same, where a long is enough.</summary>
    private bool HasSmallDigitsAt(int scale, out long digits)
    {
        digits = _small;
        if (scale == Scale || _large != null)
        {
            return _large == null;
        }
        int distance = Math.Abs(scale - Scale);
        if (distance >= SmallPowersOfTen.Length)
        {
            return false;
        }
        if (scale > Scale)
        {
            return HasSmallProduct(_small, SmallPowersOfTen[distance], out digits);
        }
        digits /= SmallPowersOfTen[distance];
        return true;
    }

    private sealed record Large(BigInteger Digits);
}
