namespace Migrated.Makebill;

using Migrated.Application;
using Migrated.Copybooks;
using Migrated.Runtime.Cobol;
using Migrated.Runtime.Core;

/// <summary>
/// Matches the readings with the customer master, and writes the
/// bills and next month's master.
///
/// Migrated from src/MAKEBILL.cbl.
/// </summary>
public sealed class MakebillProgram
{
    private readonly Console _console;
    private readonly Programs _programs;
    private readonly RecordFile _oldMaster;
    private readonly RecordFile _newMaster;
    private readonly RecordFile _readingFile;
    private readonly RecordFile _billFile;
    private int _returnCode = 0;
    private readonly Storage _oldMasterRecord;
    private readonly Storage _newMasterRecord;
    private readonly Reading _reading;
    private readonly Bill _bill;
    private readonly Customer _customer = Customer.Create();
    private string _masterStatus = "  ";
    private string _nextReadingKey = new string(' ', 9);
    private readonly int _meterCapacity = 1_000_000;
    private readonly BigDecimal _lateFeeRate = 0.015m;
    private int _billCount = 0;
    private int _queryCount = 0;

    public MakebillProgram(RunUnit runUnit, Programs programs)
    {
        _console = runUnit.Console;
        _programs = programs;
        _oldMaster = new RecordFile(runUnit, "customers.dat", 44);
        _newMaster = new RecordFile(runUnit, "customers-next.dat", 44);
        _readingFile = new RecordFile(runUnit, "readings.dat", 23);
        _billFile = new RecordFile(runUnit, "bills.dat", 64);
        _oldMasterRecord = _oldMaster.Area;
        _newMasterRecord = _newMaster.Area;
        _reading = Reading.Over(_readingFile.Area);
        _bill = Bill.Over(_billFile.Area);
        _oldMaster.OnStatus((string status) => _masterStatus = Fit.Text(status, 2));
    }

    /// <summary>Runs the program, and gives its return code.</summary>
    public int Run()
    {
        OpenFiles();
        BillCustomers();
        Finish();
        return _returnCode;
    }

    private void OpenFiles()
    {
        _oldMaster.OpenInput();
        if (_masterStatus != "00")
        {
            MasterFault();
        }
        _readingFile.OpenInput();
        _newMaster.OpenOutput();
        _billFile.OpenOutput();
        NextReading();
    }

    private void BillCustomers()
    {
        while (_oldMaster.ReadInto(_customer))
        {
            if (_masterStatus != "00")
            {
                MasterFault();
            }
            while (string.CompareOrdinal(_nextReadingKey, _customer.CustomerKey) < 0)
            {
                SkipStrayReading();
            }
            if (_nextReadingKey == _customer.CustomerKey)
            {
                BillCustomer();
                NextReading();
            }
            // A closed account leaves the master once it is settled.
            if (_customer.IsAccountClosed() && _customer.Balance == 0)
            {
                continue;
            }
            _newMasterRecord.CopyFrom(_customer);
            _newMaster.Write(_newMasterRecord);
        }
    }

    private void BillCustomer()
    {
        _customer.Balance -= _reading.Payment;
        if (_customer.IsAccountClosed())
        {
            return;
        }
        StartBill();
        _returnCode = _programs.Ratebill().Run(_customer, _bill);
        if (!_bill.IsRated())
        {
            QueryAccount();
            return;
        }
        AddLateFee();
        _customer.Balance = _customer.Balance + _bill.StandingCharge + _bill.EnergyCharge - _bill.Rebate
            + _bill.LateFee + _bill.Tax;
        _bill.AmountDueBytes().CopyFrom(_customer.BalanceBytes());
        _customer.LastReading = _reading.MeterValue;
        _billFile.Write(_bill);
        _billCount = (_billCount + 1) % 100_000;
    }

    private void StartBill()
    {
        _bill.Clear();
        _bill.BillDistrict = _customer.District;
        _bill.BillAccountBytes().CopyFrom(_customer.AccountNumberBytes());
        _bill.BillName = _customer.CustomerName;
        _bill.BillTariff = _customer.TariffCode;
        _bill.BillBasis = _reading.ReadingKind;
        // A meter that reads lower than last time has rolled over.
        if (_reading.MeterValue < _customer.LastReading)
        {
            _bill.KilowattHours = _meterCapacity - _customer.LastReading + _reading.MeterValue;
        }
        else
        {
            _bill.KilowattHours = _reading.MeterValue - _customer.LastReading;
        }
    }

    private void AddLateFee()
    {
        if (_customer.Balance > 0)
        {
            _customer.MonthsOverdue++;
        }
        else
        {
            _customer.MonthsOverdue = 0;
        }
        // The first month is free of charge.
        if (_customer.MonthsOverdue > 1 && !_customer.IsOnLowIncomePlan())
        {
            _bill.LateFee = (_customer.Balance * _lateFeeRate).RoundTo(2);
        }
    }

    private void QueryAccount()
    {
        if (_bill.IsUnknownTariff())
        {
            _console.PrintLine(_customer.CustomerKey + " HAS NO TARIFF " + _customer.TariffCode);
        }
        else if (_bill.IsChargeTooLarge())
        {
            _console.PrintLine(_customer.CustomerKey + " CANNOT HAVE USED " + Digits.Of(_bill.KilowattHours, 6)
                + " KWH");
        }
        _queryCount = (_queryCount + 1) % 100_000;
    }

    private void SkipStrayReading()
    {
        _console.PrintLine(_reading.ReadingKey + " IS NOT A CUSTOMER");
        _queryCount = (_queryCount + 1) % 100_000;
        NextReading();
    }

    private void NextReading()
    {
        if (_readingFile.Read())
        {
            _nextReadingKey = _reading.ReadingKey;
        }
        else
        {
            MarkReadingsExhausted();
        }
    }

    private void Finish()
    {
        while (!IsReadingsExhausted())
        {
            SkipStrayReading();
        }
        _oldMaster.Close();
        _newMaster.Close();
        _readingFile.Close();
        _billFile.Close();
        _console.PrintLine("BILLS WRITTEN " + Digits.Of(_billCount, 5) + ", QUERIES " + Digits.Of(_queryCount, 5));
        if (_queryCount > 0)
        {
            _returnCode = 4;
        }
    }

    private void MasterFault()
    {
        _console.PrintLine("CUSTOMER MASTER UNUSABLE, STATUS " + _masterStatus);
        _returnCode = 16;
        throw new StopRun(_returnCode);
    }

    private bool IsReadingsExhausted() => Texts.IsHighValues(_nextReadingKey);

    private void MarkReadingsExhausted()
    {
        _nextReadingKey = new string('\u00ff', 9);
    }
}
