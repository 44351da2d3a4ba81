namespace Migrated.Runtime.Cobol;

public static class FileStatus
{
    public const string Success = "00";
    public const string WrongLength = "04";
    public const string OptionalFileMissing = "05";
    public const string EndOfFile = "10";
    public const string PermanentError = "30";
    public const string BadName = "31";
    public const string Missing = "35";
    public const string Denied = "37";
    public const string Locked = "38";
    public const string AlreadyOpen = "41";
    public const string NotOpen = "42";
    public const string BadRecordSize = "44";
    public const string ReadAfterEnd = "46";
    public const string NotOpenForReading = "47";
    public const string NotOpenForWriting = "48";

    public static bool IsGood(string status) => status[0] == '0';
}
