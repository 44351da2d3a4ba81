package migrated.runtime.cobol;

import migrated.runtime.core.Host;

/** The standard streams. */
public final class Console {
    private final Host host;

    public Console(Host host) {
        this.host = host;
    }

    public void printLine(String text) {
        host.write(text + "\n");
    }

    /** A single space at the end of the input. */
    public String readLine() {
        String line = host.readLine();
        if (line == null) {
            return " ";
        }
        return line;
    }

    public String readLineUpTo(int length) {
        String line = readLine();
        return line.substring(0, Math.min(length, line.length()));
    }
}
