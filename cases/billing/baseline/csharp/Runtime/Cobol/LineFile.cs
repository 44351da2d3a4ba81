namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>One record a line, without its trailing spaces. What does not fit in the area is dropped when a line is read.</summary>
public sealed class LineFile : SequentialFile
{
    public LineFile(RunUnit runUnit, string assignedName, int size)
        : base(runUnit, assignedName, size)
    {
    }

    public override string ReadRecord(BufferedFile file)
    {
        int length = 0;
        int code = file.ReadByte();
        while (code >= 0 && code != '\n')
        {
            if (code != '\r' && length < Area.Size)
            {
                Area.PutByte(length, code);
                length++;
            }
            code = file.ReadByte();
        }
        if (code < 0 && length == 0)
        {
            return FileStatus.EndOfFile;
        }
        Area.WriteText(length, Area.Size - length, "");
        RecordSize = length;
        return FileStatus.Success;
    }

    public override void WriteRecord(BufferedFile file, Storage data)
    {
        file.WriteText(Texts.TrimEnd(data.Text()));
    }

    public override string Terminator() => "\n";
}
