/** Read and Update need a file that exists; Replace and Append create it. */
export enum FileAccess {
    Read,
    Update,
    Replace,
    Append,
}
