package migrated.runtime.core;

/** The root of the exceptions that migrated code throws. */
public class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Failure(String message) {
        super(message);
    }

    public String reason() {
        return getMessage();
    }
}
