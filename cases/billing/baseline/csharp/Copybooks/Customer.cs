using System;

namespace Migrated.Copybooks;

using Migrated.Runtime.Core;

/// <summary>
/// One account of the customer master, which is kept in order of
/// district and account number.
///
/// Migrated from copy/CUSTOMER.cpy.
/// </summary>
public sealed class Customer : Storage
{
    private Customer(Storage storage)
        : base(storage.Bytes, storage.Offset, 44)
    {
    }

    public static Customer Create()
    {
        var created = new Customer(Storage.Blank(44));
        created.SetInitialValues();
        return created;
    }

    public string CustomerKey
    {
        get => ReadText(0, 9);
        set => WriteText(0, 9, value);
    }

    public string District
    {
        get => ReadText(0, 2);
        set => WriteText(0, 2, value);
    }

    public int AccountNumber
    {
        get => Zoned.ReadInt(this, 2, 7, Sign.None);
        set => Zoned.WriteLong(this, 2, 7, Sign.None, value);
    }

    public Storage AccountNumberBytes() => Window(2, 7);

    public string CustomerName
    {
        get => ReadText(9, 22);
        set => WriteText(9, 22, value);
    }

    public string TariffCode
    {
        get => ReadText(31, 2);
        set => WriteText(31, 2, value);
    }

    public string AccountStatus
    {
        get => ReadText(33, 1);
        set => WriteText(33, 1, value);
    }

    public int LastReading
    {
        get => Packed.ReadInt(this, 34, 6);
        set => Packed.WriteLong(this, 34, 6, false, value);
    }

    public BigDecimal Balance
    {
        get => Packed.ReadDecimal(this, 38, 9, 2);
        set => Packed.WriteDecimal(this, 38, 9, 2, true, value);
    }

    public Storage BalanceBytes() => Window(38, 5);

    public int MonthsOverdue
    {
        get => Binary.ReadInt(this, 43, 1, false, ByteOrder.BigEndian);
        set => Binary.WriteLong(this, 43, 1, ByteOrder.BigEndian, Math.Abs(value % 100));
    }

    public bool IsAccountActive() => AccountStatus == "A";

    public bool IsAccountClosed() => AccountStatus == "C";

    public bool IsOnLowIncomePlan() => AccountStatus == "L";

    public void SetInitialValues()
    {
        AccountNumber = 0;
        LastReading = 0;
        Balance = 0;
        MonthsOverdue = 0;
    }
}
