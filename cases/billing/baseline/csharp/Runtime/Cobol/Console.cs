using System;

namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>The standard streams.</summary>
public sealed class Console
{
    private readonly Host _host;

    public Console(Host host)
    {
        _host = host;
    }

    public void PrintLine(string text)
    {
        _host.Write(text + "\n");
    }

    /// <summary>A single space at the end of the input.</summary>
    public string ReadLine()
    {
        string? line = _host.ReadLine();
        if (line == null)
        {
            return " ";
        }
        return line!;
    }

    public string ReadLineUpTo(int length)
    {
        string line = ReadLine();
        return line[0..Math.Min(length, line.Length)];
    }
}
