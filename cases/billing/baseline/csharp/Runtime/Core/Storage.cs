using System;
using System.Text;

namespace Migrated.Runtime.Core;

/// <summary>A window on bytes that other windows may share. Every stored record is one.</summary>
public class Storage
{
    public byte[] Bytes { get; }
    public int Offset { get; }
    public int Size { get; }

    public Storage(byte[] bytes, int offset, int size)
    {
        Bytes = bytes;
        Offset = offset;
        Size = size;
    }

    /// <summary>Bytes of their own that hold the text.</summary>
    public static Storage Holding(string text) => new Storage(Encoding.Latin1.GetBytes(text), 0, text.Length);

    public static Storage Blank(int size) => Holding(new string(' ', size));

    public string Text() => ReadText(0, Size);

    /// <summary>Cuts the text on the right, or pads it with spaces.</summary>
    public void Assign(string text)
    {
        WriteText(0, Size, text);
    }

    /// <summary>Cuts the other bytes on the right, or pads them with spaces.</summary>
    public void CopyFrom(Storage other)
    {
        int shared = Math.Min(Size, other.Size);
        Array.Copy(other.Bytes, other.Offset, Bytes, Offset, shared);
        if (shared < Size)
        {
            Array.Fill(Bytes, (byte)((int)' '), Offset + shared, Size - shared);
        }
    }

    /// <summary>Repeats the pattern to the end.</summary>
    public void Fill(string pattern)
    {
        if (pattern.Length == 1 && Size > 0)
        {
            Array.Fill(Bytes, (byte)((int)pattern[0]), Offset, Size);
            return;
        }
        for (int index = 0; index < Size; index++)
        {
            Bytes[Offset + index] = (byte)pattern[index % pattern.Length];
        }
    }

    /// <summary>The bytes from a place on; the first place is 1.</summary>
    public Storage Slice(int start, int length) => Window(start - 1, length);

    /// <summary>The operations below serve the accessors of records, so they take offsets, which count from 0.</summary>
    public Storage Window(int at, int length) => new Storage(Bytes, Offset + at, length);

    public int ByteAt(int at) => IsInside(at, 1) ? Bytes[Offset + at] : ByteOutside(Offset + at);

    public void PutByte(int at, int value)
    {
        Bytes[Offset + at] = (byte)value;
    }

    public string ReadText(int at, int length) => IsInside(at, length)
        ? Encoding.Latin1.GetString(Bytes, Offset + at, length) : TextOutside(at, length);

    public void WriteText(int at, int length, string text)
    {
        int kept = Math.Min(length, text.Length);
        Strings.PutText(Bytes, Offset + at, kept, text);
        if (kept < length)
        {
            Array.Fill(Bytes, (byte)((int)' '), Offset + at + kept, length - kept);
        }
    }

    /// <summary>Negative, zero or positive, as these bytes come before, with or after the text.</summary>
    public int CompareText(int at, int length, string text)
    {
        if (!IsInside(at, length))
        {
            return CopyOfPart(at, length).CompareText(0, length, text);
        }
        int start = Offset + at;
        int shared = Math.Min(length, text.Length);
        int index = 0;
        while (index < shared && Bytes[start + index] == text[index])
        {
            index++;
        }
        return index == shared ? length - text.Length : Bytes[start + index] - text[index];
    }

    /// <summary>Lets code that reads the bytes directly also read what lies outside.</summary>
    public Storage CopyOfPart(int at, int length) => Holding(TextOutside(at, length));

    public bool IsInside(int at, int length) => Offset + at >= 0 && Offset + at + length <= Bytes.Length && length >= 0;

    private string TextOutside(int at, int length)
    {
        string text = "";
        for (int index = at; index < at + length; index++)
        {
            text += ((char)ByteAt(index)).ToString();
        }
        return text;
    }

    /// <summary>Loops often look one element too far before they test their bound, so what lies just outside reads as zeros.</summary>
    private int ByteOutside(int place)
    {
        if (place < -Bytes.Length || place >= 2 * Bytes.Length)
        {
            throw new Failure("a subscript or a part of an item lies far outside its record");
        }
        return 0;
    }
}
