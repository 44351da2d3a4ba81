namespace Migrated.Runtime.Core;

/// <summary>Numbers stored in two's complement. Writing wraps at the capacity of the bytes, so cut a value to its digits first.</summary>
public static class Binary
{
    public static int ReadInt(Storage storage, int at, int size, bool signed,
        ByteOrder order) => (int)ReadLong(storage, at, size, signed, order);

    public static long ReadLong(Storage storage, int at, int size, bool signed, ByteOrder order)
    {
        long value = 0;
        for (int rank = 1; rank <= size; rank++)
        {
            value = (value << 8) | ((long)storage.ByteAt(Place(at, size, order, size - rank)));
        }
        int unusedBits = 64 - 8 * size;
        return signed ? (value << unusedBits) >> unusedBits : value;
    }

    public static void WriteLong(Storage storage, int at, int size, ByteOrder order, long value)
    {
        for (int weight = 0; weight < size; weight++)
        {
            storage.PutByte(Place(at, size, order, weight), (int)((value >> (8 * weight)) & 255L));
        }
    }

    /// <summary>Where the byte lies that counts 256 to the power of the weight.</summary>
    private static int Place(int at, int size, ByteOrder order, int weight) => order == ByteOrder.LittleEndian
        ? at + weight : at + size - 1 - weight;
}
