using System;

namespace Migrated.Runtime.Core;

/// <summary>Numbers stored as one digit a byte. A minus that is not separate turns the digit 0..9 into p..y.</summary>
public static class Zoned
{
    private const int MinusZone = 64;
    private const int DigitsInInt = 9;
    private const int DigitsInLong = 18;

    public static int ReadInt(Storage storage, int at, int digits, Sign sign)
    {
        int value = ValueOfDigits(storage, FirstDigit(at, sign), digits);
        return IsNegative(storage, at, digits, sign) ? -value : value;
    }

    /// <summary>In two halves, as a long is slow in some targets.</summary>
    public static long ReadLong(Storage storage, int at, int digits, Sign sign)
    {
        if (digits <= DigitsInInt)
        {
            return ReadInt(storage, at, digits, sign);
        }
        int lowStart = FirstDigit(at, sign) + digits - DigitsInInt;
        int high = ValueOfDigits(storage, FirstDigit(at, sign), digits - DigitsInInt);
        long value = (long)high * 1_000_000_000 + ValueOfDigits(storage, lowStart, DigitsInInt);
        return IsNegative(storage, at, digits, sign) ? -value : value;
    }

    public static BigDecimal ReadDecimal(Storage storage, int at, int digits, int scale, Sign sign)
    {
        if (digits <= DigitsInLong)
        {
            return new BigDecimal(ReadLong(storage, at, digits, sign)).ShiftPoint(-scale);
        }
        int first = FirstDigit(at, sign);
        BigDecimal value = 0;
        for (int index = first; index < first + digits; index++)
        {
            value = value * 10 + storage.ByteAt(index) % 16;
        }
        return (IsNegative(storage, at, digits, sign) ? -value : value).ShiftPoint(-scale);
    }

    public static void WriteLong(Storage storage, int at, int digits, Sign sign, long value)
    {
        long rest = Math.Abs(value);
        int last = FirstDigit(at, sign) + digits - 1;
        for (int done = 0; done < digits; done++)
        {
            storage.PutByte(last - done, '0' + (int)(rest % 10));
            rest = rest / 10;
        }
        WriteSign(storage, at, digits, sign, value < 0);
    }

    /// <summary>A negative value keeps its sign even when all the digits that fit are zero.</summary>
    public static void WriteDecimal(Storage storage, int at, int digits, int scale, Sign sign, BigDecimal value)
    {
        storage.WriteText(FirstDigit(at, sign), digits, Fit.DigitsOf(value, digits, scale));
        WriteSign(storage, at, digits, sign, value < 0);
    }

    public static bool IsNegative(Storage storage, int at, int digits, Sign sign)
    {
        int code = storage.ByteAt(SignPlace(at, digits, sign));
        if (IsSeparate(sign))
        {
            return code == '-';
        }
        return sign != Sign.None && code >= 'p' && code <= 'y';
    }

    public static void WriteSign(Storage storage, int at, int digits, Sign sign, bool negative)
    {
        int place = SignPlace(at, digits, sign);
        if (IsSeparate(sign))
        {
            storage.PutByte(place, negative ? (int)'-' : (int)'+');
        }
        else if (negative && sign != Sign.None)
        {
            storage.PutByte(place, storage.ByteAt(place) + MinusZone);
        }
    }

    public static bool IsSeparate(Sign sign) => sign == Sign.TrailingSeparate || sign == Sign.LeadingSeparate;

    public static int FirstDigit(int at, Sign sign) => sign == Sign.LeadingSeparate ? at + 1 : at;

    private static int ValueOfDigits(Storage storage, int first, int count)
    {
        int value = 0;
        for (int index = first; index < first + count; index++)
        {
            value = value * 10 + storage.ByteAt(index) % 16;
        }
        return value;
    }

    private static int SignPlace(int at, int digits, Sign sign)
    {
        if (sign == Sign.Leading || sign == Sign.LeadingSeparate)
        {
            return at;
        }
        return sign == Sign.TrailingSeparate ? at + digits : at + digits - 1;
    }
}
