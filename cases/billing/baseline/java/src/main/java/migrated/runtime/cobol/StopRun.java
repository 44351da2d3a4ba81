package migrated.runtime.cobol;

import migrated.runtime.core.Failure;

/** Ends the run unit from any depth. */
public final class StopRun extends Failure {
    private static final long serialVersionUID = 1L;

    public final int exitStatus;

    public StopRun(int exitStatus) {
        super("STOP RUN");
        this.exitStatus = exitStatus;
    }
}
