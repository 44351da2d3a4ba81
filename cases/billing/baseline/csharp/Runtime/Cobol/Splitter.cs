using System.Collections.Generic;

namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>Takes a text apart into fields, one at a time.</summary>
public sealed class Splitter
{
    public string Field { get; set; } = "";
    /// <summary>What ended the field: nothing at the end of the text.</summary>
    public string Delimiter { get; set; } = "";
    public int FieldCount { get; set; } = 0;
    /// <summary>Where the next field starts; the first place is 1.</summary>
    public int Position { get; set; } = 1;
    private readonly string _text;
    private readonly bool _startsOutside = false;
    private readonly List<string> _delimiters = new List<string>();
    private readonly List<bool> _takesRuns = new List<bool>();

    public Splitter(string text)
    {
        _text = text;
    }

    public Splitter DelimitedBy(string candidate)
    {
        _delimiters.Add(candidate);
        _takesRuns.Add(false);
        return this;
    }

    /// <summary>False when the text is used up.</summary>
    public bool Next()
    {
        if (!HasMore())
        {
            return false;
        }
        for (int place = Position; place <= _text.Length; place++)
        {
            int last = _delimiters.Count;
            for (int choice = 1; choice <= last; choice++)
            {
                if (Strings.HasAt(_text, _delimiters[choice - 1], place - 1))
                {
                    EndField(place, _delimiters[choice - 1], _takesRuns[choice - 1]);
                    return true;
                }
            }
        }
        EndField(_text.Length + 1, "", false);
        return true;
    }

    private bool HasMore() => !_startsOutside && Position <= _text.Length;

    private void EndField(int place, string found, bool takesRun)
    {
        Field = _text[(Position - 1)..(place - 1)];
        Delimiter = found;
        FieldCount++;
        Position = place + found.Length;
        while (takesRun && Strings.HasAt(_text, found, Position - 1))
        {
            Position += found.Length;
        }
    }
}
