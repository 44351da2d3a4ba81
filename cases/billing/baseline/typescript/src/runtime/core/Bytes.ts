import { Buffer } from 'node:buffer';

/** For fewer bytes than this, a loop is quicker than a call into Node. */
const SHORT = 32;
/** Texts up to this length are joined at once, and longer ones only when they are read. */
const SHORT_TEXT = 12;

/** A buffer that refuses an offset outside itself, where a typed array would say nothing. */
export class Bytes {
    readonly size: number;

    private constructor(readonly buffer: Buffer) {
        this.size = buffer.length;
    }

    /** Small ones come from Node's pool, which is much quicker than memory of their own. */
    static ofSize(size: number): Bytes {
        if (size >= SHORT) {
            return new Bytes(Buffer.alloc(size));
        }
        const bytes = new Bytes(Buffer.allocUnsafe(size));
        bytes.fill(0, size, 0);
        return bytes;
    }

    /** One byte a character. */
    static of(text: string): Bytes {
        const bytes = new Bytes(Buffer.allocUnsafe(text.length));
        bytes.putText(0, text.length, text);
        return bytes;
    }

    get(offset: number): number {
        return this.buffer[offset] ?? this.refuse(offset, 1);
    }

    set(offset: number, value: number): void {
        this.check(offset, 1);
        this.buffer[offset] = value;
    }

    text(offset: number, length: number): string {
        this.check(offset, length);
        if (length > SHORT_TEXT) {
            return this.buffer.toString('latin1', offset, offset + length);
        }
        return this.shortText(offset, length);
    }

    /** The first characters of the text, one byte each. */
    putText(offset: number, length: number, text: string): void {
        this.check(offset, length);
        if (length >= SHORT) {
            this.buffer.write(text, offset, length, 'latin1');
            return;
        }
        const { buffer } = this;
        for (let index = 0; index < length; index++) {
            buffer[offset + index] = text.charCodeAt(index);
        }
    }

    fill(offset: number, length: number, value: number): void {
        this.check(offset, length);
        if (length >= SHORT) {
            this.buffer.fill(value, offset, offset + length);
            return;
        }
        const { buffer } = this;
        for (let index = 0; index < length; index++) {
            buffer[offset + index] = value;
        }
    }

    copyTo(offset: number, length: number, destination: Bytes, destinationOffset: number): void {
        this.check(offset, length);
        destination.check(destinationOffset, length);
        if (destination === this) {
            this.buffer.copyWithin(destinationOffset, offset, offset + length);
        } else if (length >= SHORT) {
            this.buffer.copy(destination.buffer, destinationOffset, offset, offset + length);
        } else {
            const source = this.buffer;
            const target = destination.buffer;
            for (let index = 0; index < length; index++) {
                target[destinationOffset + index] = source[offset + index];
            }
        }
    }

    private shortText(offset: number, length: number): string {
        const { buffer } = this;
        const end = offset + length;
        let text = '';
        let at = offset;
        for (; at + 4 <= end; at += 4) {
            text += String.fromCharCode(buffer[at], buffer[at + 1], buffer[at + 2], buffer[at + 3]);
        }
        for (; at < end; at++) {
            text += String.fromCharCode(buffer[at]);
        }
        return text;
    }

    private check(offset: number, length: number): void {
        if (offset < 0 || length < 0 || offset + length > this.size) {
            this.refuse(offset, length);
        }
    }

    private refuse(offset: number, length: number): never {
        throw new RangeError(`${length} byte(s) at offset ${offset} lie outside the ${this.size} there are`);
    }
}
