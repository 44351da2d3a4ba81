using System;
using System.Collections.Generic;
using System.Globalization;
using System.Numerics;

namespace Migrated.Runtime.Core;

/// <summary>Cuts values to the size of a variable. Numbers keep their sign here; an unsigned variable takes the absolute value.</summary>
public static class Fit
{
    public const int DigitsInInt = 9;
    public const int DigitsInLong = 18;
    /// <summary>Ten to the power of digitsInInt. Longs are taken apart with it, as they are slow in some targets.</summary>
    public const int Billion = 1_000_000_000;
    private static readonly List<long> PowersOfTen = new List<long> { 1, 10, 100, 1000, 10_000, 100_000, 1_000_000,
        10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000, 100_000_000_000, 1_000_000_000_000, 10_000_000_000_000,
        100_000_000_000_000, 1_000_000_000_000_000, 10_000_000_000_000_000, 100_000_000_000_000_000,
        1_000_000_000_000_000_000 };

    public static string Text(string value, int length)
    {
        if (value.Length == length)
        {
            return value;
        }
        return value.Length > length ? value[0..length] : value + new string(' ', length - value.Length);
    }

    public static long ToLong(long value, int digits) => value % PowersOfTen[digits];

    public static BigDecimal Decimal(BigDecimal value, int digits, int scale)
    {
        BigDecimal cut = value.TruncateTo(scale);
        return cut.Precision <= digits ? cut : LowDigits(cut, digits, scale);
    }

    /// <summary>Whether the value, which has been cut to its scale, has no more than so many digits, and they fit in an int.</summary>
    public static bool IsShort(BigDecimal cut, int digits) => cut.Precision <= Math.Min(digits, DigitsInInt);

    /// <summary>The digits of a short value, without the sign and the point.</summary>
    public static int IntDigitsOf(BigDecimal cut) => Math.Abs((int)cut.ShiftPoint(cut.Scale));

    /// <summary>The digits that fit, without the sign and the point. At most digitsInLong are asked for.</summary>
    public static long LongDigitsOf(BigDecimal value, int digits,
        int scale) => Math.Abs((long)Decimal(value, digits, scale).ShiftPoint(scale));

    /// <summary>Exactly that many digits of the value, without its sign and point.</summary>
    public static string DigitsOf(BigDecimal value, int digits, int scale)
    {
        string all = digits <= DigitsInLong
            ? LongDigitsOf(value, digits, scale).ToString(CultureInfo.InvariantCulture)
            : BigInteger.Abs(value.TruncateTo(scale).Unscaled).ToString(CultureInfo.InvariantCulture);
        if (all.Length >= digits)
        {
            return all[(all.Length - digits)..all.Length];
        }
        return new string('0', digits - all.Length) + all;
    }

    private static BigDecimal LowDigits(BigDecimal value, int digits, int scale)
    {
        BigDecimal limit = new BigDecimal(1).ShiftPoint(digits - scale);
        return (value - value.DivideTruncated(limit, 0) * limit).TruncateTo(scale);
    }
}
