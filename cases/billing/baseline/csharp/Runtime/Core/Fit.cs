using System.Collections.Generic;
using System.Globalization;
using System.Numerics;

namespace Migrated.Runtime.Core;

/// <summary>Cuts values to the size of a variable. Numbers keep their sign here; an unsigned variable takes the absolute value.</summary>
public static class Fit
{
    private static readonly List<long> PowersOfTen = new List<long> { 1, 10, 100, 1000, 10_000, 100_000, 1_000_000,
        10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000, 100_000_000_000, 1_000_000_000_000, 10_000_000_000_000,
        100_000_000_000_000, 1_000_000_000_000_000, 10_000_000_000_000_000, 100_000_000_000_000_000,
        1_000_000_000_000_000_000 };

    public static string Text(string value, int length) => value.Length >= length
        ? value[0..length] : value + new string(' ', length - value.Length);

    public static long ToLong(long value, int digits) => value % PowersOfTen[digits];

    public static BigDecimal Decimal(BigDecimal value, int digits, int scale)
    {
        BigDecimal cut = value.TruncateTo(scale);
        BigDecimal limit = new BigDecimal(1).ShiftPoint(digits - scale);
        if (cut.Abs() < limit)
        {
            return cut;
        }
        return (cut - cut.DivideTruncated(limit, 0) * limit).TruncateTo(scale);
    }

    /// <summary>Exactly that many digits of the value, without its sign and point.</summary>
    public static string DigitsOf(BigDecimal value, int digits, int scale)
    {
        string all = BigInteger.Abs(value.TruncateTo(scale).Unscaled).ToString(CultureInfo.InvariantCulture);
        if (all.Length >= digits)
        {
            return all[(all.Length - digits)..all.Length];
        }
        return new string('0', digits - all.Length) + all;
    }
}
