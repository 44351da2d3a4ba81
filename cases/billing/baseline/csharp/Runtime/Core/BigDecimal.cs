namespace Migrated.Runtime.Core;

using System;
using System.Globalization;
using System.Linq;
using System.Numerics;

/// <summary>An exact decimal number of any size. The built-in decimal rounds after 28 digits, which is too few.</summary>
public readonly struct BigDecimal : IEquatable<BigDecimal>, IComparable<BigDecimal>
{
    private static readonly BigInteger[] PowersOfTen = Enumerable.Range(0, 80).Select(n => BigInteger.Pow(10, n)).ToArray();

    public BigDecimal(BigInteger unscaled, int scale = 0)
    {
        Unscaled = unscaled;
        Scale = scale;
    }

    public BigDecimal(long value)
        : this(value, 0)
    {
    }

    public BigDecimal(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        Unscaled = new BigInteger(new decimal(bits[0], bits[1], bits[2], value < 0, 0));
        Scale = value.Scale;
    }

    /// <summary>The digits without the point.</summary>
    public BigInteger Unscaled { get; }

    public int Scale { get; }

    public int Sign => Unscaled.Sign;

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

    public static explicit operator int(BigDecimal value) => (int)(BigInteger)value;

    public static explicit operator long(BigDecimal value) => (long)(BigInteger)value;

    public static explicit operator double(BigDecimal value) => double.Parse(value.ToString(), CultureInfo.InvariantCulture);

    public static BigDecimal operator -(BigDecimal value) => new(-value.Unscaled, value.Scale);

    public static BigDecimal operator +(BigDecimal left, BigDecimal right)
    {
        int scale = Math.Max(left.Scale, right.Scale);
        return new BigDecimal(left.DigitsAt(scale) + right.DigitsAt(scale), scale);
    }

    public static BigDecimal operator -(BigDecimal left, BigDecimal right) => left + -right;

    public static BigDecimal operator *(BigDecimal left, BigDecimal right) =>
        new(left.Unscaled * right.Unscaled, left.Scale + right.Scale);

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

    public BigDecimal Abs() => new(BigInteger.Abs(Unscaled), Scale);

    public BigDecimal Pow(int exponent) => new(BigInteger.Pow(Unscaled, exponent), Scale * exponent);

    /// <summary>Multiplies by ten to the given power.</summary>
    public BigDecimal ShiftPoint(int places) =>
        places <= Scale ? new BigDecimal(Unscaled, Scale - places) : new BigDecimal(DigitsAt(places), 0);

    public BigDecimal TruncateTo(int scale) =>
        new(scale >= Scale ? DigitsAt(scale) : Unscaled / PowerOfTen(Scale - scale), scale);

    /// <summary>A half goes away from zero.</summary>
    public BigDecimal RoundTo(int scale) =>
        scale >= Scale ? TruncateTo(scale) : (this + new BigDecimal(5 * Sign, scale + 1)).TruncateTo(scale);

    public BigDecimal DivideTruncated(BigDecimal divisor, int scale)
    {
        int shift = scale + divisor.Scale - Scale;
        BigInteger dividend = Unscaled * PowerOfTen(Math.Max(shift, 0));
        return new BigDecimal(dividend / (divisor.Unscaled * PowerOfTen(Math.Max(-shift, 0))), scale);
    }

    public BigDecimal DivideRounded(BigDecimal divisor, int scale) => DivideTruncated(divisor, scale + 1).RoundTo(scale);

    public int CompareTo(BigDecimal other)
    {
        int scale = Math.Max(Scale, other.Scale);
        return DigitsAt(scale).CompareTo(other.DigitsAt(scale));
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

    private static BigInteger PowerOfTen(int exponent) =>
        exponent < PowersOfTen.Length ? PowersOfTen[exponent] : BigInteger.Pow(10, exponent);

    private BigInteger DigitsAt(int largerScale) => largerScale == Scale ? Unscaled : Unscaled * PowerOfTen(largerScale - Scale);
}
