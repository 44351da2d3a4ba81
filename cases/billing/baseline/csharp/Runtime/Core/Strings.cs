namespace Migrated.Runtime.Core;

using System;
using System.Text;

public static class Strings
{
    public static bool HasAt(string text, string part, int offset) =>
        offset >= 0 && offset <= text.Length && text.AsSpan(offset).StartsWith(part, StringComparison.Ordinal);

    public static string Repeat(string text, int count) => new StringBuilder().Insert(0, text, count).ToString();
}
