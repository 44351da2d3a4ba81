package migrated.runtime.cobol;

public enum OpenMode {
    CLOSED, INPUT, OUTPUT, EXTEND, UPDATE
}
