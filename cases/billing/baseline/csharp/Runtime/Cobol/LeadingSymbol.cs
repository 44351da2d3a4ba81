namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>The first of a run of signs or currency symbols before the digits. It has no room for a digit.</summary>
public sealed class LeadingSymbol
{
    public int Place { get; }
    public bool Floats { get; }
    public bool PrecedesCurrency { get; }

    public LeadingSymbol(string symbols, int place)
    {
        Place = place;
        Floats = symbols[place..symbols.Length].Contains(symbols[place - 1]);
        PrecedesCurrency = symbols[place - 1] != '$' && Strings.HasAt(symbols, "$", place);
    }
}
