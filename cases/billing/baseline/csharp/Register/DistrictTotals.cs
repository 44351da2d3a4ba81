using System;

namespace Migrated.Register;

using Migrated.Runtime.Core;

/// <summary>Migrated from copy/TOTALS.cpy.</summary>
public sealed class DistrictTotals
{
    private int _districtBills = 0;
    private int _districtEnergy = 0;
    private BigDecimal _districtDue = 0;

    public int DistrictBills
    {
        get => _districtBills;
        set => _districtBills = Math.Abs(value % 100_000);
    }

    public int DistrictEnergy
    {
        get => _districtEnergy;
        set => _districtEnergy = Math.Abs(value % 100_000_000);
    }

    public BigDecimal DistrictDue
    {
        get => _districtDue;
        set => _districtDue = Fit.Decimal(value, 11, 2);
    }
}
