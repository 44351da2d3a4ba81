package migrated.runtime.cobol;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import migrated.runtime.core.Failure;
import migrated.runtime.core.FileAccess;
import migrated.runtime.core.Host;
import migrated.runtime.core.RawFile;
import migrated.runtime.core.Storage;

/** What files of every organisation share. Each operation ends in a status; a bad one that nobody hears of is a failure. */
public abstract class DataFile {
    /** Holds the record that was read last, or is about to be written. */
    public final Storage area;
    public OpenMode mode = OpenMode.CLOSED;
    public final boolean isOptional = false;
    private final Host host;
    private final Supplier<String> name;
    private String status = FileStatus.SUCCESS;
    private final boolean isLocked = false;
    private OpenMode requestedMode = OpenMode.CLOSED;
    private Consumer<String> statusListener = null;
    private final Map<OpenMode, Runnable> errorHandlers = new LinkedHashMap<>();
    private final Runnable errorHandler = null;

    public DataFile(RunUnit runUnit, String assignedName, int recordSize) {
        host = runUnit.host;
        name = () -> assignedName;
        area = new Storage(new byte[recordSize], 0, recordSize);
        runUnit.atEnd(() -> release());
    }

    public void onStatus(Consumer<String> listener) {
        statusListener = listener;
    }

    public boolean succeeded() {
        return status.startsWith("0");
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

    /** The file is null when it is optional and missing. */
    public abstract void attach(RawFile file);

    /** Gives a status. */
    public abstract String detach();

    public void finish(String result) {
        report(result);
        if (succeeded()) {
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
        if (statusListener != null) {
            statusListener.accept(result);
        }
    }

    private void open(OpenMode wanted) {
        if (mode != OpenMode.CLOSED) {
            finish(FileStatus.ALREADY_OPEN);
            return;
        }
        requestedMode = wanted;
        String given = Texts.before(Texts.trimEnd(name.get()), "\u0000");
        if (isLocked || given.equals("")) {
            finish(isLocked ? FileStatus.LOCKED : FileStatus.BAD_NAME);
            return;
        }
        finish(openPath(FileNames.pathOf(given, host), wanted));
    }

    private String openPath(String path, OpenMode wanted) {
        boolean isMissing = wanted != OpenMode.OUTPUT && !host.fileExists(path);
        if (host.isFolder(path)) {
            return FileStatus.DENIED;
        } else if (isMissing && !isOptional) {
            return FileStatus.MISSING;
        }
        RawFile file = null;
        if (!isMissing || wanted != OpenMode.INPUT) {
            file = host.openFile(path, accessFor(wanted, isMissing));
            if (file == null) {
                return hasFolder(path) ? FileStatus.DENIED : FileStatus.PERMANENT_ERROR;
            }
        }
        mode = wanted;
        attach(file);
        return isMissing ? FileStatus.OPTIONAL_FILE_MISSING : FileStatus.SUCCESS;
    }

    private boolean hasFolder(String path) {
        int length = path.length();
        while (length > 0 && path.charAt(length - 1) != '/') {
            length--;
        }
        return length == 0 || host.isFolder(path.substring(0, length));
    }

    private static FileAccess accessFor(OpenMode wanted, boolean isMissing) {
        if (wanted == OpenMode.OUTPUT || isMissing) {
            return FileAccess.REPLACE;
        } else if (wanted == OpenMode.INPUT) {
            return FileAccess.READ;
        }
        return wanted == OpenMode.EXTEND ? FileAccess.APPEND : FileAccess.UPDATE;
    }

    private String release() {
        String result = mode == OpenMode.CLOSED ? FileStatus.SUCCESS : detach();
        mode = OpenMode.CLOSED;
        return result;
    }
}
