namespace Migrated.Copybooks;

using Migrated.Runtime.Core;

/// <summary>
/// A meter reading with the payments since the last bill.
///
/// Migrated from copy/READING.cpy.
/// </summary>
public sealed class Reading : Storage
{
    private Reading(Storage storage)
        : base(storage.Bytes, storage.Offset, 23)
    {
    }

    /// <summary>Shares the given bytes: a change through either shows in both.</summary>
    public static Reading Over(Storage storage) => new Reading(storage);

    public string ReadingKey
    {
        get => ReadText(0, 9);
        set => WriteText(0, 9, value);
    }

    public string ReadingDistrict
    {
        get => ReadText(0, 2);
        set => WriteText(0, 2, value);
    }

    public int ReadingAccount
    {
        get => Zoned.ReadInt(this, 2, 7, Sign.None);
        set => Zoned.WriteLong(this, 2, 7, Sign.None, value);
    }

    public int MeterValue
    {
        get => Zoned.ReadInt(this, 9, 6, Sign.None);
        set => Zoned.WriteLong(this, 9, 6, Sign.None, value);
    }

    public string ReadingKind
    {
        get => ReadText(15, 1);
        set => WriteText(15, 1, value);
    }

    public BigDecimal Payment
    {
        get => Zoned.ReadDecimal(this, 16, 7, 2, Sign.None);
        set => Zoned.WriteDecimal(this, 16, 7, 2, Sign.None, value);
    }

    public bool IsActualReading() => ReadingKind == "A";

    public bool IsEstimatedReading() => ReadingKind == "E";

    public void SetInitialValues()
    {
        ReadingAccount = 0;
        MeterValue = 0;
        Payment = 0;
    }
}
