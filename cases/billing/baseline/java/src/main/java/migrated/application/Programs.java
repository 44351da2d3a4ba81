package migrated.application;

import java.util.List;
import migrated.billrun.BillrunProgram;
import migrated.checkrdg.CheckrdgProgram;
import migrated.makebill.MakebillProgram;
import migrated.ratebill.RatebillProgram;
import migrated.register.RegisterProgram;
import migrated.runtime.cobol.RunUnit;
import migrated.runtime.core.Host;

/** The programs of one run. A called program keeps its data from one call to the next. */
public final class Programs {
    private final RunUnit runUnit;
    private CheckrdgProgram checkrdgInstance = null;
    private MakebillProgram makebillInstance = null;
    private RatebillProgram ratebillInstance = null;
    private RegisterProgram registerInstance = null;

    public Programs(RunUnit runUnit) {
        this.runUnit = runUnit;
    }

    public static int startBillrun(List<String> args) {
        RunUnit runUnit = new RunUnit(new Host());
        return runUnit.execute("BILLRUN", () -> new Programs(runUnit).billrun().run());
    }

    public static int startCheckrdg(List<String> args) {
        RunUnit runUnit = new RunUnit(new Host());
        return runUnit.execute("CHECKRDG", () -> new Programs(runUnit).checkrdg().run());
    }

    public static int startMakebill(List<String> args) {
        RunUnit runUnit = new RunUnit(new Host());
        return runUnit.execute("MAKEBILL", () -> new Programs(runUnit).makebill().run());
    }

    public static int startRegister(List<String> args) {
        RunUnit runUnit = new RunUnit(new Host());
        return runUnit.execute("REGISTER", () -> new Programs(runUnit).register().run());
    }

    public BillrunProgram billrun() {
        return new BillrunProgram(runUnit, this);
    }

    public CheckrdgProgram checkrdg() {
        if (checkrdgInstance == null) {
            checkrdgInstance = new CheckrdgProgram(runUnit);
        }
        return checkrdgInstance;
    }

    public MakebillProgram makebill() {
        if (makebillInstance == null) {
            makebillInstance = new MakebillProgram(runUnit, this);
        }
        return makebillInstance;
    }

    public RatebillProgram ratebill() {
        if (ratebillInstance == null) {
            ratebillInstance = new RatebillProgram(runUnit);
        }
        return ratebillInstance;
    }

    public RegisterProgram register() {
        if (registerInstance == null) {
            registerInstance = new RegisterProgram(runUnit);
        }
        return registerInstance;
    }
}
