using System;

namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>Text of a fixed length, in which trailing spaces mean nothing.</summary>
public static class Texts
{
    public static bool IsBlank(string text) => ConsistsOf(text, " ");

    public static bool IsHighValues(string text) => ConsistsOf(text, "\u00ff");

    public static bool IsDigits(string text) => ConsistsOf(text, "0123456789");

    public static bool ConsistsOf(string text, string characters)
    {
        for (int place = 1; place <= text.Length; place++)
        {
            if (!characters.Contains(text[place - 1]))
            {
                return false;
            }
        }
        return true;
    }

    public static string KeepOnly(string text, string characters)
    {
        string kept = "";
        for (int place = 1; place <= text.Length; place++)
        {
            if (characters.Contains(text[place - 1]))
            {
                kept += text[place - 1].ToString();
            }
        }
        return kept;
    }

    /// <summary>The pattern, repeated and cut to the length.</summary>
    public static string Filled(string pattern, int length) => Strings.Repeat(pattern,
        length / pattern.Length + 1)[0..length];

    /// <summary>Cuts the text on the left, or pads it there with spaces.</summary>
    public static string AlignRight(string text, int length) => text.Length >= length
        ? text[(text.Length - length)..text.Length] : new string(' ', length - text.Length) + text;

    public static string TrimEnd(string text)
    {
        int length = text.Length;
        while (length > 0 && text[length - 1] == ' ')
        {
            length--;
        }
        return text[0..length];
    }

    /// <summary>All of the text when the delimiter is not in it.</summary>
    public static string Before(string text, string delimiter)
    {
        int place = text.IndexOf(delimiter, StringComparison.Ordinal) + 1;
        return place == 0 ? text : text[0..(place - 1)];
    }

    /// <summary>The text with its start replaced. Its length stays.</summary>
    public static string Overwrite(string text, string start) => start.Length >= text.Length
        ? start[0..text.Length] : start + text[start.Length..text.Length];
}
