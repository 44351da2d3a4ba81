package migrated;

import java.util.ArrayList;
import java.util.List;

import migrated.application.Program;

/** Starts the program that the first argument names. */
public final class Main {
    /** Legacy programs can recurse deeply, and only a new thread can ask for the room. */
    private static final long STACK_BYTES = 64L << 20;
    private static int exitStatus = 1;

    private Main() {
    }

    public static void main(String[] args) throws InterruptedException {
        Thread thread = new Thread(null, () -> exitStatus = run(new ArrayList<>(List.of(args))), "program",
                STACK_BYTES);
        thread.start();
        thread.join();
        System.exit(exitStatus);
    }

    private static int run(List<String> arguments) {
        String program = arguments.isEmpty() ? "prepare" : arguments.remove(0);
        return switch (program) {
            case "prepare" -> Program.startPrepare(arguments);
            case "cleaning" -> Program.startCleaning(arguments);
            default -> {
                System.err.println("Name one of these programs: prepare, cleaning");
                yield 2;
            }
        };
    }
}
