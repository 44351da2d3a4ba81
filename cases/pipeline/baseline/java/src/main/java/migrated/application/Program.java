package migrated.application;

import java.util.List;
import migrated.runtime.core.Host;
import migrated.runtime.py.PyRuntime;

/** The modules of one run. */
public final class Program {
    public final PyRuntime runtime;
    public final CleaningModule cleaning;
    public final PrepareModule prepare;

    public Program(PyRuntime runtime) {
        this.runtime = runtime;
        cleaning = new CleaningModule(this, runtime);
        prepare = new PrepareModule(this, runtime);
    }

    public static int startPrepare(List<String> args) {
        PyRuntime runtime = new PyRuntime(new Host()).startedAs("prepare.py", args);
        PrepareModule module = new Program(runtime).prepare;
        module.isMain = true;
        return runtime.execute(() -> module.run());
    }

    public static int startCleaning(List<String> args) {
        PyRuntime runtime = new PyRuntime(new Host()).startedAs("cleaning.py", args);
        CleaningModule module = new Program(runtime).cleaning;
        module.isMain = true;
        return runtime.execute(() -> module.run());
    }
}
