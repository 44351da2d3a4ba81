package migrated.runtime.core;

public enum ByteOrder {
    BIG_ENDIAN, LITTLE_ENDIAN
}
