using System.Collections.Generic;

namespace Migrated.Application;

using Migrated.Billrun;
using Migrated.Checkrdg;
using Migrated.Makebill;
using Migrated.Ratebill;
using Migrated.Register;
using Migrated.Runtime.Cobol;
using Migrated.Runtime.Core;

/// <summary>The programs of one run. A called program keeps its data from one call to the next.</summary>
public sealed class Programs
{
    private readonly RunUnit _runUnit;
    private CheckrdgProgram? _checkrdgInstance = null;
    private MakebillProgram? _makebillInstance = null;
    private RatebillProgram? _ratebillInstance = null;
    private RegisterProgram? _registerInstance = null;

    public Programs(RunUnit runUnit)
    {
        _runUnit = runUnit;
    }

    public static int StartBillrun(List<string> args)
    {
        var runUnit = new RunUnit(new Host());
        return runUnit.Execute("BILLRUN", () => new Programs(runUnit).Billrun().Run());
    }

    public static int StartCheckrdg(List<string> args)
    {
        var runUnit = new RunUnit(new Host());
        return runUnit.Execute("CHECKRDG", () => new Programs(runUnit).Checkrdg().Run());
    }

    public static int StartMakebill(List<string> args)
    {
        var runUnit = new RunUnit(new Host());
        return runUnit.Execute("MAKEBILL", () => new Programs(runUnit).Makebill().Run());
    }

    public static int StartRegister(List<string> args)
    {
        var runUnit = new RunUnit(new Host());
        return runUnit.Execute("REGISTER", () => new Programs(runUnit).Register().Run());
    }

    public BillrunProgram Billrun() => new BillrunProgram(_runUnit, this);

    public CheckrdgProgram Checkrdg()
    {
        if (_checkrdgInstance == null)
        {
            _checkrdgInstance = new CheckrdgProgram(_runUnit);
        }
        return _checkrdgInstance!;
    }

    public MakebillProgram Makebill()
    {
        if (_makebillInstance == null)
        {
            _makebillInstance = new MakebillProgram(_runUnit, this);
        }
        return _makebillInstance!;
    }

    public RatebillProgram Ratebill()
    {
        if (_ratebillInstance == null)
        {
            _ratebillInstance = new RatebillProgram(_runUnit);
        }
        return _ratebillInstance!;
    }

    public RegisterProgram Register()
    {
        if (_registerInstance == null)
        {
            _registerInstance = new RegisterProgram(_runUnit);
        }
        return _registerInstance!;
    }
}
