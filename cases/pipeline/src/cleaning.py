"""Repairs what the branches type."""


def parse_amount(text):
    text = text.strip().upper()
    if text == '':
        return 0
    if text.endswith('K'):
        return int(text[:-1]) * 1000
    return int(text)


def clean_region(text):
    text = text.strip().upper()
    if text in ('N', 'NORTH'):
        name = 'north'
        return name
    elif text in ('S', 'SOUTH'):
        name = 'south'
        return name
    return 'other'
