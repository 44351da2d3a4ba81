package migrated;

import java.util.ArrayList;
import java.util.List;

import migrated.application.Programs;

/** Starts the program that the first argument names. */
public final class Main {
    private Main() {
    }

    public static void main(String[] args) {
        List<String> arguments = new ArrayList<>(List.of(args));
        String program = arguments.isEmpty() ? "BILLRUN" : arguments.remove(0);
        System.exit(switch (program) {
            case "BILLRUN" -> Programs.startBillrun(arguments);
            case "CHECKRDG" -> Programs.startCheckrdg(arguments);
            case "MAKEBILL" -> Programs.startMakebill(arguments);
            case "REGISTER" -> Programs.startRegister(arguments);
            default -> {
                System.err.println("Name one of these programs: BILLRUN, CHECKRDG, MAKEBILL, REGISTER");
                yield 2;
            }
        });
    }
}
