import { Bytes } from './Bytes.js';
import { Failure } from './Failure.js';

/** A window on bytes that other windows may share. Every stored record is one. */
export class Storage {
    readonly bytes: Bytes;
    readonly offset: number;
    readonly size: number;

    constructor(bytes: Bytes, offset: number, size: number) {
        this.bytes = bytes;
        this.offset = offset;
        this.size = size;
    }

    /** Bytes of their own that hold the text. */
    static holding(text: string): Storage {
        return new Storage(Bytes.of(text), 0, text.length);
    }

    static blank(size: number): Storage {
        return Storage.holding(' '.repeat(size));
    }

    text(): string {
        return this.readText(0, this.size);
    }

    /** Cuts the text on the right, or pads it with spaces. */
    assign(text: string): void {
        this.writeText(0, this.size, text);
    }

    /** Cuts the other bytes on the right, or pads them with spaces. */
    copyFrom(other: Storage): void {
        const shared = Math.min(this.size, other.size);
        other.bytes.copyTo(other.offset, shared, this.bytes, this.offset);
        if (shared < this.size) {
            this.bytes.fill(this.offset + shared, this.size - shared, ' '.charCodeAt(0));
        }
    }

    /** Repeats the pattern to the end. */
    fill(pattern: string): void {
        if (pattern.length === 1 && this.size > 0) {
            this.bytes.fill(this.offset, this.size, pattern.charCodeAt(0));
            return;
        }
        for (let index = 0; index < this.size; index++) {
            this.bytes.set(this.offset + index, pattern.charCodeAt(index % pattern.length));
        }
    }

    /** The bytes from a place on; the first place is 1. */
    slice(start: number, length: number): Storage {
        return this.window(start - 1, length);
    }

    /** The operations below serve the accessors of records, so they take offsets, which count from 0. */
    window(at: number, length: number): Storage {
        return new Storage(this.bytes, this.offset + at, length);
    }

    byteAt(at: number): number {
        return this.isInside(at, 1) ? this.bytes.get(this.offset + at) : this.byteOutside(this.offset + at);
    }

    putByte(at: number, value: number): void {
        this.bytes.set(this.offset + at, value);
    }

    readText(at: number, length: number): string {
        return this.isInside(at, length) ? this.bytes.text(this.offset + at, length) : this.textOutside(at, length);
    }

    writeText(at: number, length: number, text: string): void {
        const kept = Math.min(length, text.length);
        this.bytes.putText(this.offset + at, kept, text);
        if (kept < length) {
            this.bytes.fill(this.offset + at + kept, length - kept, ' '.charCodeAt(0));
        }
    }

    /** Negative, zero or positive, as these bytes come before, with or after the text. */
    compareText(at: number, length: number, text: string): number {
        if (!this.isInside(at, length)) {
            return this.copyOfPart(at, length).compareText(0, length, text);
        }
        const start = this.offset + at;
        const shared = Math.min(length, text.length);
        let index = 0;
        while (index < shared && this.bytes.get(start + index) === text.charCodeAt(index)) {
            index++;
        }
        return index === shared ? length - text.length : this.bytes.get(start + index) - text.charCodeAt(index);
    }

    /** Lets code that reads the bytes directly also read what lies outside. */
    copyOfPart(at: number, length: number): Storage {
        return Storage.holding(this.textOutside(at, length));
    }

    isInside(at: number, length: number): boolean {
        return this.offset + at >= 0 && this.offset + at + length <= this.bytes.size && length >= 0;
    }

    private textOutside(at: number, length: number): string {
        let text = '';
        for (let index = at; index < at + length; index++) {
            text += String.fromCharCode(this.byteAt(index));
        }
        return text;
    }

    /** Loops often look one element too far before they test their bound, so what lies just outside reads as zeros. */
    private byteOutside(place: number): number {
        if (place < -this.bytes.size || place >= 2 * this.bytes.size) {
            throw new Failure('a subscript or a part of an item lies far outside its record');
        }
        return 0;
    }
}
