namespace Migrated.Runtime.Cobol;

using Migrated.Runtime.Core;

/// <summary>Ends the run unit from any depth.</summary>
public sealed class StopRun : Failure
{
    public int ExitStatus { get; }

    public StopRun(int exitStatus)
        : base("STOP RUN")
    {
        ExitStatus = exitStatus;
    }
}
