using System.Text;

namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>Counts and replaces in a text. What one step has matched, no later step matches again.</summary>
public sealed class Inspection
{
    private readonly string _original;
    /// <summary>Null until something is replaced.</summary>
    private byte[]? _changed = null;
    private readonly byte[] _matched;
    private int _first = 1;
    private int _last;

    public Inspection(string text)
    {
        _original = text;
        _matched = new byte[text.Length];
        _last = text.Length;
    }

    public string Text() => _changed == null ? _original : Encoding.Latin1.GetString(_changed!, 0, _original.Length);

    public Inspection ReplaceLeading(string pattern, string replacement)
    {
        TakeRun(pattern, _first, pattern.Length, replacement);
        return this;
    }

    /// <summary>Turns each of the characters into the replacement at the same place.</summary>
    public Inspection Convert(string characters, string replacements)
    {
        byte[] codes = Changeable();
        int last = _last;
        for (int place = _first; place <= last; place++)
        {
            int known = _matched[place - 1] == 0 ? characters.IndexOf(_original[place - 1]) + 1 : 0;
            if (known > 0)
            {
                codes[place - 1] = (byte)replacements[known - 1];
            }
            _matched[place - 1] = (byte)1;
        }
        EndStep();
        return this;
    }

    private int TakeRun(string pattern, int start, int stride, string replacement)
    {
        int count = 0;
        int place = start;
        while (StandsAt(pattern, place) && Take(place, pattern.Length, replacement))
        {
            count++;
            place += stride;
        }
        EndStep();
        return count;
    }

    private bool StandsAt(string pattern, int place)
    {
        if (place < _first || place + pattern.Length - 1 > _last)
        {
            return false;
        }
        return pattern.Length == 1 ? _original[place - 1] == pattern[0] : Strings.HasAt(_original, pattern, place - 1);
    }

    /// <summary>False where an earlier match is in the way.</summary>
    private bool Take(int place, int length, string replacement)
    {
        for (int offset = place - 1; offset <= place + length - 2; offset++)
        {
            if (_matched[offset] != 0)
            {
                return false;
            }
        }
        for (int offset = place - 1; offset <= place + length - 2; offset++)
        {
            _matched[offset] = (byte)1;
        }
        for (int index = 1; index <= replacement.Length; index++)
        {
            byte[] codes = Changeable();
            codes[place + index - 2] = (byte)replacement[index - 1];
        }
        return true;
    }

    private byte[] Changeable()
    {
        if (_changed == null)
        {
            _changed = Encoding.Latin1.GetBytes(_original);
        }
        return _changed!;
    }

    private void EndStep()
    {
        _first = 1;
        _last = _original.Length;
    }
}
