import { ByteOrder } from './ByteOrder.js';
import type { Storage } from './Storage.js';

/** Numbers stored in two's complement. Writing wraps at the capacity of the bytes, so cut a value to its digits first. */
export class Binary {
    static readInt(storage: Storage, at: number, size: number, signed: boolean, order: ByteOrder): number {
        return Number(Binary.readLong(storage, at, size, signed, order));
    }

    static readLong(storage: Storage, at: number, size: number, signed: boolean, order: ByteOrder): bigint {
        let value = 0n;
        for (let rank = 1; rank <= size; rank++) {
            value = BigInt.asIntN(64,
                value << BigInt(8)) | BigInt(storage.byteAt(Binary.place(at, size, order, size - rank)));
        }
        const unusedBits = 64 - 8 * size;
        return signed ? BigInt.asIntN(64, value << BigInt(unusedBits)) >> BigInt(unusedBits) : value;
    }

    static writeLong(storage: Storage, at: number, size: number, order: ByteOrder, value: bigint): void {
        for (let weight = 0; weight < size; weight++) {
            storage.putByte(Binary.place(at, size, order, weight), Number((value >> BigInt(8 * weight)) & 255n));
        }
    }

    /** Where the byte lies that counts 256 to the power of the weight. */
    private static place(at: number, size: number, order: ByteOrder, weight: number): number {
        return order === ByteOrder.LittleEndian ? at + weight : at + size - 1 - weight;
    }
}
