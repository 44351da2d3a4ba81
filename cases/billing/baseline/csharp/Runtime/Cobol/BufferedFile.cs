using System;

namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>Reads or writes an open file from front to back, a block at a time.</summary>
public sealed class BufferedFile
{
    private const int BlockSize = 65_536;

    public bool HasFailed { get; set; } = false;
    private readonly RawFile _file;
    private readonly byte[] _buffer = new byte[BlockSize];
    /// <summary>Where the buffer lies in the file.</summary>
    private long _start;
    private int _used = 0;
    private int _loaded = 0;
    private bool _isWriting = false;

    public BufferedFile(RawFile file, long start)
    {
        _file = file;
        _start = start;
    }

    public long Position() => _start + _used;

    /// <summary>Negative at the end of the file.</summary>
    public int ReadByte()
    {
        if (!HasInput())
        {
            return -1;
        }
        _used++;
        return _buffer[_used - 1];
    }

    /// <summary>Gives how many bytes it read: fewer than the storage holds only at the end of the file.</summary>
    public int Read(Storage storage)
    {
        int done = 0;
        while (done < storage.Size && HasInput())
        {
            int count = Math.Min(storage.Size - done, _loaded - _used);
            Array.Copy(_buffer, _used, storage.Bytes, storage.Offset + done, count);
            _used += count;
            done += count;
        }
        return done;
    }

    /// <summary>
    /// Reads up to a line feed, and gives how many bytes it kept, or -1 at the end of the file. It drops carriage returns,
    /// and what does not fit.
    /// </summary>
    public int ReadLine(Storage storage)
    {
        int length = 0;
        while (HasInput())
        {
            int stop = NextBreak();
            int count = Math.Min(stop - _used, storage.Size - length);
            Array.Copy(_buffer, _used, storage.Bytes, storage.Offset + length, count);
            length += count;
            _used = Math.Min(_loaded, stop + 1);
            if (stop < _loaded && _buffer[stop] == '\n')
            {
                return length;
            }
        }
        return length == 0 ? -1 : length;
    }

    public void Write(Storage storage)
    {
        _isWriting = true;
        int done = 0;
        while (done < storage.Size)
        {
            int count = Math.Min(storage.Size - done, BlockSize - _used);
            Array.Copy(storage.Bytes, storage.Offset + done, _buffer, _used, count);
            _used += count;
            done += count;
            if (_used == BlockSize)
            {
                Flush();
            }
        }
    }

    public void WriteText(string text)
    {
        if (text.Length == 0)
        {
            return;
        }
        else if (_used + text.Length >= BlockSize)
        {
            Write(Storage.Holding(text));
        }
        else
        {
            _isWriting = true;
            Strings.PutText(_buffer, _used, text.Length, text);
            _used += text.Length;
        }
    }

    /// <summary>Replaces bytes that have been read.</summary>
    public void WriteAt(long place, Storage storage)
    {
        HasFailed = !_file.Write(place, storage.Bytes, storage.Offset, storage.Size) || HasFailed;
    }

    public void Close()
    {
        if (_isWriting)
        {
            Flush();
        }
        _file.Close();
    }

    public void Flush()
    {
        WriteAt(_start, new Storage(_buffer, 0, _used));
        _start += _used;
        _used = 0;
    }

    /// <summary>Of the next line feed or carriage return in the buffer, or else its end.</summary>
    private int NextBreak()
    {
        int last = _loaded - 1;
        for (int offset = _used; offset <= last; offset++)
        {
            int code = _buffer[offset];
            if (code <= '\r' && (code == '\n' || code == '\r'))
            {
                return offset;
            }
        }
        return _loaded;
    }

    private bool HasInput()
    {
        if (_used == _loaded)
        {
            _start += _loaded;
            _used = 0;
            _loaded = _file.Read(_start, _buffer, 0, BlockSize);
        }
        return _used < _loaded;
    }
}
