namespace Migrated.Checkrdg;

using Migrated.Runtime.Core;

/// <summary>Migrated from src/CHECKRDG.cbl.</summary>
public sealed class Given
{
    private string _givenDistrict = "  ";
    private string _givenAccount = new string(' ', 7);
    private string _givenMeter = new string(' ', 6);
    private string _givenKind = " ";
    private string _givenPayment = new string(' ', 9);

    public string GivenDistrict
    {
        get => _givenDistrict;
        set => _givenDistrict = Fit.Text(value, 2);
    }

    public string GivenAccount
    {
        get => _givenAccount;
        set => _givenAccount = Fit.Text(value, 7);
    }

    public string GivenMeter
    {
        get => _givenMeter;
        set => _givenMeter = Fit.Text(value, 6);
    }

    public string GivenKind
    {
        get => _givenKind;
        set => _givenKind = Fit.Text(value, 1);
    }

    public string GivenPayment
    {
        get => _givenPayment;
        set => _givenPayment = Fit.Text(value, 9);
    }

    public void Clear()
    {
        GivenDistrict = "";
        GivenAccount = "";
        GivenMeter = "";
        GivenKind = "";
        GivenPayment = "";
    }
}
