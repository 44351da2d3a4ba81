export enum OpenMode {
    Closed,
    Input,
    Output,
    Extend,
    Update,
}
