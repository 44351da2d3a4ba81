namespace Migrated.Runtime.Core;

/// <summary>Read and Update need a file that exists; Replace and Append create it.</summary>
public enum FileAccess
{
    Read,
    Update,
    Replace,
    Append,
}
