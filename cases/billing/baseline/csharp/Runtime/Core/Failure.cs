namespace Migrated.Runtime.Core;

using System;

/// <summary>The root of the exceptions that migrated code throws.</summary>
public class Failure(string message) : Exception(message)
{
    public string Reason() => Message;
}
