namespace Migrated.Register;

using Migrated.Runtime.Cobol;
using Migrated.Runtime.Core;

/// <summary>Migrated from src/REGISTER.cbl.</summary>
public sealed class TitleLine : Storage
{
    private static readonly NumberPicture TitleDatePicture = new NumberPicture("9999/99/99");
    private static readonly NumberPicture TitlePagePicture = new NumberPicture("ZZ9");

    private TitleLine(Storage storage)
        : base(storage.Bytes, storage.Offset, 94)
    {
    }

    public static TitleLine Create()
    {
        var created = new TitleLine(Storage.Blank(94));
        created.SetInitialValues();
        return created;
    }

    public string TitleDate
    {
        get => ReadText(40, 10);
        set => WriteText(40, 10, value);
    }

    public string TitlePage
    {
        get => ReadText(91, 3);
        set => WriteText(91, 3, value);
    }

    public void EditTitleDate(BigDecimal value)
    {
        TitleDate = TitleDatePicture.Edit(value);
    }

    public void EditTitlePage(BigDecimal value)
    {
        TitlePage = TitlePagePicture.Edit(value);
    }

    public void SetInitialValues()
    {
        WriteText(0, 40, "RIVERSIDE POWER - BILLING REGISTER");
        TitleDate = TitleDatePicture.Edit(0);
        WriteText(86, 5, "PAGE");
        TitlePage = TitlePagePicture.Edit(0);
    }
}
