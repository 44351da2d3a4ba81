using System;

namespace Migrated.Runtime.Core;

/// <summary>Numbers stored as two digits a byte, with the sign in the last half byte.</summary>
public static class Packed
{
    private const int Plus = 12;
    private const int Minus = 13;
    private const int NoSign = 15;
    private const int DigitsInInt = 9;
    private const int DigitsInLong = 18;

    public static int ReadInt(Storage storage, int at, int digits)
    {
        int value = ValueOfNibbles(storage, at, SignNibble(digits) - digits, digits);
        return IsNegative(storage, at, digits) ? -value : value;
    }

    /// <summary>In two halves, as a long is slow in some targets.</summary>
    public static long ReadLong(Storage storage, int at, int digits)
    {
        if (digits <= DigitsInInt)
        {
            return ReadInt(storage, at, digits);
        }
        int high = ValueOfNibbles(storage, at, SignNibble(digits) - digits, digits - DigitsInInt);
        long value = (long)high * 1_000_000_000
            + ValueOfNibbles(storage, at, SignNibble(digits) - DigitsInInt, DigitsInInt);
        return IsNegative(storage, at, digits) ? -value : value;
    }

    public static BigDecimal ReadDecimal(Storage storage, int at, int digits, int scale)
    {
        if (digits <= DigitsInLong)
        {
            return new BigDecimal(ReadLong(storage, at, digits)).ShiftPoint(-scale);
        }
        int signIndex = SignNibble(digits);
        BigDecimal value = 0;
        for (int index = signIndex - digits; index < signIndex; index++)
        {
            value = value * 10 + Nibble(storage, at, index);
        }
        return (IsNegative(storage, at, digits) ? -value : value).ShiftPoint(-scale);
    }

    public static void WriteLong(Storage storage, int at, int digits, bool signed, long value)
    {
        long rest = Math.Abs(Fit.ToLong(value, digits));
        int last = at + digits / 2;
        storage.PutByte(last, (int)(rest % 10) * 16 + SignCode(signed, value < 0));
        rest = rest / 10;
        for (int done = 1; done <= digits / 2; done++)
        {
            int pair = (int)(rest % 100);
            storage.PutByte(last - done, pair / 10 * 16 + pair % 10);
            rest = rest / 100;
        }
    }

    /// <summary>A negative value keeps its sign even when all the digits that fit are zero.</summary>
    public static void WriteDecimal(Storage storage, int at, int digits, int scale, bool signed, BigDecimal value)
    {
        string text = new string('0', SignNibble(digits) - digits) + Fit.DigitsOf(value, digits, scale);
        int pairs = digits / 2;
        for (int index = 0; index < pairs; index++)
        {
            storage.PutByte(at + index, DigitAt(text, 2 * index + 1) * 16 + DigitAt(text, 2 * index + 2));
        }
        storage.PutByte(at + pairs, DigitAt(text, text.Length) * 16 + SignCode(signed, value < 0));
    }

    public static bool IsNegative(Storage storage, int at, int digits) => Nibble(storage, at,
        SignNibble(digits)) == Minus;

    private static int SignCode(bool signed, bool negative)
    {
        if (!signed)
        {
            return NoSign;
        }
        return negative ? Minus : Plus;
    }

    private static int SignNibble(int digits) => digits / 2 * 2 + 1;

    private static int ValueOfNibbles(Storage storage, int at, int first, int count)
    {
        int value = 0;
        for (int index = first; index < first + count; index++)
        {
            value = value * 10 + Nibble(storage, at, index);
        }
        return value;
    }

    private static int Nibble(Storage storage, int at, int index)
    {
        int pair = storage.ByteAt(at + index / 2);
        return index % 2 == 0 ? pair / 16 : pair % 16;
    }

    private static int DigitAt(string text, int place) => text[place - 1] - '0';
}
