namespace Migrated.Ratebill;

using Migrated.Runtime.Core;

/// <summary>Migrated from src/RATEBILL.cbl.</summary>
public sealed class Tariff : Storage
{
    private Tariff(Storage storage)
        : base(storage.Bytes, storage.Offset, 44)
    {
    }

    /// <summary>Shares the given bytes: a change through either shows in both.</summary>
    public static Tariff Over(Storage storage) => new Tariff(storage);

    public string TariffId
    {
        get => ReadText(0, 2);
        set => WriteText(0, 2, value);
    }

    public BigDecimal MonthlyCharge
    {
        get => Zoned.ReadDecimal(this, 2, 5, 2, Sign.None);
        set => Zoned.WriteDecimal(this, 2, 5, 2, Sign.None, value);
    }

    public BigDecimal TaxRate
    {
        get => Zoned.ReadDecimal(this, 7, 4, 4, Sign.None);
        set => Zoned.WriteDecimal(this, 7, 4, 4, Sign.None, value);
    }

    public Band GetBand(int index) => Band.Over(Window(11 + (index - 1) * 11, 11));

    public void SetInitialValues()
    {
        MonthlyCharge = 0;
        TaxRate = 0;
        for (int index = 1; index <= 3; index++)
        {
            GetBand(index).SetInitialValues();
        }
    }
}
