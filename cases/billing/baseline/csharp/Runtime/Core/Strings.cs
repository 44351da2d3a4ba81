namespace Migrated.Runtime.Core;

using System;
using System.Text;

public static class Strings
{
    public static bool HasAt(string text, string part, int offset) =>
        offset >= 0 && offset <= text.Length && text.AsSpan(offset).StartsWith(part, StringComparison.Ordinal);

    public static string Repeat(string text, int count) =>
        text.Length == 1 ? new string(text[0], count) : new StringBuilder().Insert(0, text, count).ToString();

    /// <summary>The first characters of the text, one byte each.</summary>
    public static void PutText(byte[] bytes, int offset, int length, string text) =>
        Encoding.Latin1.GetBytes(text.AsSpan(0, length), bytes.AsSpan(offset, length));
}
