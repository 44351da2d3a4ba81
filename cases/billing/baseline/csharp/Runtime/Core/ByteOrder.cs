namespace Migrated.Runtime.Core;

public enum ByteOrder
{
    BigEndian,
    LittleEndian,
}
