namespace Migrated.Ratebill;

using Migrated.Copybooks;
using Migrated.Runtime.Cobol;
using Migrated.Runtime.Core;

/// <summary>
/// Prices a month's energy by the customer's tariff.
///
/// Invariant: tariffCount >= 0 and tariffCount &lt;= 20
/// Migrated from src/RATEBILL.cbl.
/// </summary>
public sealed class RatebillProgram
{
    private readonly LineFile _tariffFile;
    private readonly Storage _tariffLine;
    private int _tariffCount = 0;
    private readonly TariffTable _tariffTable = TariffTable.Create();
    private readonly BigDecimal _rebateShare = 0.25m;
    private readonly BigDecimal _greatestRebate = 40;
    private int _pricedEnergy = 0;
    private int _bandEnd = 0;
    private BigDecimal _exactCharge = 0;
    private Customer _customer = Customer.Create();
    private Bill _bill = Bill.Create();
    private int _tariffIndex = 1;
    private int _bandIndex = 1;

    public RatebillProgram(RunUnit runUnit)
    {
        _tariffFile = new LineFile(runUnit, "tariffs.txt", 44);
        _tariffLine = _tariffFile.Area;
    }

    /// <summary>Runs the program, and gives its return code.</summary>
    public int Run(Customer customer, Bill bill)
    {
        _customer = customer;
        _bill = bill;
        RateBill();
        return 0;
    }

    private void RateBill()
    {
        if (_tariffCount == 0)
        {
            LoadTariffs();
        }
        _tariffIndex = 1;
        while (_tariffIndex <= _tariffCount && _tariffTable.CompareTariffId(_tariffIndex, _customer.TariffCode) != 0)
        {
            _tariffIndex++;
        }
        if (_tariffIndex > _tariffCount)
        {
            _bill.MarkUnknownTariff();
        }
        else
        {
            ApplyTariff();
        }
    }

    private void LoadTariffs()
    {
        _tariffFile.OpenInput();
        ReadTariffs();
        CloseTariffs();
    }

    private void ReadTariffs()
    {
        while (_tariffFile.Read())
        {
            _tariffCount = (_tariffCount + 1) % 100;
            _tariffTable.GetTariff(_tariffCount).CopyFrom(_tariffLine);
            if (_tariffCount >= 20)
            {
                break;
            }
        }
    }

    private void CloseTariffs()
    {
        _tariffFile.Close();
    }

    private void ApplyTariff()
    {
        _bill.MarkRated();
        _bill.StandingCharge = _tariffTable.GetTariff(_tariffIndex).MonthlyCharge;
        _pricedEnergy = 0;
        _exactCharge = 0;
        for (_bandIndex = 1; _bandIndex <= 3 && _pricedEnergy != _bill.KilowattHours; _bandIndex++)
        {
            PriceBand();
        }
        BigDecimal result = _exactCharge.RoundTo(2);
        if (result < 100_000)
        {
            _bill.EnergyCharge = result;
        }
        else
        {
            _bill.MarkChargeTooLarge();
        }
        if (_customer.IsOnLowIncomePlan())
        {
            GrantRebate();
        }
        _bill.Tax = (_tariffTable.GetTariff(_tariffIndex).TaxRate
            * (_bill.StandingCharge + _bill.EnergyCharge - _bill.Rebate)).RoundTo(2);
    }

    private void PriceBand()
    {
        _bandEnd = _tariffTable.GetTariff(_tariffIndex).GetBand(_bandIndex).BandLimit;
        if (_bandEnd > _bill.KilowattHours)
        {
            _bandEnd = _bill.KilowattHours;
        }
        _exactCharge = Fit.Decimal(_exactCharge
            + _tariffTable.GetTariff(_tariffIndex).GetBand(_bandIndex).UnitPrice * (_bandEnd - _pricedEnergy), 12, 5)
            .Abs();
        _pricedEnergy = _bandEnd;
    }

    private void GrantRebate()
    {
        // Fractions of a cent stay with the supplier.
        _bill.Rebate = (_bill.EnergyCharge * _rebateShare).TruncateTo(2);
        if (_bill.Rebate > _greatestRebate)
        {
            _bill.Rebate = _greatestRebate;
        }
    }
}
