/** Joins alternatives, each a list of tests in words, and says once what they have in common. */
export function factored(lists: readonly (readonly string[])[]): string {
  return factoredChoice(lists)[0];
}

/** Gives the text, and whether an "or" is at its top. */
function factoredChoice(lists: readonly (readonly string[])[]): readonly [string, boolean] {
  const [only] = lists;
  if (!only || lists.length === 1) return [only?.join(' and ') ?? 'never', false];
  const countOf = (test: string): number => lists.filter((it) => it.includes(test)).length;
  const commonest = lists.flat().reduce((most, it) => (countOf(it) > countOf(most) ? it : most), only[0] ?? '');
  const [having, others] = [
    lists.filter((it) => it.includes(commonest)),
    lists.filter((it) => !it.includes(commonest)),
  ];
  if (having.length <= 1)
    return [lists.map((it) => it.join(' and ')).join(lists.some((it) => it.length > 1) ? ', or ' : ' or '), true];
  const rests = having.map((it) => it.filter((test) => test !== commonest));
  const [rest, isChoice] = factoredChoice(rests);
  const text = rests.some((it) => it.length === 0) ? commonest : `${commonest} and ${isChoice ? `(${rest})` : rest}`;
  if (others.length === 0) return [text, false];
  const [ofOthers] = factoredChoice(others);
  return [lists[0] === having[0] ? `${text}, or ${ofOthers}` : `${ofOthers}, or ${text}`, true];
}
