import re
import string

name, amount = "Zoë", 1234.5678
print("%s|%5d|%-5d|%05.1f|%x|%r|%c|%e|%g|%%|%+d" % (name, 42, 42, 3.14159, 255, "it's", 65, amount, 1e-5, 3), "%(a)s" % {"a": [1]})
print("{} {:>8} {:^7} {:,.2f} {:08.3f} {:+} {:#x} {:b} {:.1%} {!r} {{}}".format(1, name, "ab", amount, -2.5, 7, 255, 5, 0.256, name))
print("{0[1]} {who:*<{width}} {0}".format((1, 2), who="me", width=5), format(1e10, "g"), format(100.0, ".3"), format(1234567, "_"))
print(f"{name!r:>8} {amount:10.2f} {amount=} {1 + 1}{{}} {'a' 'b'} {None} {[1.0, 'x']}")
text = "  the quick, brown fox  "
print(text.split(), text.split(","), text.split(None, 1), text.rsplit(None, 1), text.strip().title(), text.find("o"), text.rfind("o"))
print(text.replace("o", "0", 1), "ab".replace("", "-"), text.count("o"), text.partition(","), "a\r\nb\n".splitlines(), "ab".center(5, "."))
print(name[::-1], name[-1], name[1:], name[5:], "abcdef"[-2:0:-2], name.upper(), "-7".zfill(4), "a\tb".expandtabs(4), "x" * 3, "b" in "abc")
print("abc".isalpha(), "a1".isalnum(), "".isdigit(), "AB1".isupper(), "Hi There".istitle(), "abc".startswith(("x", "a")), "abc" < "abd")
print(repr("a\\b\n\x00\"'"), "hello".translate(str.maketrans("el", "ip", "o")), string.capwords("a b"), list(map(str.upper, "ab")))
print(name.encode(), b"ab\xff"[2], bytes([104, 105]).decode(), (258).to_bytes(2, "little").hex(), ord("é"), chr(955))
found = re.search(r"(?P<day>\d{1,2})/(\d+)(x)?", "due 7/12!")
print(found.group(), found.group("day"), found.groups(), found.span(2), found.groupdict(), re.match("b", "ab"))
print(re.findall(r"\b(\w)(\w*)", "one two"), re.split(r"\s*([,;])\s*", "a , b;c"), re.sub(r"(a)(b)", r"\2\g<1>", "abab"))
print(re.sub(r"\d+", lambda hit: str(int(hit[0]) * 2), "4 and 21"), re.findall(r"<.+?>", "<a><b>"), re.sub("x*", "-", "axb"))
print(re.findall(r"(?i)(?<!\w)[a-c]+(?=\.)", "Ab. xb. c"), bool(re.fullmatch(r"(a|ab)(c|bcd)\1?", "abcd")), re.findall("^.", "a\nb", re.M))
print(ascii(["é\n", {"€": "😀"}]), "%a" % "é", "{!a}".format(("é",)))
