using System;

namespace Migrated.Runtime.Core;

/// <summary>Numbers stored as two digits a byte, with the sign in the last half byte.</summary>
public static class Packed
{
    private const int Plus = 12;
    private const int Minus = 13;
    private const int NoSign = 15;

    public static int ReadInt(Storage storage, int at, int digits)
    {
        if (!storage.IsInside(at, digits / 2 + 1))
        {
            return ReadInt(storage.CopyOfPart(at, digits / 2 + 1), 0, digits);
        }
        byte[] bytes = storage.Bytes;
        int start = storage.Offset + at;
        int last = bytes[start + digits / 2];
        int value = ValueOfPairs(bytes, start, digits / 2, digits % 2 == 0) * 10 + last / 16;
        return (last & 15) == Minus ? -value : value;
    }

    public static long ReadLong(Storage storage, int at, int digits)
    {
        if (digits <= Fit.DigitsInInt)
        {
            return ReadInt(storage, at, digits);
        }
        long high = (long)HighPart(storage, at, digits) * Fit.Billion;
        return IsNegative(storage, at, digits)
            ? LowPart(storage, at, digits) - high : LowPart(storage, at, digits) + high;
    }

    public static BigDecimal ReadDecimal(Storage storage, int at, int digits, int scale)
    {
        if (digits <= Fit.DigitsInInt)
        {
            return new BigDecimal(ReadInt(storage, at, digits)).ShiftPoint(-scale);
        }
        else if (digits > Fit.DigitsInLong)
        {
            return ReadHuge(storage, at, digits).ShiftPoint(-scale);
        }
        else if (HighPart(storage, at, digits) == 0)
        {
            return new BigDecimal(LowPart(storage, at, digits)).ShiftPoint(-scale);
        }
        return new BigDecimal(ReadLong(storage, at, digits)).ShiftPoint(-scale);
    }

    /// <summary>The digits before the last nine, without the sign.</summary>
    private static int HighPart(Storage storage, int at, int digits)
    {
        int pairs = HighPairsOf(digits);
        if (!storage.IsInside(at, pairs))
        {
            return HighPart(storage.CopyOfPart(at, pairs), 0, digits);
        }
        return ValueOfPairs(storage.Bytes, storage.Offset + at, pairs, digits % 2 == 0);
    }

    /// <summary>The last nine digits, with the sign.</summary>
    private static int LowPart(Storage storage, int at, int digits) => ReadInt(storage, at + HighPairsOf(digits),
        Fit.DigitsInInt);

    private static int HighPairsOf(int digits) => Math.Max(digits / 2 - Fit.DigitsInInt / 2, 0);

    private static BigDecimal ReadHuge(Storage storage, int at, int digits)
    {
        int signIndex = SignNibble(digits);
        BigDecimal value = 0;
        for (int index = signIndex - digits; index < signIndex; index++)
        {
            value = value * 10 + Nibble(storage, at, index);
        }
        return IsNegative(storage, at, digits) ? -value : value;
    }

    public static void WriteLong(Storage storage, int at, int digits, bool signed, long value)
    {
        PutLong(storage, at, digits, Math.Abs(Fit.ToLong(value, digits)), SignCode(signed, value < 0));
    }

    /// <summary>A negative value keeps its sign even when all the digits that fit are zero.</summary>
    public static void WriteDecimal(Storage storage, int at, int digits, int scale, bool signed, BigDecimal value)
    {
        int sign = SignCode(signed, value.Sign < 0);
        BigDecimal cut = value.TruncateTo(scale);
        if (Fit.IsShort(cut, digits))
        {
            PutInt(storage.Bytes, storage.Offset + at, digits, Fit.IntDigitsOf(cut), sign);
        }
        else if (digits <= Fit.DigitsInLong)
        {
            PutLong(storage, at, digits, Fit.LongDigitsOf(value, digits, scale), sign);
        }
        else
        {
            PutFigures(storage, at, Fit.DigitsOf(value, digits, scale), sign);
        }
    }

    public static bool IsNegative(Storage storage, int at,
        int digits) => (storage.ByteAt(at + digits / 2) & 15) == Minus;

    private static int SignCode(bool signed, bool negative)
    {
        if (!signed)
        {
            return NoSign;
        }
        return negative ? Minus : Plus;
    }

    private static int SignNibble(int digits) => digits / 2 * 2 + 1;

    /// <summary>An even number of digits leaves the first half byte unused.</summary>
    private static int ValueOfPairs(byte[] bytes, int start, int count, bool isPadded)
    {
        int value = 0;
        int mask = isPadded ? 15 : 255;
        for (int offset = start; offset < start + count; offset++)
        {
            int pair = bytes[offset] & mask;
            value = value * 100 + pair / 16 * 10 + (pair & 15);
            mask = 255;
        }
        return value;
    }

    private static void PutInt(byte[] bytes, int start, int digits, int magnitude, int sign)
    {
        bytes[start + digits / 2] = (byte)(magnitude % 10 * 16 + sign);
        PutPairs(bytes, start, digits / 2, magnitude / 10);
    }

    private static void PutLong(Storage storage, int at, int digits, long magnitude, int sign)
    {
        int start = storage.Offset + at;
        int pairs = HighPairsOf(digits);
        PutInt(storage.Bytes, start + pairs, Math.Min(digits, Fit.DigitsInInt), (int)(magnitude % Fit.Billion), sign);
        PutPairs(storage.Bytes, start, pairs, (int)(magnitude / Fit.Billion));
    }

    private static void PutPairs(byte[] bytes, int start, int count, int magnitude)
    {
        int rest = magnitude;
        for (int done = 1; done <= count; done++)
        {
            int pair = rest % 100;
            bytes[start + count - done] = (byte)(pair / 10 * 16 + pair % 10);
            rest = rest / 100;
        }
    }

    private static void PutFigures(Storage storage, int at, string figures, int sign)
    {
        string text = figures.Length % 2 == 0 ? "0" + figures : figures;
        int pairs = text.Length / 2;
        for (int index = 0; index < pairs; index++)
        {
            storage.PutByte(at + index, DigitAt(text, 2 * index + 1) * 16 + DigitAt(text, 2 * index + 2));
        }
        storage.PutByte(at + pairs, DigitAt(text, text.Length) * 16 + sign);
    }

    private static int Nibble(Storage storage, int at, int index)
    {
        int pair = storage.ByteAt(at + index / 2);
        return index % 2 == 0 ? pair / 16 : pair % 16;
    }

    private static int DigitAt(string text, int place) => text[place - 1] - '0';
}
