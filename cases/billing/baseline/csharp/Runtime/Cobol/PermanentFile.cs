using System;

namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>A file that a program opens, reads and writes itself, unlike the work file of a sort.</summary>
public abstract class PermanentFile : DataFile
{
    /// <summary>With it, records differ in size: from this to that of the area.</summary>
    public int? LeastSize { get; } = null;
    /// <summary>Of the record that was read last.</summary>
    public int RecordSize { get; set; } = 0;
    /// <summary>The last operation read a record.</summary>
    public bool HasCurrentRecord { get; set; } = false;
    private readonly Func<int>? _sizeSupplier = null;
    private readonly Action<int>? _sizeListener = null;

    public PermanentFile(RunUnit runUnit, string assignedName, int size)
        : base(runUnit, assignedName, size)
    {
    }

    public override bool Read() => FinishUnless('1', Fetch());

    public bool ReadInto(Storage target)
    {
        bool isBeforeEnd = Read();
        if (Succeeded())
        {
            target.CopyFrom(LastRecord());
        }
        return isBeforeEnd;
    }

    public override Storage LastRecord() => Area.Window(0, RecordSize);

    /// <summary>Fills the area, sets the record size, and gives a status.</summary>
    public abstract string FetchNext();

    public bool IsReadable() => Mode == OpenMode.Input || Mode == OpenMode.Update;

    public int WantedSize(Storage data) => _sizeSupplier == null ? data.Size : _sizeSupplier!();

    public bool IsTooShort(int size) => LeastSize != null && size < LeastSize!.Value;

    private string Fetch() => NoteRead(IsReadable() ? FetchNext() : FileStatus.NotOpenForReading);

    private string NoteRead(string result)
    {
        HasCurrentRecord = FileStatus.IsGood(result);
        if (HasCurrentRecord && _sizeListener != null)
        {
            _sizeListener!(RecordSize);
        }
        return result;
    }

    /// <summary>False for a status that starts with the digit, which the caller deals with.</summary>
    public bool FinishUnless(char digit, string result)
    {
        if (result[0] == digit)
        {
            Report(result);
            return false;
        }
        Finish(result);
        return true;
    }
}
