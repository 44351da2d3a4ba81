using System;
using System.Collections.Generic;

namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>Counts and replaces in a text. What one step has matched, no later step matches again.</summary>
public sealed class Inspection
{
    private readonly string _original;
    private readonly Storage _changed;
    private readonly byte[] _matched;
    private int _first = 1;
    private int _last;

    public Inspection(string text)
    {
        _original = text;
        _changed = Storage.Holding(text);
        _matched = new byte[text.Length];
        _last = text.Length;
    }

    public string Text() => _changed.Text();

    public Inspection ReplaceLeading(string pattern,
        string replacement) => Put(TakeRun(pattern, _first, pattern.Length), replacement);

    /// <summary>Turns each of the characters into the replacement at the same place.</summary>
    public Inspection Convert(string characters, string replacements)
    {
        foreach (int place in TakeCharacters())
        {
            int known = characters.IndexOf(_original[place - 1].ToString(), StringComparison.Ordinal) + 1;
            if (known > 0)
            {
                _changed.PutByte(place - 1, replacements[known - 1]);
            }
        }
        return this;
    }

    private List<int> TakeCharacters()
    {
        List<int> places = new List<int>();
        int last = _last;
        for (int place = _first; place <= last; place++)
        {
            if (Take(_original[place - 1].ToString(), place))
            {
                places.Add(place);
            }
        }
        return EndStep(places);
    }

    private List<int> TakeRun(string pattern, int start, int stride)
    {
        List<int> places = new List<int>();
        int place = start;
        while (Take(pattern, place))
        {
            places.Add(place);
            place += stride;
        }
        return EndStep(places);
    }

    private bool Take(string pattern, int place)
    {
        if (place < _first || place + pattern.Length - 1 > _last || !Strings.HasAt(_original, pattern, place - 1))
        {
            return false;
        }
        for (int offset = place - 1; offset <= place + pattern.Length - 2; offset++)
        {
            if (_matched[offset] != 0)
            {
                return false;
            }
        }
        Array.Fill(_matched, (byte)1, place - 1, pattern.Length);
        return true;
    }

    private List<int> EndStep(List<int> places)
    {
        _first = 1;
        _last = _original.Length;
        return places;
    }

    private Inspection Put(List<int> places, string replacement)
    {
        foreach (int place in places)
        {
            _changed.WriteText(place - 1, replacement.Length, replacement);
        }
        return this;
    }
}
