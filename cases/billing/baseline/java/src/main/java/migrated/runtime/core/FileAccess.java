package migrated.runtime.core;

/** READ and UPDATE need a file that exists; REPLACE and APPEND create it. */
public enum FileAccess {
    READ, UPDATE, REPLACE, APPEND
}
