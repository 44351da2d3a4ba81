export enum ByteOrder {
    BigEndian,
    LittleEndian,
}
