/** For fewer bytes than this, a loop is quicker than a call into Node. */
const SHORT = 32;

/** A buffer that refuses an offset outside itself, where a typed array would say nothing. */
export class Bytes {
    private constructor(readonly buffer: Buffer) {}

    static ofSize(size: number): Bytes {
        return new Bytes(Buffer.alloc(size));
    }

    /** One byte a character. */
    static of(text: string): Bytes {
        return new Bytes(Buffer.from(text, 'latin1'));
    }

    get size(): number {
        return this.buffer.length;
    }

    get(offset: number): number {
        this.check(offset, 1);
        return this.buffer[offset];
    }

    set(offset: number, value: number): void {
        this.check(offset, 1);
        this.buffer[offset] = value;
    }

    text(offset: number, length: number): string {
        this.check(offset, length);
        return this.buffer.toString('latin1', offset, offset + length);
    }

    fill(offset: number, length: number, value: number): void {
        this.check(offset, length);
        if (length > 0) {
            this.buffer.fill(value, offset, offset + length);
        }
    }

    copyTo(offset: number, length: number, destination: Bytes, destinationOffset: number): void {
        this.check(offset, length);
        destination.check(destinationOffset, length);
        if (length >= SHORT || destination === this) {
            this.buffer.copy(destination.buffer, destinationOffset, offset, offset + length);
            return;
        }
        for (let index = 0; index < length; index++) {
            destination.buffer[destinationOffset + index] = this.buffer[offset + index];
        }
    }

    private check(offset: number, length: number): void {
        if (offset < 0 || length < 0 || offset + length > this.buffer.length) {
            throw new RangeError(`${length} byte(s) at offset ${offset} lie outside the ${this.buffer.length} there are`);
        }
    }
}
