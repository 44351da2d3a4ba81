import bisect
import copy
import heapq
import itertools
import operator
from collections import Counter, OrderedDict, defaultdict, deque, namedtuple
from functools import cmp_to_key, reduce


def spoil(anything):
    anything.append("text")


row = [0] * 3
grid = [row] * 2
grid[0][-1] = 5
alias = row
alias += [6]
print(grid, row is alias, row + [1.5], row[::-2])
numbers = [3, 1, 2]
[spoil][0](numbers)
print(numbers, numbers[-1].upper())
values = list(range(10))
values[2:5] = [9]
del values[::3]
first, *middle, last = values
first, last = last, first
print(values, first, middle, last, [*middle, 0], sorted(values, reverse=True), values.index(9), (1, 2) < (1, 3), [1] == [1.0])
for value in values:
    if value % 2:
        values.remove(value)
print(values, values, values.pop())
ages = {"b": 1, "a": 2, 1: "int"}
ages[1.0] = "float"
del ages["b"]
ages["b"] = ages.get("z", 0)
print(ages, list(ages.items()), {**ages, "c": None}, ages.keys() & {"a"}, {k: v for k, v in zip("xy", (1, 2))}, dict(a=1) == {"a": 1})
print({40, 8, 16, 1}, set(range(20, 0, -3)), {100, 200} | {7}, {(1, 2), (2, 1), (0, 5)}, set([1.5, -1, 2**70]), {1, 2, 3} - {2}, set())
groups = defaultdict(list)
for word in "an apple a bay".split():
    groups[word[0]].append(word)
letters = Counter("mississippi")
queue = deque([1, 2, 3], maxlen=3)
queue.append(4)
queue.rotate(1)
ordered = OrderedDict(a=1, b=2)
ordered.move_to_end("a")
Point = namedtuple("Point", "x y")
print(groups, letters.most_common(2), letters - Counter("sips"), queue, queue.popleft(), ordered, Point(1, y=2)._replace(x=5), Point(1, 2)[1])
heap = [5, 3, 8, 1, 9, 2]
heapq.heapify(heap)
heapq.heappush(heap, 4)
bisect.insort(middle, 6)
print(heapq.heappop(heap), heap, heapq.nlargest(2, heap), middle, bisect.bisect_left([1, 2, 2], 2), list(heapq.merge([1, 4], [2, 3])))
print(list(itertools.permutations("abc", 2)), list(itertools.combinations(range(4), 3)), list(itertools.product([0, 1], repeat=2)))
print([(k, len(list(g))) for k, g in itertools.groupby("aabccc")], list(itertools.islice(itertools.count(5), 1, 8, 3)))
print(list(itertools.zip_longest("ab", [1], fillvalue=0)), list(itertools.accumulate([1, 2, 3], operator.mul)), reduce(operator.add, "ab", "c"))
print(sorted([(2, "b"), (1, "b"), (3, "a")], key=operator.itemgetter(1)), sorted([1, 3, 2], key=cmp_to_key(lambda a, b: b - a)), max("ab", "c", key=len))
twin = copy.deepcopy(grid)
twin[0].clear()
print(twin, grid, list(range(14)) == [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13])
for attempt in (lambda: row[9], lambda: ages["z"], lambda: {[]: 1}, lambda: [].pop(), lambda: max([])):
    try:
        attempt()
    except Exception as error:
        print(repr(error))

print([[1, 2, 3, 4][part] for part in (slice(2), slice(2, None), slice(None, None, -2))])

import sys

sys.argv.append("--quiet")
print(sys.argv[1:], sys.argv.pop(), len(sys.argv))
