namespace Migrated.Register;

using Migrated.Runtime.Core;

/// <summary>Migrated from src/REGISTER.cbl.</summary>
public sealed class CaptionLine : Storage
{
    private CaptionLine(Storage storage)
        : base(storage.Bytes, storage.Offset, 94)
    {
    }

    public static CaptionLine Create()
    {
        var created = new CaptionLine(Storage.Blank(94));
        created.SetInitialValues();
        return created;
    }

    public void SetInitialValues()
    {
        WriteText(0, 47, "ACCOUNT    NAME                   TARIFF    KWH");
        WriteText(47, 47, "      CHARGES      TAX LATE FEE    AMOUNT DUE");
    }
}
