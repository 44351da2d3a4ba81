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
        int length = file.ReadLine(Area);
        if (length < 0)
        {
            return FileStatus.EndOfFile;
        }
        Area.WriteText(length, Area.Size - length, "");
        RecordSize = length;
        return FileStatus.Success;
    }

    public override void WriteRecord(BufferedFile file, Storage data)
    {
        int length = data.Size;
        while (length > 0 && data.Bytes[data.Offset + length - 1] == ' ')
        {
            length--;
        }
        file.Write(data.Window(0, length));
    }

    public override string Terminator() => "\n";
}
