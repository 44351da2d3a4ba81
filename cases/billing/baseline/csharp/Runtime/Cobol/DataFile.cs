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
    private readonly Host _host;
    private readonly Func<string> _name;
    private string _status = FileStatus.Success;
    private readonly bool _isLocked = false;
    private OpenMode _requestedMode = OpenMode.Closed;
    private Action<string>? _statusListener = null;
    private readonly OrderedMap<OpenMode, Action> _errorHandlers = new OrderedMap<OpenMode, Action>();
    private readonly Action? _errorHandler = null;

    public DataFile(RunUnit runUnit, string assignedName, int recordSize)
    {
        _host = runUnit.Host;
        _name = () => assignedName;
        Area = new Storage(new byte[recordSize], 0, recordSize);
        runUnit.AtEnd(() => Release());
    }

    public void OnStatus(Action<string> listener)
    {
        _statusListener = listener;
    }

    public bool Succeeded() => _status.StartsWith("0", StringComparison.Ordinal);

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

    /// <summary>The file is null when it is optional and missing.</summary>
    public abstract void Attach(RawFile? file);

    /// <summary>Gives a status.</summary>
    public abstract string Detach();

    public void Finish(string result)
    {
        Report(result);
        if (Succeeded())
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
        if (_statusListener != null)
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
        string given = Texts.Before(Texts.TrimEnd(_name()), "\u0000");
        if (_isLocked || given == "")
        {
            Finish(_isLocked ? FileStatus.Locked : FileStatus.BadName);
            return;
        }
        Finish(OpenPath(FileNames.PathOf(given, _host), wanted));
    }

    private string OpenPath(string path, OpenMode wanted)
    {
        bool isMissing = wanted != OpenMode.Output && !_host.FileExists(path);
        if (_host.IsFolder(path))
        {
            return FileStatus.Denied;
        }
        else if (isMissing && !IsOptional)
        {
            return FileStatus.Missing;
        }
        RawFile? file = null;
        if (!isMissing || wanted != OpenMode.Input)
        {
            file = _host.OpenFile(path, AccessFor(wanted, isMissing));
            if (file == null)
            {
                return HasFolder(path) ? FileStatus.Denied : FileStatus.PermanentError;
            }
        }
        Mode = wanted;
        Attach(file);
        return isMissing ? FileStatus.OptionalFileMissing : FileStatus.Success;
    }

    private bool HasFolder(string path)
    {
        int length = path.Length;
        while (length > 0 && path[length - 1] != '/')
        {
            length--;
        }
        return length == 0 || _host.IsFolder(path[0..length]);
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

    private string Release()
    {
        string result = Mode == OpenMode.Closed ? FileStatus.Success : Detach();
        Mode = OpenMode.Closed;
        return result;
    }
}
