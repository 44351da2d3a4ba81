using System;

namespace Migrated.Billrun;

using Migrated.Application;
using Migrated.Runtime.Cobol;

/// <summary>
/// The monthly billing run of an electricity supplier.
/// Ends with 4 when something needs a clerk, and 16 on a fault.
///
/// Migrated from src/BILLRUN.cbl.
/// </summary>
public sealed class BillrunProgram
{
    private readonly Console _console;
    private readonly Programs _programs;
    private int _returnCode = 0;
    private int _worstResult = 0;

    public BillrunProgram(RunUnit runUnit, Programs programs)
    {
        _console = runUnit.Console;
        _programs = programs;
    }

    /// <summary>Runs the program, and gives its return code.</summary>
    public int Run()
    {
        RunSteps();
        return _returnCode;
    }

    private void RunSteps()
    {
        _returnCode = _programs.Checkrdg().Run();
        NoteResult();
        _returnCode = _programs.Makebill().Run();
        NoteResult();
        _returnCode = _programs.Register().Run();
        NoteResult();
        _console.PrintLine("BILLING RUN ENDED, RESULT " + Digits.Of(_worstResult, 2));
        _returnCode = _worstResult;
    }

    private void NoteResult()
    {
        if (_returnCode > _worstResult)
        {
            _worstResult = Math.Abs(_returnCode % 100);
        }
        if (IsRunFailed())
        {
            _console.PrintLine("BILLING RUN ABANDONED");
            throw new StopRun(_returnCode);
        }
    }

    private bool IsRunFailed() => _worstResult >= 8 && _worstResult <= 99;
}
