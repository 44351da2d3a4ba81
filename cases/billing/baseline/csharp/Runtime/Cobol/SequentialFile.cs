using System;

namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>Records that are read and written in order.</summary>
public abstract class SequentialFile : DataFile
{
    /// <summary>With it, records differ in size: from this to that of the area.</summary>
    public int? LeastSize { get; } = null;
    /// <summary>Of the record that was read last.</summary>
    public int RecordSize { get; set; } = 0;
    public bool HasCurrentRecord { get; set; } = false;
    private BufferedFile? _stream = null;
    private bool _isAtEnd = false;
    private bool _isLineOpen = false;
    private readonly Func<int>? _sizeSupplier = null;
    private readonly Action<int>? _sizeListener = null;

    public SequentialFile(RunUnit runUnit, string assignedName, int size)
        : base(runUnit, assignedName, size)
    {
    }

    /// <summary>False only at the end of the file.</summary>
    public bool Read()
    {
        string result = Fetch();
        if (result == FileStatus.EndOfFile)
        {
            Report(result);
            return false;
        }
        Finish(result);
        return true;
    }

    public bool ReadInto(Storage target)
    {
        bool isBeforeEnd = Read();
        if (Succeeded())
        {
            target.CopyFrom(LastRecord());
        }
        return isBeforeEnd;
    }

    public virtual Storage LastRecord() => Area.Window(0, RecordSize);

    public void Write(Storage data)
    {
        Emit("", data, Terminator());
    }

    public void WriteAfter(int lines, Storage data)
    {
        Emit(Advance(lines), data, "");
    }

    public void WriteOnNewPage(Storage data)
    {
        Emit("\f", data, "");
    }

    /// <summary>Fills the area, sets the record size, and gives a status.</summary>
    public abstract string ReadRecord(BufferedFile file);

    public abstract void WriteRecord(BufferedFile file, Storage data);

    /// <summary>What follows a record that is written without advancing.</summary>
    public abstract string Terminator();

    public override void Attach(RawFile? file)
    {
        _stream = null;
        if (file != null)
        {
            _stream = new BufferedFile(file!, Mode == OpenMode.Extend ? file!.Size() : 0L);
        }
        _isAtEnd = false;
        _isLineOpen = false;
        HasCurrentRecord = false;
    }

    public override string Detach()
    {
        if (_stream == null)
        {
            return FileStatus.Success;
        }
        if (_isLineOpen)
        {
            _stream!.WriteText("\n");
        }
        _stream!.Close();
        return WritingStatus();
    }

    public BufferedFile OpenStream() => _stream!;

    public string WritingStatus() => OpenStream().HasFailed ? FileStatus.PermanentError : FileStatus.Success;

    public int WantedSize(Storage data) => _sizeSupplier == null ? data.Size : _sizeSupplier!();

    private string Fetch()
    {
        HasCurrentRecord = false;
        if (Mode != OpenMode.Input && Mode != OpenMode.Update)
        {
            return FileStatus.NotOpenForReading;
        }
        else if (_isAtEnd)
        {
            return FileStatus.ReadAfterEnd;
        }
        string result = _stream == null ? FileStatus.EndOfFile : ReadRecord(_stream!);
        _isAtEnd = result == FileStatus.EndOfFile;
        HasCurrentRecord = result.StartsWith("0", StringComparison.Ordinal);
        if (HasCurrentRecord && _sizeListener != null)
        {
            _sizeListener!(RecordSize);
        }
        return result;
    }

    private void Emit(string before, Storage data, string after)
    {
        HasCurrentRecord = false;
        int size = Math.Min(WantedSize(data), data.Size);
        if (Mode != OpenMode.Output && Mode != OpenMode.Extend)
        {
            Finish(FileStatus.NotOpenForWriting);
        }
        else if (LeastSize != null && size < LeastSize!.Value)
        {
            Finish(FileStatus.BadRecordSize);
        }
        else
        {
            BufferedFile file = OpenStream();
            file.WriteText(before);
            WriteRecord(file, Area.Window(0, size));
            file.WriteText(after);
            _isLineOpen = before != "" || (_isLineOpen && after == "");
            Finish(WritingStatus());
        }
    }

    private static string Advance(int lines) => lines == 0 ? "\r" : new string('\n', Math.Max(lines, 0));
}
