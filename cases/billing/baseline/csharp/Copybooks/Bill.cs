namespace Migrated.Copybooks;

using Migrated.Runtime.Core;

/// <summary>
/// One month's bill for one account.
///
/// Migrated from copy/BILL.cpy.
/// </summary>
public sealed class Bill : Storage
{
    private Bill(Storage storage)
        : base(storage.Bytes, storage.Offset, 64)
    {
    }

    public static Bill Create()
    {
        var created = new Bill(Storage.Blank(64));
        created.SetInitialValues();
        return created;
    }

    /// <summary>Shares the given bytes: a change through either shows in both.</summary>
    public static Bill Over(Storage storage) => new Bill(storage);

    public string BillDistrict
    {
        get => ReadText(0, 2);
        set => WriteText(0, 2, value);
    }

    public int BillAccount
    {
        get => Zoned.ReadInt(this, 2, 7, Sign.None);
        set => Zoned.WriteLong(this, 2, 7, Sign.None, value);
    }

    public Storage BillAccountBytes() => Window(2, 7);

    public string BillName
    {
        get => ReadText(9, 22);
        set => WriteText(9, 22, value);
    }

    public string BillTariff
    {
        get => ReadText(31, 2);
        set => WriteText(31, 2, value);
    }

    public string BillBasis
    {
        get => ReadText(33, 1);
        set => WriteText(33, 1, value);
    }

    public int KilowattHours
    {
        get => Packed.ReadInt(this, 34, 6);
        set => Packed.WriteLong(this, 34, 6, false, value);
    }

    public string Charges
    {
        get => ReadText(38, 20);
        set => WriteText(38, 20, value);
    }

    public BigDecimal StandingCharge
    {
        get => Packed.ReadDecimal(this, 38, 7, 2);
        set => Packed.WriteDecimal(this, 38, 7, 2, true, value);
    }

    public BigDecimal EnergyCharge
    {
        get => Packed.ReadDecimal(this, 42, 7, 2);
        set => Packed.WriteDecimal(this, 42, 7, 2, true, value);
    }

    public BigDecimal Rebate
    {
        get => Packed.ReadDecimal(this, 46, 7, 2);
        set => Packed.WriteDecimal(this, 46, 7, 2, true, value);
    }

    public BigDecimal LateFee
    {
        get => Packed.ReadDecimal(this, 50, 7, 2);
        set => Packed.WriteDecimal(this, 50, 7, 2, true, value);
    }

    public BigDecimal Tax
    {
        get => Packed.ReadDecimal(this, 54, 7, 2);
        set => Packed.WriteDecimal(this, 54, 7, 2, true, value);
    }

    public BigDecimal AmountDue
    {
        get => Packed.ReadDecimal(this, 58, 9, 2);
        set => Packed.WriteDecimal(this, 58, 9, 2, true, value);
    }

    public Storage AmountDueBytes() => Window(58, 5);

    public string RatingResult
    {
        get => ReadText(63, 1);
        set => WriteText(63, 1, value);
    }

    public bool IsBillEstimated() => BillBasis == "E";

    public bool IsRated() => RatingResult == "R";

    public bool IsUnknownTariff() => RatingResult == "T";

    public bool IsChargeTooLarge() => RatingResult == "S";

    public void Clear()
    {
        BillDistrict = "";
        BillAccount = 0;
        BillName = "";
        BillTariff = "";
        BillBasis = "";
        KilowattHours = 0;
        StandingCharge = 0;
        EnergyCharge = 0;
        Rebate = 0;
        LateFee = 0;
        Tax = 0;
        AmountDue = 0;
        RatingResult = "";
    }

    public void MarkUnknownTariff()
    {
        RatingResult = "T";
    }

    public void MarkRated()
    {
        RatingResult = "R";
    }

    public void MarkChargeTooLarge()
    {
        RatingResult = "S";
    }

    public void SetInitialValues()
    {
        BillAccount = 0;
        KilowattHours = 0;
        StandingCharge = 0;
        EnergyCharge = 0;
        Rebate = 0;
        LateFee = 0;
        Tax = 0;
        AmountDue = 0;
    }
}
