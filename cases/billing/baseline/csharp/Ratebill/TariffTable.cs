namespace Migrated.Ratebill;

using Migrated.Runtime.Core;

/// <summary>Migrated from src/RATEBILL.cbl.</summary>
public sealed class TariffTable : Storage
{
    private TariffTable(Storage storage)
        : base(storage.Bytes, storage.Offset, 880)
    {
    }

    public static TariffTable Create()
    {
        var created = new TariffTable(Storage.Blank(880));
        created.SetInitialValues();
        return created;
    }

    public Tariff GetTariff(int index) => Tariff.Over(Window((index - 1) * 44, 44));

    public void SetInitialValues()
    {
        for (int index = 1; index <= 20; index++)
        {
            GetTariff(index).SetInitialValues();
        }
    }

    /// <summary>Negative, zero or positive, as the tariffId at the index comes before, with or after the text.</summary>
    public int CompareTariffId(int index, string text) => CompareText((index - 1) * 44, 2, text);
}
