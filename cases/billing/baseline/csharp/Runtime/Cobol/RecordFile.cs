namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>Records without separators. Where their size varies, four bytes go before each, of which the first two give it.</summary>
public sealed class RecordFile : SequentialFile
{
    private const int HeaderSize = 4;

    private readonly Storage _header = new Storage(new byte[HeaderSize], 0, HeaderSize);
    private long _recordStart = 0;

    public RecordFile(RunUnit runUnit, string assignedName, int size)
        : base(runUnit, assignedName, size)
    {
    }

    /// <summary>Where all records have one size, one that was cut short ends in what the area held before.</summary>
    public override Storage LastRecord() => LeastSize == null ? Area : Area.Window(0, RecordSize);

    public override string ReadRecord(BufferedFile file)
    {
        int expected = Area.Size;
        if (LeastSize != null)
        {
            int headerBytes = file.Read(_header);
            if (headerBytes < HeaderSize)
            {
                return headerBytes == 0 ? FileStatus.EndOfFile : FileStatus.PermanentError;
            }
            expected = Binary.ReadInt(_header, 0, 2, false, ByteOrder.BigEndian);
        }
        if (Mode == OpenMode.Update)
        {
            _recordStart = file.Position();
        }
        RecordSize = file.Read(expected < Area.Size ? Area.Window(0, expected) : Area);
        for (int surplus = Area.Size + 1; surplus <= expected; surplus++)
        {
            file.ReadByte();
        }
        if (RecordSize == 0 && expected > 0)
        {
            return FileStatus.EndOfFile;
        }
        return RecordSize == expected ? FileStatus.Success : FileStatus.WrongLength;
    }

    public override void WriteRecord(BufferedFile file, Storage data)
    {
        if (LeastSize != null)
        {
            Binary.WriteLong(_header, 0, 2, ByteOrder.BigEndian, data.Size);
            file.Write(_header);
        }
        file.Write(data);
    }

    public override string Terminator() => "";
}
