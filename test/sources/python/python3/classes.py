import copy
from enum import Enum


class Account:
    opened = 0

    def __init__(self, owner, balance=0):
        self.owner = owner
        self.balance = balance
        self.next = None
        self.__secret = 1
        Account.opened += 1

    def fee(self):
        return 2

    def charge(self):
        self.balance -= self.fee()
        return self

    @property
    def label(self):
        return f"{self.owner}: {self.balance}"

    @staticmethod
    def bank():
        return "B"

    @classmethod
    def empty(cls):
        return cls("nobody")

    def __repr__(self):
        return f"{type(self).__name__}({self.owner!r})"

    def __eq__(self, other):
        return self.balance == other.balance

    def __lt__(self, other):
        return self.balance < other.balance


class Premium(Account):
    def __init__(self, owner):
        super().__init__(owner, 100)
        self.__secret = 2

    def fee(self):
        return super().fee() - 1


class Top:
    def path(self):
        return ["top"]


class Left(Top):
    def path(self):
        return ["left"] + super().path()


class Right(Top):
    def path(self):
        return ["right"] + super().path()


class Bottom(Left, Right):
    pass


class Vector:
    def __init__(self, *parts):
        self.parts = list(parts)

    def __add__(self, other):
        return Vector(*[a + b for a, b in zip(self, other)])

    def __rmul__(self, factor):
        return Vector(*(factor * a for a in self))

    def __getitem__(self, index):
        return self.parts[index]

    def __len__(self):
        return len(self.parts)

    def __call__(self, index):
        return self[index]

    def __str__(self):
        return "<%s>" % ", ".join(map(str, self))


class Stack(list):
    def append(self, value):
        super().append(value * 2)


class Colour(Enum):
    RED = 1
    BLUE = 2


accounts = [Premium("b"), Account("a", 5)]
accounts[0].next = accounts[1]
node = accounts[0]
while node is not None:
    print(node.charge().label, node._Account__secret)
    node = node.next
print(sorted(accounts), Premium.empty(), Account.opened, accounts[0].bank(), accounts[0] != accounts[1], isinstance(accounts[1], Premium))
print(Bottom().path(), [it.__name__ for it in Bottom.__mro__], issubclass(Bottom, Right), hasattr(accounts[0], "colour"), getattr(node, "x", 0))
print(2 * Vector(1, 2) + Vector(1, 1), bool(Vector()), 2 in Vector(1, 2), Vector(7)(0))
stack = Stack()
stack.append(2)
stack.extend([1])
print(stack, len(stack), Colour.RED, Colour(2).name, list(Colour))
twin = copy.deepcopy(accounts[0])
twin.next.charge()
print(twin.next.label, accounts[1].label, copy.copy(accounts[0]).next is accounts[1])
try:
    accounts[1].next.charge()
except AttributeError as error:
    print(error)
