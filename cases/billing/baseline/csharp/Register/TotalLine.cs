namespace Migrated.Register;

using Migrated.Runtime.Cobol;
using Migrated.Runtime.Core;

/// <summary>Migrated from src/REGISTER.cbl.</summary>
public sealed class TotalLine : Storage
{
    private static readonly NumberPicture TotalBillsPicture = new NumberPicture("ZZ9");
    private static readonly NumberPicture TotalMeanPicture = new NumberPicture("ZZZZ9.9");
    private static readonly NumberPicture TotalEnergyPicture = new NumberPicture("ZZZZ,ZZ9");
    private static readonly NumberPicture TotalDuePicture = new NumberPicture("$**,***,**9.99CR");

    private TotalLine(Storage storage)
        : base(storage.Bytes, storage.Offset, 94)
    {
    }

    public static TotalLine Create()
    {
        var created = new TotalLine(Storage.Blank(94));
        created.SetInitialValues();
        return created;
    }

    public string TotalLabel
    {
        get => ReadText(0, 14);
        set => WriteText(0, 14, value);
    }

    public string TotalBills
    {
        get => ReadText(14, 3);
        set => WriteText(14, 3, value);
    }

    public string TotalMean
    {
        get => ReadText(32, 7);
        set => WriteText(32, 7, value);
    }

    public string TotalEnergy
    {
        get => ReadText(39, 8);
        set => WriteText(39, 8, value);
    }

    public string TotalDue
    {
        get => ReadText(78, 16);
        set => WriteText(78, 16, value);
    }

    public void EditTotalBills(BigDecimal value)
    {
        TotalBills = TotalBillsPicture.Edit(value);
    }

    public void EditTotalMean(BigDecimal value)
    {
        TotalMean = TotalMeanPicture.Edit(value);
    }

    public void EditTotalEnergy(BigDecimal value)
    {
        TotalEnergy = TotalEnergyPicture.Edit(value);
    }

    public void EditTotalDue(BigDecimal value)
    {
        TotalDue = TotalDuePicture.Edit(value);
    }

    public void SetInitialValues()
    {
        TotalBills = TotalBillsPicture.Edit(0);
        WriteText(17, 15, " BILLS, MEAN");
        TotalMean = TotalMeanPicture.Edit(0);
        TotalEnergy = TotalEnergyPicture.Edit(0);
        TotalDue = TotalDuePicture.Edit(0);
    }
}
