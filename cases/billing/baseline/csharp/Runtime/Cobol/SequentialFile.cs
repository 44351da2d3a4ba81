using System;

namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>Records that are read and written in order.</summary>
public abstract class SequentialFile : PermanentFile
{
    private BufferedFile? _stream = null;
    public bool IsAtEnd { get; set; } = false;
    private bool _isLineOpen = false;

    public SequentialFile(RunUnit runUnit, string assignedName, int size)
        : base(runUnit, assignedName, size)
    {
    }

    public override void Write(Storage data)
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

    public override string Connect(string path, OpenMode wanted, bool isMissing)
    {
        RawFile? file = null;
        if (!isMissing || wanted != OpenMode.Input)
        {
            file = Host.OpenFile(path, AccessFor(wanted, isMissing));
            if (file == null)
            {
                return FileNames.RefusalOf(path, Host);
            }
        }
        Mode = wanted;
        _stream = null;
        if (file != null)
        {
            _stream = new BufferedFile(file!, wanted == OpenMode.Extend ? file!.Size() : 0L);
        }
        IsAtEnd = false;
        _isLineOpen = false;
        HasCurrentRecord = false;
        return FileStatus.Success;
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

    public override string FetchNext()
    {
        if (IsAtEnd)
        {
            return FileStatus.ReadAfterEnd;
        }
        string result = _stream == null ? FileStatus.EndOfFile : ReadRecord(_stream!);
        IsAtEnd = result == FileStatus.EndOfFile;
        return result;
    }

    /// <summary>Gives a status.</summary>
    public string Put(string before, Storage data, string after)
    {
        BufferedFile file = OpenStream();
        file.WriteText(before);
        WriteRecord(file, data);
        file.WriteText(after);
        _isLineOpen = before != "" || (_isLineOpen && after == "");
        return WritingStatus();
    }

    private void Emit(string before, Storage data, string after)
    {
        Storage? content = ContentOf(data);
        if (content != null)
        {
            Finish(Put(before, content!, after));
        }
    }

    /// <summary>Null when the record must not be written, which ends the statement.</summary>
    private Storage? ContentOf(Storage data)
    {
        HasCurrentRecord = false;
        int size = Math.Min(WantedSize(data), data.Size);
        if (Mode != OpenMode.Output && Mode != OpenMode.Extend)
        {
            Finish(FileStatus.NotOpenForWriting);
        }
        else if (IsTooShort(size))
        {
            Finish(FileStatus.BadRecordSize);
        }
        else
        {
            return size == Area.Size ? Area : Area.Window(0, size);
        }
        return null;
    }

    private static FileAccess AccessFor(OpenMode wanted, bool isMissing)
    {
        if (wanted == OpenMode.Output || isMissing)
        {
            return FileAccess.Replace;
        }
        else if (wanted == OpenMode.Input)
        {
            return FileAccess.Read;
        }
        return wanted == OpenMode.Extend ? FileAccess.Append : FileAccess.Update;
    }

    private static string Advance(int lines) => lines == 0 ? "\r" : new string('\n', Math.Max(lines, 0));
}
