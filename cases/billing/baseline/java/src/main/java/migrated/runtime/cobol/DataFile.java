package migrated.runtime.cobol;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import migrated.runtime.core.Failure;
import migrated.runtime.core.Host;
import migrated.runtime.core.Storage;

/** What files of every organisation share. Each operation ends in a status; a bad one that nobody hears of is a failure. */
public abstract class DataFile {
    /** Holds the record that was read last, or is about to be written. */
    public final Storage area;
    public OpenMode mode = OpenMode.CLOSED;
    public final boolean isOptional = false;
    /** While a sort or a report works on the file, the program hears of no status and no fault. */
    public final boolean isQuiet = false;
    public final Host host;
    private final Supplier<String> name;
    private String status = FileStatus.SUCCESS;
    private final boolean isLocked = false;
    private OpenMode requestedMode = OpenMode.CLOSED;
    private Consumer<String> statusListener = null;
    private final Map<OpenMode, Runnable> errorHandlers = new LinkedHashMap<>();
    private final Runnable errorHandler = null;

    public DataFile(RunUnit runUnit, String assignedName, int size) {
        host = runUnit.host;
        name = () -> assignedName;
        area = new Storage(new byte[size], 0, size);
        runUnit.atEnd(() -> release());
    }

    public void onStatus(Consumer<String> listener) {
        statusListener = listener;
    }

    public boolean succeeded() {
        return FileStatus.isGood(status);
    }

    public void openInput() {
        open(OpenMode.INPUT);
    }

    public void openOutput() {
        open(OpenMode.OUTPUT);
    }

    public void close() {
        finish(mode == OpenMode.CLOSED ? FileStatus.NOT_OPEN : release());
    }

    /** Reads the next record into the area. False only at the end of the file. */
    public abstract boolean read();

    public abstract Storage lastRecord();

    /** The data lies at the start of the area. */
    public abstract void write(Storage data);

    /** Gives a status. */
    public abstract String detach();

    /** Reaches what lies at the path, sets the mode and gives a status. Not every file can be opened. */
    public String connect(String path, OpenMode wanted, boolean isMissing) {
        return FileStatus.DENIED;
    }

    public boolean exists(String path) {
        return host.fileExists(path);
    }

    /** Of opening a folder. */
    public String folderStatus() {
        return FileStatus.DENIED;
    }

    public void finish(String result) {
        report(result);
        if (succeeded() || isQuiet) {
            return;
        }
        if (errorHandler != null) {
            errorHandler.run();
        } else if (errorHandlers.containsKey(requestedMode)) {
            Runnable handler = errorHandlers.get(requestedMode);
            handler.run();
        } else if (statusListener == null) {
            throw new Failure("file status " + result + " on " + Texts.trimEnd(name.get()));
        }
    }

    /** For a status that the caller deals with. */
    public void report(String result) {
        status = result;
        if (statusListener != null && !isQuiet) {
            statusListener.accept(result);
        }
    }

    private void open(OpenMode wanted) {
        if (mode != OpenMode.CLOSED) {
            finish(FileStatus.ALREADY_OPEN);
            return;
        }
        requestedMode = wanted;
        if (isLocked || givenName().equals("")) {
            finish(isLocked ? FileStatus.LOCKED : FileStatus.BAD_NAME);
        } else {
            finish(openPath(FileNames.pathOf(givenName(), host), wanted));
        }
    }

    public String openPath(String path, OpenMode wanted) {
        boolean isMissing = wanted != OpenMode.OUTPUT && !exists(path);
        if (host.isFolder(path)) {
            return folderStatus();
        } else if (isMissing && !isOptional) {
            return FileStatus.MISSING;
        }
        String result = connect(path, wanted, isMissing);
        return isMissing && result.equals(FileStatus.SUCCESS) ? FileStatus.OPTIONAL_FILE_MISSING : result;
    }

    private String givenName() {
        return Texts.before(Texts.trimEnd(name.get()), "\0");
    }

    private String release() {
        String result = mode == OpenMode.CLOSED ? FileStatus.SUCCESS : detach();
        mode = OpenMode.CLOSED;
        return result;
    }
}
