namespace Migrated.Runtime.Core;

using System;
using System.IO;

/// <summary>An open file, without a buffer. A pipe can be read and written too, in order.</summary>
public class RawFile(Stream stream)
{
    /// <summary>Gives how many bytes it read: fewer than asked only at the end of the file.</summary>
    public virtual int Read(long position, byte[] buffer, int offset, int length)
    {
        Seek(position);
        return stream.ReadAtLeast(buffer.AsSpan(offset, length), length, throwOnEndOfStream: false);
    }

    /// <summary>False when the system refuses, as on a full disk.</summary>
    public virtual bool Write(long position, byte[] buffer, int offset, int length)
    {
        try
        {
            Seek(position);
            stream.Write(buffer, offset, length);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    public virtual long Size() => stream.CanSeek ? stream.Length : 0;

    public virtual void Close() => stream.Dispose();

    private void Seek(long position)
    {
        if (stream.CanSeek)
        {
            stream.Position = position;
        }
    }
}
