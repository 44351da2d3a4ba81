namespace Migrated.Register;

using Migrated.Runtime.Cobol;
using Migrated.Runtime.Core;

/// <summary>Migrated from src/REGISTER.cbl.</summary>
public sealed class DetailLine : Storage
{
    private static readonly NumberPicture DetailAccountPicture = new NumberPicture("9999999B");
    private static readonly NumberPicture DetailEnergyPicture = new NumberPicture("ZZZ,ZZ9");
    private static readonly NumberPicture DetailChargesPicture = new NumberPicture("ZZZ,ZZ9.99");
    private static readonly NumberPicture DetailTaxPicture = new NumberPicture("ZZ,ZZ9.99");
    private static readonly NumberPicture DetailLateFeePicture = new NumberPicture("ZZ,ZZ9.99").BlankWhenZero();
    private static readonly NumberPicture DetailDuePicture = new NumberPicture("$$$,$$$,$$9.99CR");

    private DetailLine(Storage storage)
        : base(storage.Bytes, storage.Offset, 94)
    {
    }

    public static DetailLine Create()
    {
        var created = new DetailLine(Storage.Blank(94));
        created.SetInitialValues();
        return created;
    }

    public string DetailDistrict
    {
        get => ReadText(0, 2);
        set => WriteText(0, 2, value);
    }

    public string DetailAccount
    {
        get => ReadText(3, 8);
        set => WriteText(3, 8, value);
    }

    public string DetailName
    {
        get => ReadText(11, 23);
        set => WriteText(11, 23, value);
    }

    public string DetailTariff
    {
        get => ReadText(34, 6);
        set => WriteText(34, 6, value);
    }

    public string DetailEnergy
    {
        get => ReadText(40, 7);
        set => WriteText(40, 7, value);
    }

    public string DetailEstimated
    {
        get => ReadText(47, 3);
        set => WriteText(47, 3, value);
    }

    public string DetailCharges
    {
        get => ReadText(50, 10);
        set => WriteText(50, 10, value);
    }

    public string DetailTax
    {
        get => ReadText(60, 9);
        set => WriteText(60, 9, value);
    }

    public string DetailLateFee
    {
        get => ReadText(69, 9);
        set => WriteText(69, 9, value);
    }

    public string DetailDue
    {
        get => ReadText(78, 16);
        set => WriteText(78, 16, value);
    }

    public void EditDetailAccount(BigDecimal value)
    {
        DetailAccount = DetailAccountPicture.Edit(value);
    }

    public void EditDetailEnergy(BigDecimal value)
    {
        DetailEnergy = DetailEnergyPicture.Edit(value);
    }

    public void EditDetailCharges(BigDecimal value)
    {
        DetailCharges = DetailChargesPicture.Edit(value);
    }

    public void EditDetailTax(BigDecimal value)
    {
        DetailTax = DetailTaxPicture.Edit(value);
    }

    public void EditDetailLateFee(BigDecimal value)
    {
        DetailLateFee = DetailLateFeePicture.Edit(value);
    }

    public void EditDetailDue(BigDecimal value)
    {
        DetailDue = DetailDuePicture.Edit(value);
    }

    public void SetInitialValues()
    {
        WriteText(2, 1, "-");
        DetailAccount = DetailAccountPicture.Edit(0);
        DetailEnergy = DetailEnergyPicture.Edit(0);
        DetailCharges = DetailChargesPicture.Edit(0);
        DetailTax = DetailTaxPicture.Edit(0);
        DetailLateFee = DetailLateFeePicture.Edit(0);
        DetailDue = DetailDuePicture.Edit(0);
    }
}
