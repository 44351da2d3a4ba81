using System;

namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>What files of every organisation share. Each operation ends in a status; a bad one that nobody hears of is a failure.</summary>
public abstract class DataFile
{
    /// <summary>Holds the record that was read last, or is about to be written.</summary>
    public Storage Area { get; }
    public OpenMode Mode { get; set; } = OpenMode.Closed;
    public bool IsOptional { get; } = false;
    /// <summary>While a sort or a report works on the file, the program hears of no status and no fault.</summary>
    public bool IsQuiet { get; } = false;
    public Host Host { get; }
    private readonly Func<string> _name;
    private string _status = FileStatus.Success;
    private readonly bool _isLocked = false;
    private OpenMode _requestedMode = OpenMode.Closed;
    private Action<string>? _statusListener = null;
    private readonly OrderedMap<OpenMode, Action> _errorHandlers = new OrderedMap<OpenMode, Action>();
    private readonly Action? _errorHandler = null;

    public DataFile(RunUnit runUnit, string assignedName, int size)
    {
        Host = runUnit.Host;
        _name = () => assignedName;
        Area = new Storage(new byte[size], 0, size);
        runUnit.AtEnd(() => Release());
    }

    public void OnStatus(Action<string> listener)
    {
        _statusListener = listener;
    }

    public bool Succeeded() => FileStatus.IsGood(_status);

    public void OpenInput()
    {
        Open(OpenMode.Input);
    }

    public void OpenOutput()
    {
        Open(OpenMode.Output);
    }

    public void Close()
    {
        Finish(Mode == OpenMode.Closed ? FileStatus.NotOpen : Release());
    }

    /// <summary>Reads the next record into the area. False only at the end of the file.</summary>
    public abstract bool Read();

    public abstract Storage LastRecord();

    /// <summary>The data lies at the start of the area.</summary>
    public abstract void Write(Storage data);

    /// <summary>Gives a status.</summary>
    public abstract string Detach();

    /// <summary>Reaches what lies at the path, sets the mode and gives a status. Not every file can be opened.</summary>
    public virtual string Connect(string path, OpenMode wanted, bool isMissing) => FileStatus.Denied;

    public bool Exists(string path) => Host.FileExists(path);

    /// <summary>Of opening a folder.</summary>
    public string FolderStatus() => FileStatus.Denied;

    public void Finish(string result)
    {
        Report(result);
        if (Succeeded() || IsQuiet)
        {
            return;
        }
        if (_errorHandler != null)
        {
            _errorHandler!();
        }
        else if (_errorHandlers.ContainsKey(_requestedMode))
        {
            Action handler = _errorHandlers[_requestedMode];
            handler();
        }
        else if (_statusListener == null)
        {
            throw new Failure("file status " + result + " on " + Texts.TrimEnd(_name()));
        }
    }

    /// <summary>For a status that the caller deals with.</summary>
    public void Report(string result)
    {
        _status = result;
        if (_statusListener != null && !IsQuiet)
        {
            _statusListener!(result);
        }
    }

    private void Open(OpenMode wanted)
    {
        if (Mode != OpenMode.Closed)
        {
            Finish(FileStatus.AlreadyOpen);
            return;
        }
        _requestedMode = wanted;
        if (_isLocked || GivenName() == "")
        {
            Finish(_isLocked ? FileStatus.Locked : FileStatus.BadName);
        }
        else
        {
            Finish(OpenPath(FileNames.PathOf(GivenName(), Host), wanted));
        }
    }

    public string OpenPath(string path, OpenMode wanted)
    {
        bool isMissing = wanted != OpenMode.Output && !Exists(path);
        if (Host.IsFolder(path))
        {
            return FolderStatus();
        }
        else if (isMissing && !IsOptional)
        {
            return FileStatus.Missing;
        }
        string result = Connect(path, wanted, isMissing);
        return isMissing && result == FileStatus.Success ? FileStatus.OptionalFileMissing : result;
    }

    private string GivenName() => Texts.Before(Texts.TrimEnd(_name()), "\0");

    private string Release()
    {
        string result = Mode == OpenMode.Closed ? FileStatus.Success : Detach();
        Mode = OpenMode.Closed;
        return result;
    }
}
