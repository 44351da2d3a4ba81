using System;

namespace Migrated.Register;

using Migrated.Runtime.Core;

/// <summary>Migrated from copy/TOTALS.cpy.</summary>
public sealed class GrandTotals
{
    private int _grandBills = 0;
    private int _grandEnergy = 0;
    private BigDecimal _grandDue = 0;

    public int GrandBills
    {
        get => _grandBills;
        set => _grandBills = Math.Abs(value % 100_000);
    }

    public int GrandEnergy
    {
        get => _grandEnergy;
        set => _grandEnergy = Math.Abs(value % 100_000_000);
    }

    public BigDecimal GrandDue
    {
        get => _grandDue;
        set => _grandDue = Fit.Decimal(value, 11, 2);
    }
}
