#!/usr/bin/env python2
# -*- coding: utf-8 -*-
"""Prepares loan applications for the scoring model."""
import math
import sys

from cleaning import clean_region, parse_amount

rejected = 0
debug_level = 0


def risk_band(income, debt, age, years, owns_home):
    # TODO: ask the credit desk whether these limits still hold
    if income > 0:
        ratio = debt * 100 / income
        if ratio < 35:
            if years >= 3:
                if owns_home:
                    band = 'A'
                    return band
                else:
                    band = 'B'
                    return band
            else:
                return 'C'
        else:
            if ratio < 60:
                if age >= 25:
                    return 'C'
                else:
                    return 'D'
            else:
                return 'E'
    else:
        return 'E'


def format_row(ident, region, age, years, income, debt, mean, spread, band):
    score = (income - mean) / spread
    if score > 3.0:
        score = 3.0
    # score = round(score, 1)
    return '%s;%s;%d;%d;%.3f;%d;%s' % (ident, region, age, years, score, debt / 1000, band)


def reject(number, reason):
    global rejected
    rejected = rejected + 1
    print 'line %d: %s' % (number, reason)


def old_band(income):
    return income > 50000 and 'A' or 'B'


def main():
    rows = []
    seen = {}
    number = 0
    total = 0
    source = open('applications.csv')
    source.readline()
    for line in source:
        number = number + 1
        fields = line.rstrip().split(',')
        if len(fields) == 7:
            if not seen.has_key(fields[0]):
                try:
                    age = fields[2]
                    age = int(age)
                    years = int(fields[3])
                    income = parse_amount(fields[4])
                    debt = parse_amount(fields[5])
                    if age < 18 or age > 99:
                        raise ValueError, 'age out of range'
                    seen[fields[0]] = number
                    rows.append((fields[0], clean_region(fields[1]), int(age), years, income, debt, fields[6] == 'Y'))
                    total = total + income
                except ValueError, error:
                    reject(number, str(error))
            else:
                reject(number, 'repeats line %d' % seen[fields[0]])
        else:
            reject(number, 'has %d fields' % len(fields))
    source.close()
    if not rows:
        print 'nothing to prepare'
        sys.exit(2)

    # Scale the incomes.
    mean = float(total) / len(rows)
    squares = 0.0
    for row in rows:
        squares = squares + (row[4] - mean) * (row[4] - mean)
    spread = math.sqrt(squares / len(rows)) or 1.0

    # Write the features.
    counts = {}
    target = open('features.txt', 'w')
    for ident, region, age_now, years_there, earned, owed, owns in rows:
        band = risk_band(earned, owed, age_now, years_there, owns)
        counts[band] = counts.get(band, 0) + 1
        print >>target, format_row(ident, region, age_now, years_there, earned, owed, mean, spread, band)
    target.close()

    # Sum up.
    for key in sorted(counts.keys()):
        print key, counts[key], '%d%%' % (counts[key] * 100 / len(rows))
    print 'mean income', mean
    print len(rows), 'kept,', rejected, 'rejected'


if __name__ == '__main__':
    main()
