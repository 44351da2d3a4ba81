using System;
using System.Collections.Generic;
using System.Text;

namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>Lays numbers out for print by a picture such as $$,$$9.99CR, which has its repetitions written out.</summary>
public sealed class NumberPicture
{
    private readonly string _symbols;
    /// <summary>CR, DB or nothing.</summary>
    private readonly string _creditSign;
    private bool _isBlankWhenZero = false;
    private readonly bool _isStandard = false;
    private readonly char _currency = '$';
    private readonly char _point = '.';
    private readonly List<bool> _takesDigit = new List<bool>();
    private int _digits = 0;
    private int _scale = 0;
    private readonly List<LeadingSymbol> _leadingSymbols = new List<LeadingSymbol>();
    /// <summary>From this place on even a zero is shown.</summary>
    private int _firstShown = 0;
    private bool _hasNine = false;
    private bool _hasTrailingSign = false;
    private readonly char _padding;
    /// <summary>Of each digit, its place in the picture and its offset in the text.</summary>
    private readonly List<int> _digitPlaces = new List<int>();
    private readonly List<int> _digitOffsets = new List<int>();
    /// <summary>Editing starts from these texts, in which all digits are zeros.</summary>
    private string _positiveZeros = "";
    private string _negativeZeros = "";
    /// <summary>For each place, how many characters of the text come before it.</summary>
    private readonly List<int> _offsets = new List<int>();
    /// <summary>Of the characters that give way to the padding before the first digit, the offsets in the text.</summary>
    private readonly List<int> _suppressible = new List<int>();

    public NumberPicture(string picture)
    {
        bool hasCreditSign = picture.Contains("CR", StringComparison.Ordinal)
            || picture.Contains("DB", StringComparison.Ordinal);
        int length = hasCreditSign ? picture.Length - 2 : picture.Length;
        _symbols = picture[0..length];
        _creditSign = picture[length..picture.Length];
        _padding = _symbols.Contains("*", StringComparison.Ordinal) ? '*' : ' ';
        CountDigits();
        FindLandmarks();
        LayOutZeros();
    }

    public NumberPicture BlankWhenZero()
    {
        _isBlankWhenZero = true;
        return this;
    }

    public string Edit(BigDecimal given)
    {
        BigDecimal value = _isStandard ? Fit.Decimal(given, _digits - _leadingSymbols.Count, _scale) : given;
        BigDecimal cut = Fit.Decimal(value, _digits, _scale);
        // In GnuCOBOL a trailing sign also sees the first digit that is cut off.
        bool isZero = cut.Sign == 0
            && (_isStandard || !_hasTrailingSign || Fit.Decimal(value, 1, _scale + 1).Sign == 0);
        if (isZero && (_isBlankWhenZero || !_hasNine))
        {
            return Suppressed(_isBlankWhenZero ? ' ' : _padding);
        }
        bool isNegative = value.Sign < 0 && !isZero;
        byte[] text = Encoding.Latin1.GetBytes(isNegative ? _negativeZeros : _positiveZeros);
        int count = PutDigits(text, cut);
        int start = count == 0 ? _firstShown : Math.Min(_firstShown, _digitPlaces[_digits - count]);
        SuppressBefore(text, start);
        foreach (LeadingSymbol leading in _leadingSymbols)
        {
            PutLeadingSymbol(text, leading, start, isNegative);
        }
        return Encoding.Latin1.GetString(text, 0, text.Length);
    }

    private void CountDigits()
    {
        bool isAfterPoint = false;
        bool hasFixedDigit = false;
        for (int place = 1; place <= _symbols.Length; place++)
        {
            char symbol = _symbols[place - 1];
            hasFixedDigit = hasFixedDigit || "9Z*".Contains(symbol);
            bool isFloating = "+-$".Contains(symbol) && !hasFixedDigit && !IsTrailingSign(place);
            _takesDigit.Add("9Z*".Contains(symbol) || isFloating);
            isAfterPoint = isAfterPoint || symbol == '.' || symbol == 'V' || (symbol == 'P' && _digits == 0);
            if (_takesDigit[place - 1])
            {
                _digits++;
            }
            if (isAfterPoint && (_takesDigit[place - 1] || symbol == 'P'))
            {
                _scale++;
            }
            else if (symbol == 'P')
            {
                _scale--;
            }
        }
    }

    private void FindLandmarks()
    {
        _firstShown = _symbols.Length + 1;
        _hasNine = _symbols.Contains("9", StringComparison.Ordinal);
        _hasTrailingSign = IsTrailingSign(_symbols.Length);
        int offset = 0;
        for (int place = 1; place <= _symbols.Length; place++)
        {
            char symbol = _symbols[place - 1];
            _offsets.Add(offset);
            if (_takesDigit[place - 1])
            {
                _digitPlaces.Add(place);
                _digitOffsets.Add(offset);
            }
            if (_takesDigit[place - 1] || symbol == ',' || symbol == 'B')
            {
                _suppressible.Add(offset);
            }
            if (_takesDigit[place - 1] && "+-$".Contains(symbol) && _symbols.IndexOf(symbol) + 1 == place)
            {
                _leadingSymbols.Add(new LeadingSymbol(_symbols, place));
            }
            else if ("9.V".Contains(symbol))
            {
                _firstShown = Math.Min(_firstShown, place);
            }
            offset = symbol == 'V' || symbol == 'P' ? offset : offset + 1;
        }
        _offsets.Add(offset);
    }

    private void LayOutZeros()
    {
        _positiveZeros = Zeros(false) + new string(' ', _creditSign.Length);
        _negativeZeros = Zeros(true) + _creditSign;
    }

    private string Zeros(bool isNegative)
    {
        string text = "";
        for (int place = 1; place <= _symbols.Length; place++)
        {
            char symbol = _symbols[place - 1];
            if (symbol != 'V' && symbol != 'P')
            {
                text += (_takesDigit[place - 1] ? '0' : Shown(symbol, isNegative)).ToString();
            }
        }
        return text;
    }

    private bool IsTrailingSign(int place) => place > 1 && place == _symbols.Length
        && "+-$".Contains(_symbols[place - 1]) && _symbols.IndexOf(_symbols[place - 1]) + 1 == place;

    /// <summary>Gives how many digits the value has without leading zeros.</summary>
    private int PutDigits(byte[] text, BigDecimal cut)
    {
        if (cut.Sign == 0)
        {
            return 0;
        }
        else if (!Fit.IsShort(cut, _digits))
        {
            string figures = Fit.DigitsOf(cut, _digits, _scale);
            int last = _digits;
            for (int taken = 1; taken <= last; taken++)
            {
                text[_digitOffsets[taken - 1]] = (byte)figures[taken - 1];
            }
            return cut.Precision;
        }
        int rest = Fit.IntDigitsOf(cut);
        int count = 0;
        while (rest > 0)
        {
            text[_digitOffsets[_digits - count - 1]] = (byte)('0' + rest % 10);
            rest = rest / 10;
            count++;
        }
        return count;
    }

    private void SuppressBefore(byte[] text, int start)
    {
        int limit = _offsets[start - 1];
        int next = 1;
        while (next <= _suppressible.Count && _suppressible[next - 1] < limit)
        {
            text[_suppressible[next - 1]] = (byte)_padding;
            next++;
        }
    }

    private void PutLeadingSymbol(byte[] text, LeadingSymbol leading, int start, bool isNegative)
    {
        int place = leading.Place;
        if (place > 1 && place >= start)
        {
            return;
        }
        int spot = leading.Floats ? Math.Max(place, start - 1) : place;
        while (_symbols[spot - 1] == '0' || _symbols[spot - 1] == '/')
        {
            spot--;
        }
        // GnuCOBOL prints a sign before the currency as it stands in the picture.
        bool isAsWritten = leading.PrecedesCurrency && place + 1 < start && !_isStandard;
        text[spot - 1] = (byte)(isAsWritten ? _symbols[place - 1] : Shown(_symbols[place - 1], isNegative));
    }

    private char Shown(char symbol, bool isNegative)
    {
        switch (symbol)
        {
            case '+':
                return isNegative ? '-' : '+';
            case '-':
                return isNegative ? '-' : ' ';
            case '$':
                return _currency;
            case 'B':
                return ' ';
            case '.':
                return _point;
            case ',':
                return _point == '.' ? ',' : '.';
            default:
                return symbol;
        }
    }

    /// <summary>A zero without any digit.</summary>
    private string Suppressed(char blank)
    {
        string text = "";
        for (int place = 1; place <= _symbols.Length; place++)
        {
            char symbol = _symbols[place - 1];
            if (symbol != 'V' && symbol != 'P')
            {
                text += (symbol == '.' && blank == '*' ? _point : blank).ToString();
            }
        }
        return text + Texts.Filled(blank.ToString(), _creditSign.Length);
    }
}
