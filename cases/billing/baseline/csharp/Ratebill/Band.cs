namespace Migrated.Ratebill;

using Migrated.Runtime.Core;

/// <summary>
/// Each band prices the energy up to its limit.
///
/// Migrated from src/RATEBILL.cbl.
/// </summary>
public sealed class Band : Storage
{
    private Band(Storage storage)
        : base(storage.Bytes, storage.Offset, 11)
    {
    }

    /// <summary>Shares the given bytes: a change through either shows in both.</summary>
    public static Band Over(Storage storage) => new Band(storage);

    public int BandLimit
    {
        get => Zoned.ReadInt(this, 0, 6, Sign.None);
        set => Zoned.WriteLong(this, 0, 6, Sign.None, value);
    }

    public BigDecimal UnitPrice
    {
        get => Zoned.ReadDecimal(this, 6, 5, 5, Sign.None);
        set => Zoned.WriteDecimal(this, 6, 5, 5, Sign.None, value);
    }

    public void SetInitialValues()
    {
        BandLimit = 0;
        UnitPrice = 0;
    }
}
