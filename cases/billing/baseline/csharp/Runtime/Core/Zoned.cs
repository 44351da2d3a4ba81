using System;

namespace Migrated.Runtime.Core;

/// <summary>
/// Numbers stored as one digit a byte. A minus that is not separate turns the digit 0..9 into p..y.
/// As in GnuCOBOL, reading a number replaces a byte that is no proper sign: 12A becomes 120.
/// An overpunched sign is a mainframe's, and is never replaced: 12A is 121, and 12J is -121.
/// </summary>
public static class Zoned
{
    private const int MinusZone = 64;
    private const string PunchedDigits = "{ABCDEFGHI}JKLMNOPQR";
    private const int LowValue = 0;
    private const int HighValue = 255;

    public static int ReadInt(Storage storage, int at, int digits, Sign sign)
    {
        bool negative = ReadSign(storage, at, digits, sign);
        int value = ValueOfDigits(storage, FirstDigit(at, sign), digits, sign);
        return negative ? -value : value;
    }

    /// <summary>In two halves, as a long is slow in some targets.</summary>
    public static long ReadLong(Storage storage, int at, int digits, Sign sign)
    {
        if (digits <= Fit.DigitsInInt)
        {
            return ReadInt(storage, at, digits, sign);
        }
        bool negative = ReadSign(storage, at, digits, sign);
        int lowStart = FirstDigit(at, sign) + digits - Fit.DigitsInInt;
        int high = ValueOfDigits(storage, FirstDigit(at, sign), digits - Fit.DigitsInInt, sign);
        long value = (long)high * Fit.Billion + ValueOfDigits(storage, lowStart, Fit.DigitsInInt, sign);
        return negative ? -value : value;
    }

    public static BigDecimal ReadDecimal(Storage storage, int at, int digits, int scale, Sign sign)
    {
        if (digits <= Fit.DigitsInInt)
        {
            return new BigDecimal(ReadInt(storage, at, digits, sign)).ShiftPoint(-scale);
        }
        else if (digits > Fit.DigitsInLong)
        {
            return ReadHuge(storage, at, digits, sign).ShiftPoint(-scale);
        }
        return new BigDecimal(ReadLong(storage, at, digits, sign)).ShiftPoint(-scale);
    }

    private static BigDecimal ReadHuge(Storage storage, int at, int digits, Sign sign)
    {
        bool negative = ReadSign(storage, at, digits, sign);
        int first = FirstDigit(at, sign);
        BigDecimal value = 0;
        for (int index = first; index < first + digits; index++)
        {
            value = value * 10 + ValueOfDigits(storage, index, 1, sign);
        }
        return negative ? -value : value;
    }

    public static void WriteLong(Storage storage, int at, int digits, Sign sign, long value)
    {
        PutLong(storage, FirstDigit(at, sign), digits, Math.Abs(value));
        WriteSign(storage, at, digits, sign, value < 0);
    }

    /// <summary>A negative value keeps its sign even when all the digits that fit are zero.</summary>
    public static void WriteDecimal(Storage storage, int at, int digits, int scale, Sign sign, BigDecimal value)
    {
        int first = FirstDigit(at, sign);
        BigDecimal cut = value.TruncateTo(scale);
        if (Fit.IsShort(cut, digits))
        {
            PutInt(storage.Bytes, storage.Offset + first, digits, Fit.IntDigitsOf(cut));
        }
        else if (digits <= Fit.DigitsInLong)
        {
            PutLong(storage, first, digits, Fit.LongDigitsOf(value, digits, scale));
        }
        else
        {
            storage.WriteText(first, digits, Fit.DigitsOf(value, digits, scale));
        }
        WriteSign(storage, at, digits, sign, value.Sign < 0);
    }

    public static void WriteSign(Storage storage, int at, int digits, Sign sign, bool negative)
    {
        int place = SignPlace(at, digits, sign);
        if (IsSeparate(sign))
        {
            storage.PutByte(place, negative ? (int)'-' : (int)'+');
        }
        else if (IsOverpunch(sign))
        {
            int digit = storage.ByteAt(place) - '0';
            if (digit >= 0 && digit <= 9)
            {
                storage.PutByte(place, PunchedDigits[digit + (negative ? 11 : 1) - 1]);
            }
        }
        else if (negative && sign != Sign.None)
        {
            storage.PutByte(place, storage.ByteAt(place) + MinusZone);
        }
    }

    public static bool IsSeparate(Sign sign) => sign == Sign.TrailingSeparate || sign == Sign.LeadingSeparate;

    public static int FirstDigit(int at, Sign sign) => sign == Sign.LeadingSeparate ? at + 1 : at;

    /// <summary>Whether the number is negative. One that starts with a low or high value is left as it is.</summary>
    private static bool ReadSign(Storage storage, int at, int digits, Sign sign)
    {
        if (sign == Sign.None)
        {
            return false;
        }
        int place = SignPlace(at, digits, sign);
        int code = storage.ByteAt(place);
        if (IsPlus(code, sign))
        {
            return false;
        }
        else if (IsMinus(code, sign))
        {
            return true;
        }
        int first = storage.ByteAt(FirstDigit(at, sign));
        if (first != LowValue && first != HighValue)
        {
            MendSign(storage, place, sign);
        }
        return false;
    }

    private static void MendSign(Storage storage, int place, Sign sign)
    {
        int code = storage.ByteAt(place);
        bool isInRecord = storage.Offset + place >= 0 && storage.Offset + place < storage.Bytes.Length;
        if (IsPlus(code, sign) || IsMinus(code, sign) || IsOverpunch(sign) || !isInRecord)
        {
            return;
        }
        else if (IsSeparate(sign))
        {
            storage.PutByte(place, '+');
        }
        else if (code != ' ')
        {
            storage.PutByte(place, '0');
        }
    }

    private static bool IsPlus(int code, Sign sign) => IsSeparate(sign) ? code == '+' : code >= '0' && code <= '9';

    private static bool IsMinus(int code, Sign sign)
    {
        if (IsOverpunch(sign))
        {
            return code == '}' || (code >= 'J' && code <= 'R');
        }
        return IsSeparate(sign) ? code == '-' : code >= 'p' && code <= 'y';
    }

    private static bool IsOverpunch(Sign sign) => sign == Sign.TrailingOverpunch || sign == Sign.LeadingOverpunch;

    private static int Unpunched(int code)
    {
        int place = PunchedDigits.IndexOf((char)code) + 1;
        return place == 0 ? code : '0' + (place - 1) % 10;
    }

    private static int ValueOfDigits(Storage storage, int first, int count, Sign sign)
    {
        if (!storage.IsInside(first, count))
        {
            return ValueOfDigits(storage.CopyOfPart(first, count), 0, count, sign);
        }
        byte[] bytes = storage.Bytes;
        int start = storage.Offset + first;
        int value = 0;
        for (int offset = start; offset < start + count; offset++)
        {
            int code = bytes[offset];
            value = value * 10 + ((code > '9' && IsOverpunch(sign) ? Unpunched(code) : code) & 15);
        }
        return value;
    }

    private static void PutInt(byte[] bytes, int start, int count, int magnitude)
    {
        int rest = magnitude;
        for (int done = 1; done <= count; done++)
        {
            bytes[start + count - done] = (byte)('0' + rest % 10);
            rest = rest / 10;
        }
    }

    private static void PutLong(Storage storage, int first, int count, long magnitude)
    {
        int highCount = Math.Max(count - Fit.DigitsInInt, 0);
        PutInt(storage.Bytes, storage.Offset + first + highCount, count - highCount, (int)(magnitude % Fit.Billion));
        if (highCount > 0)
        {
            PutLong(storage, first, highCount, magnitude / Fit.Billion);
        }
    }

    private static int SignPlace(int at, int digits, Sign sign)
    {
        if (sign == Sign.Leading || sign == Sign.LeadingOverpunch || sign == Sign.LeadingSeparate)
        {
            return at;
        }
        return sign == Sign.TrailingSeparate ? at + digits : at + digits - 1;
    }
}
