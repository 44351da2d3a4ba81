namespace Migrated.Runtime.Cobol;

public enum OpenMode
{
    Closed,
    Input,
    Output,
    Extend,
    Update,
}
