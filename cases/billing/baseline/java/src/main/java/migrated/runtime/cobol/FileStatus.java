package migrated.runtime.cobol;

public final class FileStatus {
    public static final String SUCCESS = "00";
    public static final String WRONG_LENGTH = "04";
    public static final String OPTIONAL_FILE_MISSING = "05";
    public static final String END_OF_FILE = "10";
    public static final String PERMANENT_ERROR = "30";
    public static final String BAD_NAME = "31";
    public static final String MISSING = "35";
    public static final String DENIED = "37";
    public static final String LOCKED = "38";
    public static final String ALREADY_OPEN = "41";
    public static final String NOT_OPEN = "42";
    public static final String BAD_RECORD_SIZE = "44";
    public static final String READ_AFTER_END = "46";
    public static final String NOT_OPEN_FOR_READING = "47";
    public static final String NOT_OPEN_FOR_WRITING = "48";

    private FileStatus() {
    }

    public static boolean isGood(String status) {
        return status.charAt(0) == '0';
    }
}
